import { type Problem, selectionCost, totalWeight } from "@conrbds/core";
import { type Costing, costingOf, isLimited, sumBelow, sumNoise, weighingOf } from "@conrbds/core/internal";

/** A search may start from steps that suit a selection this many times dearer than the one that it ends with. */
const HEAD_ROOM = 16;

/** Steps that are fine enough to prove a selection of this cost the cheapest. Far dearer reds are capped. */
export function costingNear({ instance }: Problem, cost: number): Costing {
  return costingOf({ instance, budget: HEAD_ROOM * cost });
}

/** How far a selection's cost may be from a bound that proves it the cheapest. 0 if the costs add up exactly. */
export function costSlack(problem: Problem, size: number, cost: number): number {
  const { instance } = problem;
  if (costingOf({ instance }).roundedOff === 0) return 0;
  return (size + 1) * costingNear(problem, cost).roundedOff + 2 * cost * sumNoise(instance.reds.length);
}

/** The bound, rounded where the objective is whole and no weaker than the obvious one. */
export function tighten(problem: Problem, bound: number): number {
  const { instance, required } = problem;
  if (!isLimited(problem))
    return Math.max(instance.costs ? bound : Math.ceil(bound), selectionCost(instance, required));
  const weighing = weighingOf(instance);
  return Math.min(weighing.toWeight(weighing.atMost(bound)), totalWeight(instance));
}

export function finiteOrNull(bound: number): number | null {
  return Number.isFinite(bound) ? bound : null;
}

export function gapBetween(value: number, bound: number): number {
  return value === bound ? 0 : Math.abs(bound - value) / Math.max(bound, value);
}

/** The bound that follows when no selection reaches t. */
export function boundBelow({ instance }: Problem, t: number): number {
  const weighing = weighingOf(instance);
  return t > 0 ? weighing.toWeight(sumBelow(weighing, weighing.atLeast(t))) : -Infinity;
}
