// Without a root the graph may be in pieces. A piece that cannot cover enough even as a whole can go.
import { fitInts, type Steps, type WorkMeter } from "@conrbds/core";
import { type Kernel, OUT } from "../kernel/kernel";

export class HopelessComponents {
  private seen: Int32Array = new Int32Array(0);
  private queue: Int32Array = new Int32Array(0);

  /** Marks their reds OUT and returns how many. */
  *apply(kernel: Kernel, needed: number, meter: WorkMeter): Steps<number> {
    const { redCount, blueCount, offsets, targets, coverOffsets, coverBlues, weights, own, marks } = kernel;
    this.seen = fitInts(this.seen, redCount + blueCount).fill(-1, 0, redCount + blueCount);
    this.queue = fitInts(this.queue, redCount);
    const { seen, queue } = this;
    let deleted = 0;
    for (let start = 0; start < redCount; start++) {
      if (seen[start] >= 0) continue;
      seen[start] = queue[0] = start;
      let tail = 1;
      let weight = 0;
      for (let head = 0; head < tail; head++) {
        const red = queue[head];
        weight += own[red];
        if (meter.spend(4 + offsets[red + 1] - offsets[red] + coverOffsets[red + 1] - coverOffsets[red])) yield;
        for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
          if (seen[redCount + coverBlues[i]] !== start) weight += weights[coverBlues[i]];
          seen[redCount + coverBlues[i]] = start;
        }
        for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
          if (seen[targets[arc]] >= 0) continue;
          seen[targets[arc]] = start;
          queue[tail++] = targets[arc];
        }
      }
      if (weight >= needed) continue;
      for (let i = 0; i < tail; i++) marks[queue[i]] |= OUT;
      deleted += tail;
    }
    return deleted;
  }
}
