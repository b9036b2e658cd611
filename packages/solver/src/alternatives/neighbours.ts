import { coveredWeight, isConnected, leastReaching, type Problem, type Steps, type WorkMeter } from "@conrbds/core";
import { findAdditions } from "../analysis/additions";
import type { Candidate, Pool } from "./pool";

/** Pools the best selections that are one swap away. By coverage they are usually the runners-up. */
export function* poolNeighbours(
  problem: Problem,
  { reds }: Candidate,
  { pool, count, meter }: { pool: Pool; count: number; meter: WorkMeter },
): Steps<void> {
  const { instance, t, required } = problem;
  const least = leastReaching(instance, t ?? 0);
  for (const dropped of reds) {
    if (required.includes(dropped)) continue;
    const rest = reds.filter((red) => red !== dropped);
    const covered = coveredWeight(instance, rest);
    const { additions, work } = findAdditions(problem, rest);
    meter.spend(work);
    for (const { red, gain } of additions) {
      if (covered + gain <= (pool.waiting[count - 1]?.score ?? -Infinity)) break;
      const swapped = [...rest, red];
      if (isConnected(instance, swapped) && (!t || coveredWeight(instance, swapped) >= least)) pool.add(swapped);
      if (meter.spend(instance.weights.length + reds.length ** 2)) yield;
      if (meter.exhausted()) return;
    }
    yield;
    if (meter.exhausted()) return;
  }
}
