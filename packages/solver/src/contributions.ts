import { type Contribution, countCovers, IndexedHeap, type Instance, type Problem, rowOf } from "@conrbds/core";
import { weighingOf } from "@conrbds/core/internal";

/** Weight of the blues of `red` whose entry in `counts` equals `count`. */
function weightAt(instance: Instance, red: number, counts: Int32Array, count: number): number {
  const { cover } = instance;
  const weighing = weighingOf(instance);
  let sum = 0;
  for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
    if (counts[cover.targets[i]] === count) sum += weighing.values[cover.targets[i]];
  }
  return weighing.toWeight(sum);
}

/** Orders a selection so that each red adds the most to those before it. Gains only fall, so stale ones can wait. */
export function rankContributions(
  { instance, required }: Problem,
  selection: readonly number[],
): { order: number[]; contributions: Contribution[] } {
  const reds = selection.toSorted((a, b) => a - b);
  const fixed = new Set(required);
  const finalCounts = countCovers(instance, reds);
  const countsSoFar = new Int32Array(finalCounts.length);
  const waiting = new IndexedHeap(reds.length);
  for (const [place, red] of reds.entries()) waiting.push(place, -weightAt(instance, red, countsSoFar, 0));
  const order: number[] = [];
  const contributions: Contribution[] = [];
  while (waiting.size > 0) {
    const place = waiting.pop();
    const red = reds[place];
    const adds = weightAt(instance, red, countsSoFar, 0);
    if (waiting.size > 0 && -adds > waiting.leastKey) {
      waiting.push(place, -adds);
      continue;
    }
    for (const blue of rowOf(instance.cover, red)) countsSoFar[blue]++;
    const unique = weightAt(instance, red, finalCounts, 1);
    order.push(red);
    const connector = unique === 0 && !fixed.has(red);
    const price = instance.costs && { cost: instance.costs[red] };
    contributions.push({ name: instance.reds[red], adds, unique, connector, ...price });
  }
  return { order, contributions };
}
