// The fractional knapsack (Dantzig): take the reds with the best score for their load until the room is full. A heap
// holds just enough of the best to overfill it, so most reds are turned away by one comparison.
import { fitFloats, IndexedHeap } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";
import { FREE, type Kernel } from "../../kernel/kernel";

export class Knapsack {
  /** The most that free reds within the room can score. */
  sum = FLOAT_ZERO;
  /** The scores per load of the last red that is taken at all, and of the first that is not taken whole; or 0. */
  lastTaken = FLOAT_ZERO;
  firstLeft = FLOAT_ZERO;
  /** Reds in `sum`. */
  count = 0;
  private heap = new IndexedHeap(0);
  /** What is taken of each red that has a load, the worst first. */
  private parts: Float64Array = new Float64Array(0);
  private ratios: Float64Array = new Float64Array(0);
  private partCount = 0;
  private filled = FLOAT_ZERO;

  fill(kernel: Kernel, scores: Float64Array, room: number): void {
    if (this.parts.length < kernel.redCount) {
      this.parts = fitFloats(this.parts, kernel.redCount);
      this.ratios = new Float64Array(this.parts.length);
      this.heap = new IndexedHeap(this.parts.length);
    }
    this.heapBest(kernel, scores, room);
    const { heap, parts, ratios } = this;
    const surplus = Math.max(0, this.filled - room);
    this.firstLeft = surplus > 0 ? heap.leastKey : 0;
    this.filled -= surplus;
    this.partCount = 0;
    for (let cut = surplus; heap.size > 0; cut = 0) {
      const ratio = heap.leastKey;
      const red = heap.pop();
      const part = kernel.loads[red] - cut;
      if (part === 0) continue;
      this.sum += cut === 0 ? scores[red] : ratio * part;
      ratios[this.partCount] = ratio;
      parts[this.partCount++] = part;
    }
    this.count += this.partCount;
    // A ratio that underflows is off by more than any relative margin.
    if (kernel.hasCosts) this.sum += 2 * room * Number.MIN_VALUE;
    this.lastTaken = this.filled === room && this.partCount > 0 ? ratios[0] : this.firstLeft;
  }

  /** The least whole load whose scores come within `spare` of the sum. */
  leastLoad(spare: number): number {
    const { parts, ratios } = this;
    let load = this.filled;
    for (let at = 0, left = spare; at < this.partCount; at++) {
      const spared = (left / ratios[at]) * (1 + 4 * Number.EPSILON);
      if (spared < parts[at]) return load - Math.floor(spared);
      left = Math.max(0, left - ratios[at] * parts[at]);
      load -= parts[at];
    }
    return 0;
  }

  private heapBest({ redCount, marks, loads }: Kernel, scores: Float64Array, room: number): void {
    const { heap } = this;
    this.sum = this.filled = this.count = 0;
    for (let red = 0, least = 0; red < redCount; red++) {
      if (marks[red] !== FREE || !(scores[red] > least * loads[red])) continue;
      if (loads[red] === 0) {
        this.sum += scores[red];
        this.count++;
        continue;
      }
      heap.push(red, scores[red] / loads[red]);
      this.filled += loads[red];
      while (this.filled - loads[heap.least] > room) this.filled -= loads[heap.pop()];
      if (this.filled > room) least = heap.leastKey;
    }
  }
}
