import { type Budget, coveredWeight, isConnected, leastReaching, type Problem, type Steps } from "@conrbds/core";
import { findAdditions } from "../analysis/additions";
import type { Candidate, Pool } from "./pool";

/** Pools the best selections that are one swap away. By coverage they are usually the runners-up. */
export function* poolNeighbours(
  problem: Problem,
  { reds }: Candidate,
  { pool, count, budget }: { pool: Pool; count: number; budget: Budget },
): Steps<void> {
  const { instance, t, required } = problem;
  const least = leastReaching(instance, t ?? 0);
  for (const dropped of reds) {
    if (required.includes(dropped)) continue;
    const rest = reds.filter((red) => red !== dropped);
    const covered = coveredWeight(instance, rest);
    const { additions, work } = findAdditions(problem, rest);
    budget.spend(work);
    for (const { red, gain } of additions) {
      if (covered + gain <= (pool.waiting[count - 1]?.score ?? -Infinity)) break;
      const swapped = [...rest, red];
      if (isConnected(instance, swapped) && (!t || coveredWeight(instance, swapped) >= least)) pool.add(swapped);
      if (budget.spend(instance.weights.length + reds.length ** 2)) yield;
      if (budget.exhausted()) return;
    }
    yield;
    if (budget.exhausted()) return;
  }
}
