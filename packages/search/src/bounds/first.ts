// The bound that a search has until its root is bounded, which on a huge kernel takes long. In a spanning tree of a
// selection, a red adds at most what its parent does not cover. So each red counts for the most that it adds to any
// neighbour, and no selection beats the reds that count most. Few are heavy enough to need that second look.
import { IndexedHeap, type Steps, type WorkMeter } from "@conrbds/core";
import type { Goal } from "../goal";
import type { Kernel } from "../kernel/kernel";

/** Passes over the kernel for second looks, after which reds count in full. A grid needs four; more delays the real bound. */
const MOST_PASSES = 4;

/** What `red` covers and `parent` does not. Both rows are ascending. */
function weightBeyond({ own, weights, coverOffsets, coverBlues }: Kernel, red: number, parent: number): number {
  let weight = own[red];
  let at = coverOffsets[parent];
  const end = coverOffsets[parent + 1];
  for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
    while (at < end && coverBlues[at] < coverBlues[i]) at++;
    if (at === end || coverBlues[at] !== coverBlues[i]) weight += weights[coverBlues[i]];
  }
  return weight;
}

export function* firstBound(kernel: Kernel, goal: Goal, meter: WorkMeter): Steps<number> {
  const { redCount, offsets, targets, coverOffsets, touchesRoot, rooted } = kernel;
  const children = kernel.mostReds(goal) - (rooted ? 0 : 1);
  const best = new IndexedHeap(redCount);
  let workLeft = MOST_PASSES * kernel.size;
  let heaviest = 0;
  for (let red = 0; red < redCount; red++) {
    const weight = kernel.weightOf(red);
    const rowLength = coverOffsets[red + 1] - coverOffsets[red];
    heaviest = Math.max(heaviest, weight);
    if (meter.spend(1 + rowLength)) yield;
    if (best.size >= children && !(children > 0 && weight > best.leastKey)) continue;
    let most = touchesRoot[red] ? weight : 0;
    for (let arc = offsets[red]; arc < offsets[red + 1] && most < weight; arc++) {
      const work = rowLength + coverOffsets[targets[arc] + 1] - coverOffsets[targets[arc]];
      workLeft -= work;
      most = workLeft < 0 ? weight : Math.max(most, weightBeyond(kernel, red, targets[arc]));
      if (meter.spend(work)) yield;
    }
    best.push(red, most);
    if (best.size > children) best.pop();
  }
  let sum = kernel.base + (rooted ? 0 : heaviest);
  for (; best.size > 0; best.pop()) sum += best.leastKey;
  return sum * (1 + 1e-9 + goal.noise);
}
