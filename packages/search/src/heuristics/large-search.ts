// An endless search for large selections. Each visit starts from the best selection or a suggestion, and anneals it.
// Where branches can be moved, it then regrows and anneals again for as long as that gains.
import type { Steps } from "@conrbds/core";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { needsNearlyAll } from "./iterated-search";
import { Oscillation } from "./oscillation";

/** From this many reds on, annealing beats the swaps of the local search. */
export const LARGE_SELECTION = 40;
/** Rounds without a gain before the search returns to the best selection. With more, it gets further from that. */
const ROUNDS_PER_VISIT = 5;
/** One annealing's work, at least for each red and as a share of all so far: slower cooling against more rounds. */
const LEAST_WORK_PER_RED = 1.2e4;
const ROUND_SHARE = 0.003;
/** A cooling gains only towards its end, so a huge selection starts with quicker ones. */
const MOST_FIRST_WORK = 2e8;
/** The share where no branches are moved, and coolings are all there is: a few slow ones against many to merge. */
const PLAIN_SHARE = 0.12;

export class LargeSearch {
  /** A start for the next visit, in indices of the instance. It need not be connected or of the right size. */
  suggestion?: readonly number[];
  /** Hears where each visit ended, in indices of the instance. */
  onVisit?: (reds: number[]) => void;
  private readonly oscillation: Oscillation;
  private spent = 0;
  private longestCooling = Infinity;

  /** The kernel may be replaced at any pause, but nothing may change its marks. */
  constructor(
    private readonly state: SearchState,
    public kernel: Kernel,
  ) {
    this.oscillation = new Oscillation(state);
  }

  /**
   * Offers selections to the goal for as long as it is resumed. What it does depends only on the kernel, the suggestion,
   * the state's goal and random numbers, and `earlierWork`, which makes it cool as slowly as after that much work.
   * A short run can keep each cooling within its own length.
   */
  *run(earlierWork = 0, longestCooling = Infinity): Steps<void> {
    const { state, oscillation } = this;
    this.spent = earlierWork;
    this.longestCooling = longestCooling;
    let loaded: Kernel | undefined;
    for (;;) {
      const { suggestion, kernel } = this;
      if (kernel !== loaded) oscillation.reset(kernel);
      loaded = kernel;
      this.suggestion = undefined;
      yield* oscillation.startFrom(suggestion ?? state.goal.best ?? []);
      const canGrow = kernel.arcCount > 0 && !needsNearlyAll(kernel, state.goal);
      if (canGrow) yield* this.regrowWhileGaining();
      else yield* oscillation.anneal(this.allow(PLAIN_SHARE));
      this.onVisit?.(kernel.selectionWith(oscillation.solution.members.items, oscillation.solution.members.size));
      state.meter.spend(1000 + oscillation.solution.takeWork());
      yield;
    }
  }

  private *regrowWhileGaining(): Steps<void> {
    const { oscillation, kernel } = this;
    const { solution } = oscillation;
    yield* oscillation.anneal(this.allow(ROUND_SHARE));
    for (let left = ROUNDS_PER_VISIT, best = solution.covered; left > 0 && kernel === this.kernel; left--) {
      yield* oscillation.regrow(this.allow(ROUND_SHARE));
      if (solution.covered <= best) continue;
      best = solution.covered;
      left = ROUNDS_PER_VISIT + 1;
    }
  }

  private allow(share: number): number {
    const least = Math.min(MOST_FIRST_WORK, LEAST_WORK_PER_RED * this.kernel.expectedReds(this.state.goal));
    const allowance = Math.min(this.longestCooling, Math.max(least, share * this.spent));
    this.spent += allowance;
    return allowance;
  }
}
