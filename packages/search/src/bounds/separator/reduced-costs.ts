// Taking a red that scores less than its load is worth lowers the relaxation's value by the difference, and so does
// each red on its way to the root. Leaving out a red that is taken lowers it likewise.
import { FREE, IN, OUT } from "../../kernel/kernel";
import { Reach } from "../../kernel/reach";
import type { Relaxation } from "./relaxation";

export class ReducedCosts {
  private readonly reach = new Reach();

  /** Marks OUT the reds that cost more than `excess`, and returns how many; Infinity if one is required. */
  deleteCostly({ kernel, scores, knapsack }: Relaxation, excess: number): number {
    const { redCount, marks, loads } = kernel;
    const reached = this.reach.find(kernel, marks, excess, loads, knapsack.lastTaken, scores);
    let deleted = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] & OUT || reached[red]) continue;
      if (marks[red] === IN) return Infinity;
      marks[red] = OUT;
      deleted++;
    }
    return deleted;
  }

  /** Marks IN the reds whose loss costs more than `excess`, and returns how many. */
  fixValuable(
    { kernel: { redCount, marks, loads }, scores, knapsack: { firstLeft } }: Relaxation,
    excess: number,
  ): number {
    let fixed = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] !== FREE || !(scores[red] - firstLeft * loads[red] > excess)) continue;
      marks[red] = IN;
      fixed++;
    }
    return fixed;
  }
}
