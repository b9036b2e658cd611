// Turns a bound's fractional answer into a selection: follow the largest fractions outwards, then fill up and polish.
import type { Steps } from "@conrbds/core";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { LocalSearch } from "./local-search";
import { MOST_TRIMMED, trim } from "./trim";

/** More swaps make one rounding better, and leave work for fewer. */
const POLISHING_SWAPS = 20;
/** The local search takes a pass over the selection for each red that it adds or drops, so it gets only so many. */
const CAREFUL_STEPS = 20;

export class Rounding {
  private readonly search: LocalSearch;

  constructor(private readonly state: SearchState) {
    this.search = new LocalSearch(state);
  }

  *apply(kernel: Kernel, fractions: Float64Array): Steps<void> {
    const { goal, random } = this.state;
    const { search } = this;
    const { solution, growth } = search;
    search.reset(kernel);
    const { members, required, scores } = solution;
    const capacity = kernel.capacity(goal);
    const typicalUsage = kernel.typicalUsage(goal);
    const least = 0.1 + 0.4 * random.float();
    const rankOf = (red: number): number => {
      if (required[red]) return 2;
      const isFirst = !kernel.rooted && members.size === 0;
      return fractions[red] < least && !isFirst ? -1 : Math.min(1, fractions[red]) * (scores[red] > 0 ? 1 : 0.9);
    };
    // Taking a few too many and dropping the cheapest beats stopping short of a valuable red.
    yield* growth.follow(rankOf, capacity + Math.min(0.2 * capacity, MOST_TRIMMED * typicalUsage) + typicalUsage);
    if (Math.abs(solution.usage - capacity) > CAREFUL_STEPS * typicalUsage) {
      yield* growth.join();
      yield* trim(solution, capacity, this.state);
      yield* growth.greedily(capacity - CAREFUL_STEPS * typicalUsage);
    }
    yield* search.complete(3, 0.05);
    yield* search.swap(POLISHING_SWAPS, false);
  }
}
