// The fractional knapsack (Dantzig 1957; docs/mathematics.md#bibliography): take the reds by score / usage until the
// capacity is full. A heap holds just enough of the best to overfill it, so most reds are turned away by one comparison.
import { fitFloats, IndexedHeap } from "@conrbds/core";
import { fitHeap } from "@conrbds/core/internal";
import { FLOAT_ZERO } from "../../float-zero";
import { FREE, type Kernel } from "../../kernel/kernel";

export class Knapsack {
  /** The most that free reds within the capacity can score. */
  sum = FLOAT_ZERO;
  /** Score / usage of the last red that is taken at all, and of the first that is not taken whole; or 0. */
  lastTaken = FLOAT_ZERO;
  firstLeft = FLOAT_ZERO;
  /** Reds in `sum`. */
  count = 0;
  private heap = new IndexedHeap(0);
  /** What is taken of each red that has a usage, the worst first. */
  private parts: Float64Array = new Float64Array(0);
  private ratios: Float64Array = new Float64Array(0);
  private partCount = 0;
  private filled = FLOAT_ZERO;

  fill(kernel: Kernel, scores: Float64Array, capacity: number): void {
    this.parts = fitFloats(this.parts, kernel.redCount);
    this.ratios = fitFloats(this.ratios, kernel.redCount);
    this.heap = fitHeap(this.heap, kernel.redCount);
    this.heapBest(kernel, scores, capacity);
    const { heap, parts, ratios } = this;
    const surplus = Math.max(0, this.filled - capacity);
    this.firstLeft = surplus > 0 ? heap.leastKey : 0;
    this.filled -= surplus;
    this.partCount = 0;
    for (let cut = surplus; heap.size > 0; cut = 0) {
      const ratio = heap.leastKey;
      const red = heap.pop();
      const part = kernel.usages[red] - cut;
      if (part === 0) continue;
      this.sum += cut === 0 ? scores[red] : ratio * part;
      ratios[this.partCount] = ratio;
      parts[this.partCount++] = part;
    }
    this.count += this.partCount;
    // A ratio that underflows is off by more than any relative margin.
    if (kernel.hasCosts) this.sum += 2 * capacity * Number.MIN_VALUE;
    this.lastTaken = this.filled === capacity && this.partCount > 0 ? ratios[0] : this.firstLeft;
  }

  /** The least whole usage whose scores come within `spare` of the sum. */
  leastUsage(spare: number): number {
    const { parts, ratios } = this;
    let usage = this.filled;
    for (let at = 0, left = spare; at < this.partCount; at++) {
      const spared = (left / ratios[at]) * (1 + 4 * Number.EPSILON);
      if (spared < parts[at]) return usage - Math.floor(spared);
      left = Math.max(0, left - ratios[at] * parts[at]);
      usage -= parts[at];
    }
    return 0;
  }

  private heapBest({ redCount, marks, usages }: Kernel, scores: Float64Array, capacity: number): void {
    const { heap } = this;
    this.sum = this.filled = this.count = 0;
    for (let red = 0, least = 0; red < redCount; red++) {
      if (marks[red] !== FREE || !(scores[red] > least * usages[red])) continue;
      if (usages[red] === 0) {
        this.sum += scores[red];
        this.count++;
        continue;
      }
      heap.push(red, scores[red] / usages[red]);
      this.filled += usages[red];
      while (this.filled - usages[heap.least] > capacity) this.filled -= usages[heap.pop()];
      if (this.filled > capacity) least = heap.leastKey;
    }
  }
}
