// Dijkstra's algorithm from a kernel's root. Charges sit on the reds, so the first path to a red is its cheapest.
import { fitBytes, IndexedHeap } from "@conrbds/core";
import { IN, type Kernel, OUT } from "./kernel";

export class Reach {
  private heap = new IndexedHeap(0);
  private reached: Uint8Array = new Uint8Array(0);

  /**
   * Flags the reds to which some path is charged at most `most`. A free red is charged `price` times its `amounts`, less
   * any `credits`, if that is positive. Without a root, paths start at the first red fixed in, or else anywhere.
   */
  find(
    kernel: Kernel,
    marks: Uint8Array,
    most: number,
    amounts: Float64Array,
    price = 1,
    credits?: Float64Array,
  ): Uint8Array {
    const { redCount, offsets, targets, touchesRoot, rooted } = kernel;
    if (this.reached.length < redCount) {
      this.reached = fitBytes(this.reached, redCount);
      this.heap = new IndexedHeap(this.reached.length);
    }
    const { heap } = this;
    const reached = this.reached.fill(0, 0, redCount);
    const first = rooted ? -1 : marks.subarray(0, redCount).indexOf(IN);
    const enter = (red: number, spent: number, goesOn: boolean): void => {
      const charge = marks[red] === IN ? 0 : price * amounts[red] - (credits ? credits[red] : 0);
      const total = charge > 0 ? spent + charge : spent;
      if (total > most) return;
      reached[red] = 1;
      if (goesOn && offsets[red + 1] > offsets[red]) heap.push(red, total);
    };
    for (let red = 0; red < redCount; red++) {
      if (!(marks[red] & OUT) && (rooted ? touchesRoot[red] : first < 0 || red === first))
        enter(red, 0, rooted || first >= 0);
    }
    while (heap.size > 0) {
      const spent = heap.leastKey;
      const red = heap.pop();
      for (let arc = offsets[red], end = offsets[red + 1]; arc < end; arc++) {
        if (!reached[targets[arc]] && !(marks[targets[arc]] & OUT)) enter(targets[arc], spent, true);
      }
    }
    return reached;
  }
}
