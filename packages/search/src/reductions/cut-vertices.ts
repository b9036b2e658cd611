// A cut vertex separates some reds from the root. If more weight lies behind it than a better selection can miss, or a
// required red does, it is in every better selection.

import { fitFloats, fitInts } from "@conrbds/core";
import { FREE, IN, type Kernel } from "../kernel/kernel";
import { LowPoints } from "../kernel/low-points";

export class CutVertices {
  private readonly walk = new LowPoints();
  private everyRed: Int32Array = new Int32Array(0);
  /** By depth-first number. */
  private behind: Float64Array = new Float64Array(0);

  /** Marks unavoidable reds IN and returns how many. The kernel must be rooted and freshly restricted. */
  apply(kernel: Kernel, slack: number): number {
    const { redCount, marks, own } = kernel;
    this.searchDepthFirst(kernel);
    this.behind = fitFloats(this.behind, redCount + 1);
    const { behind } = this;
    const { reds, parents, lows } = this.walk;
    // From here on a vertex's parent is its nearest cut vertex towards the root.
    for (let at = 1; at <= redCount; at++) {
      if (lows[at] < parents[at]) parents[at] = parents[parents[at]];
      behind[at] = marks[reds[at]] === IN ? Infinity : own[reds[at]];
    }
    for (let blue = 0; blue < kernel.blueCount; blue++) behind[this.cutVertexOf(kernel, blue)] += kernel.weights[blue];
    let fixed = 0;
    for (let at = redCount; at > 0; at--) {
      behind[parents[at]] += behind[at];
      if (behind[at] <= slack || marks[reds[at]] !== FREE) continue;
      marks[reds[at]] = IN;
      fixed++;
    }
    return fixed;
  }

  private cutVertexOf({ covererOffsets, coverers }: Kernel, blue: number): number {
    const { numbers, parents } = this.walk;
    let common = numbers[coverers[covererOffsets[blue]]];
    for (let i = covererOffsets[blue] + 1; i < covererOffsets[blue + 1] && common > 0; i++) {
      for (let other = numbers[coverers[i]]; other !== common; ) {
        if (other > common) other = parents[other];
        else common = parents[common];
      }
    }
    return common;
  }

  private searchDepthFirst(kernel: Kernel): void {
    if (this.everyRed.length < kernel.redCount)
      this.everyRed = fitInts(this.everyRed, kernel.redCount).map((_, red) => red);
    this.walk.search(kernel, { items: this.everyRed, places: this.everyRed, size: kernel.redCount });
  }
}
