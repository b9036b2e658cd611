// With both k and a budget, bounds and heuristics see one surrogate limit (Glover): each red's load is its cost plus a
// toll, and the room is the budget plus k tolls. Every toll gives a true bound. The best is one at which the relaxed
// answer uses the two limits alike, so the toll is steered there, and children start from their parent's.
import type { Goal, Limits } from "../goal";
import { FREE, type Kernel } from "../kernel/kernel";

/** The toll stays while the shares of the two limits that are used differ by less than this factor. */
const BALANCED = 1.03;
/** The toll changes by that factor to this power, and by the limit below at most. Higher overshoots. */
const STEERING = 4;
const MOST_FACTOR = 4;

/** Whole, and so low that loads add up exactly. */
export function allowedToll(wanted: number, { k }: Limits): number {
  return Math.max(0, Math.min(Math.round(wanted), Math.floor(2 ** 50 / (k + 1)))) || 0;
}

/** Gives both limits the same say. */
export function firstToll(limits: Limits): number {
  return allowedToll(Math.max(1, limits.limit / limits.k), limits);
}

/** Changes the toll if the relaxed answer breaks one limit and leaves some of the other. Returns whether it did. */
export function steerToll(kernel: Kernel, shares: Float64Array, goal: Goal): boolean {
  const { redCount, marks, costs, toll } = kernel;
  let count = 0;
  let cost = 0;
  for (let red = 0; red < redCount; red++) {
    if (marks[red] !== FREE) continue;
    count += shares[red];
    cost += shares[red] * costs[red];
  }
  const seatsUsed = count / (kernel.seats(goal) - kernel.requiredCount);
  const ratio = seatsUsed / (cost / (goal.limit - kernel.leastCost(0)));
  if (!(ratio > BALANCED || ratio < 1 / BALANCED)) return false;
  const factor = Math.max(1 / MOST_FACTOR, Math.min(MOST_FACTOR, ratio ** STEERING));
  kernel.chargeToll(allowedToll(ratio > 1 ? Math.max(toll + 1, toll * factor) : toll * factor, goal));
  return kernel.toll !== toll;
}
