// Costs are whole steps here, and absent if each red is one.
import { coveredWeight, type Problem, selectionCost } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";

export function costOfRed({ instance }: Problem, red: number): number {
  return instance.costs?.[red] ?? 1;
}

/** What the models minimise: the cost, or within k or a budget the coverage negated. */
export function objectiveOf(problem: Problem, reds: readonly number[]): number {
  return isLimited(problem) ? -coveredWeight(problem.instance, reds) : selectionCost(problem.instance, reds);
}

/** Entry i is what the i + 1 cheapest reds cost together. */
export function cheapestSums(problem: Problem): Float64Array {
  const sums = Float64Array.from(problem.instance.reds, (_name, red) => costOfRed(problem, red)).sort();
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}
