// Reduced-cost fixing. Taking a red whose score / usage is below the knapsack's critical ratio lowers the relaxation's
// value, and so does each such red on its way to the root. Leaving out a red above that ratio lowers it likewise.
import { fitFloats } from "@conrbds/core";
import { FREE, IN, type Kernel, OUT } from "../../kernel/kernel";
import { Reach } from "../../kernel/reach";
import type { Relaxation } from "./relaxation";

export class ReducedCosts {
  private readonly reach = new Reach();
  private losses: Float64Array = new Float64Array(0);

  /** Marks OUT the reds that cost more than `excess`, and returns how many; Infinity if one is required. */
  deleteCostly(relaxation: Relaxation, excess: number): number {
    const { kernel } = relaxation;
    this.measureLosses(relaxation);
    return this.deleteOthers(kernel, this.reach.find(kernel, kernel.marks, this.losses, excess));
  }

  private measureLosses({ kernel: { redCount, usages }, scores, knapsack: { lastTaken } }: Relaxation): void {
    this.losses = fitFloats(this.losses, redCount);
    const { losses } = this;
    for (let red = 0; red < redCount; red++) losses[red] = lastTaken * usages[red] - scores[red];
  }

  private deleteOthers({ redCount, marks }: Kernel, distances: Float64Array): number {
    let deleted = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] & OUT || distances[red] < Infinity) continue;
      if (marks[red] === IN) return Infinity;
      marks[red] = OUT;
      deleted++;
    }
    return deleted;
  }

  /** Marks IN the reds whose loss costs more than `excess`, and returns how many. */
  fixValuable(
    { kernel: { redCount, marks, usages }, scores, knapsack: { firstLeft } }: Relaxation,
    excess: number,
  ): number {
    let fixed = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] !== FREE || !(scores[red] - firstLeft * usages[red] > excess)) continue;
      marks[red] = IN;
      fixed++;
    }
    return fixed;
  }
}
