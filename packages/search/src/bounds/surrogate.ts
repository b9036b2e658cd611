// With both k and a budget, bounds and heuristics see one surrogate constraint (Glover 1977): for a multiplier θ, a red's
// usage is its cost + θ, and the capacity is the budget + θ · k. Every θ gives a true bound. The root searches for the
// best, and all other nodes keep it. See docs/mathematics.md#one-capacity.
import { PatternSearch } from "@conrbds/steiner/internal";
import type { Goal, Limits } from "../goal";
import type { Kernel } from "../kernel/kernel";
import type { SearchNode } from "../kernel/node";
import { AscentState } from "./ascent/state";
import type { Bound } from "./bound";

/** Multipliers that the root tries: a tighter bound for every node, against a later first branching. */
const ROOT_TRIALS = 12;

/** Whole, and so low that usages add up exactly. */
export function allowedMultiplier(wanted: number, { k }: Limits): number {
  return Math.max(0, Math.min(Math.round(wanted), Math.floor(2 ** 50 / (k + 1)))) || 0;
}

/** Gives both limits the same say. */
export function firstMultiplier(limits: Limits): number {
  return allowedMultiplier(Math.max(1, limits.limit / limits.k), limits);
}

function changeMultiplier(kernel: Kernel, wanted: number, goal: Goal): void {
  const before = kernel.typicalUsage(goal);
  kernel.setSurrogateMultiplier(allowedMultiplier(wanted, goal));
  kernel.stateOf(AscentState).step *= before / kernel.typicalUsage(goal);
}

export class SurrogateSearch {
  /** Over the logarithm of θ + 1. */
  private walk?: PatternSearch;
  private best = Infinity;
  private left = ROOT_TRIALS;

  /** Forgets the last subtree. */
  start(): void {
    this.walk = undefined;
    this.best = Infinity;
    this.left = ROOT_TRIALS;
  }

  /** After the bound has stalled. True if the node should be bounded again, at a new multiplier. */
  retries({ kernel, isRoot }: SearchNode, bound: Bound, goal: Goal): boolean {
    if (!goal.hasTwoLimits || !isRoot || this.left === 0) return false;
    const value = bound.fullCover ? bound.gap / kernel.capacity(goal) : bound.gap + goal.needed;
    this.walk?.learn(value < this.best);
    this.walk ??= new PatternSearch(Math.log2(kernel.surrogateMultiplier + 1), 1);
    this.best = Math.min(this.best, value);
    changeMultiplier(kernel, 2 ** (--this.left > 0 ? this.walk.next() : this.walk.best) - 1, goal);
    return true;
  }
}
