// Turns a bound's fractional answer into a selection: follow the largest shares outwards, then fill up and polish.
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

  *apply(kernel: Kernel, shares: Float64Array): Steps<void> {
    const { goal, random } = this.state;
    const { search } = this;
    const { draft, growth } = search;
    search.reset(kernel);
    const { members, required, scores } = draft;
    const room = kernel.room(goal);
    const usualLoad = kernel.usualLoad(goal);
    const least = 0.1 + 0.4 * random.float();
    const rankOf = (red: number): number => {
      if (required[red]) return 2;
      const isFirst = !kernel.rooted && members.size === 0;
      return shares[red] < least && !isFirst ? -1 : Math.min(1, shares[red]) * (scores[red] > 0 ? 1 : 0.9);
    };
    // Taking a few too many and dropping the cheapest beats stopping short of a valuable red.
    yield* growth.follow(rankOf, room + Math.min(0.2 * room, MOST_TRIMMED * usualLoad) + usualLoad);
    if (Math.abs(draft.load - room) > CAREFUL_STEPS * usualLoad) {
      yield* growth.join();
      yield* trim(draft, room, this.state);
      yield* growth.greedily(room - CAREFUL_STEPS * usualLoad);
    }
    yield* search.complete(3, 0.05);
    yield* search.swap(POLISHING_SWAPS, false);
  }
}
