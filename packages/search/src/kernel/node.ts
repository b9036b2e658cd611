import { FLOAT_ZERO } from "../float-zero";
import type { Goal } from "../goal";
import { Kernel } from "./kernel";

/** What is proven about the selections of a subtree that would improve on the incumbent. */
export interface Estimate {
  /** None covers more. */
  bound: number;
  /** None costs less, in whole steps. Without costs, that is its size. */
  leastSize: number;
}

export function isHopeless({ bound, leastSize }: Estimate, goal: Goal): boolean {
  return bound < goal.needed || leastSize > goal.limit;
}

/** How far the estimate is from being hopeless, as a share of the coverage or the cost. */
export function relativeGap({ bound, leastSize }: Estimate, goal: Goal): number {
  return goal.question === "cheapest" ? 1 - leastSize / goal.limit : 1 - goal.needed / bound;
}

/** A branching whose effect on one side is not yet known. */
class Pending {
  origin = -1;
  /** 0 for the red out, 1 for in. */
  side = 0;
  gap = FLOAT_ZERO;
  promise = FLOAT_ZERO;
}

/** An open node on the search stack: the selections that its kernel and marks allow. */
export class SearchNode implements Estimate {
  kernel = new Kernel();
  readonly pending = new Pending();
  /** The whole problem, before any branching. Its bounds are worth more patience. */
  isRoot = false;
  bound = Infinity;
  leastSize = 0;

  open({ bound, leastSize }: Estimate, isRoot = false): void {
    this.bound = bound;
    this.leastSize = leastSize;
    this.isRoot = isRoot;
  }

  /** A NaN proves nothing, and changes nothing. */
  learn(bound: number, leastSize: number): void {
    if (bound < this.bound) this.bound = bound;
    if (leastSize > this.leastSize) this.leastSize = leastSize;
  }
}
