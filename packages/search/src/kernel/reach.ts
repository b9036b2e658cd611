// Dijkstra's algorithm from a kernel's root. Charges sit on the reds, so the first path to a red is its cheapest.
import { fitBytes, IndexedHeap } from "@conrbds/core";
import { IN, type Kernel, OUT } from "./kernel";

export class Reach {
  private heap = new IndexedHeap(0);
  private reached: Uint8Array = new Uint8Array(0);

  /**
   * Flags the reds to which some path is charged at most `most`. Only free reds are charged, and never below 0. Without
   * a root, paths start at the first red fixed in, or else anywhere.
   */
  find(kernel: Kernel, marks: Uint8Array, charges: Float64Array, most: number): Uint8Array {
    const { redCount, rooted } = kernel;
    if (this.reached.length < redCount) {
      this.reached = fitBytes(this.reached, redCount);
      this.heap = new IndexedHeap(this.reached.length);
    }
    this.reached.fill(0, 0, redCount);
    const first = rooted ? -1 : marks.subarray(0, redCount).indexOf(IN);
    if (first < 0) this.start(kernel, marks, charges, most);
    else {
      this.reached[first] = 1;
      this.heap.push(first, 0);
    }
    this.spread(kernel, marks, charges, most);
    return this.reached;
  }

  private start(
    { redCount, offsets, touchesRoot, rooted }: Kernel,
    marks: Uint8Array,
    charges: Float64Array,
    most: number,
  ): void {
    const { heap, reached } = this;
    for (let red = 0; red < redCount; red++) {
      if ((rooted && !touchesRoot[red]) || marks[red] & OUT) continue;
      const charge = marks[red] !== IN && charges[red] > 0 ? charges[red] : 0;
      if (charge > most) continue;
      reached[red] = 1;
      if (rooted && offsets[red + 1] > offsets[red]) heap.push(red, charge);
    }
  }

  private spread({ offsets, targets }: Kernel, marks: Uint8Array, charges: Float64Array, most: number): void {
    const { heap, reached } = this;
    while (heap.size > 0) {
      const spent = heap.leastKey;
      const red = heap.pop();
      for (let arc = offsets[red], end = offsets[red + 1]; arc < end; arc++) {
        const next = targets[arc];
        if (reached[next] || marks[next] & OUT) continue;
        const total = marks[next] !== IN && charges[next] > 0 ? spent + charges[next] : spent;
        if (total > most) continue;
        reached[next] = 1;
        heap.push(next, total);
      }
    }
  }
}
