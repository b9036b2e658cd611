// The tables go by the number of reds. With costs, the cheapest reds tell how many a selection can hold.
import type { Goal } from "../../goal";
import { FREE, type Kernel } from "../../kernel/kernel";

/** Entry i is the least that i free reds cost. There are none at equal costs. */
export function cheapestSums({ redCount, costs, marks, hasCosts }: Kernel): Float64Array | undefined {
  if (!hasCosts) return undefined;
  const sorted = costs
    .subarray(0, redCount)
    .filter((_, red) => marks[red] === FREE)
    .sort();
  const sums = new Float64Array(sorted.length + 1);
  for (let i = 0; i < sorted.length; i++) sums[i + 1] = sums[i] + sorted[i];
  return sums;
}

/** The most reds of the kernel, required ones included, that a better selection can hold. */
export function mostAffordable(kernel: Kernel, goal: Goal, sums = cheapestSums(kernel)): number {
  if (!sums) return kernel.mostReds(goal);
  const left = Math.max(0, goal.limit - kernel.leastCost(0));
  return Math.min(kernel.mostReds(goal), kernel.requiredCount + sums.findLastIndex((sum) => sum <= left));
}
