// Large-neighbourhood search (Shaw 1998; docs/mathematics.md#bibliography): the exact search itself, on a small part.
// One kind of part keeps most of the best selection. Another allows only the reds that the bounds have favoured, and a
// third only those of the last few annealed selections, which are each best in other places.
// Each kind grows when it is solved in time and shrinks when it is not.

import { rowOf, type Steps } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import type { Technique } from "../bounds/technique";
import { neighbourhoodAfter } from "../effort";
import type { RelaxationHistory } from "../heuristics/relaxation-history";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import type { Subtree } from "../subtree";
import type { BaseKernel } from "./base-kernel";
import { DepthFirstSearch } from "./depth-first";

/** The first sizes, which then adapt: reds let go, and favourites for each red of a selection. */
const FIRST_RELEASED = 6;
const FIRST_FAVOURITES = 2;
/** Larger finds the right size sooner, and overshoots it more. */
const RESIZING = 1.25;
/** Fruitless work that favourites may take for each unit spent on keeping most of the best selection. */
const FAVOURING_RATIO = 2;
/** Annealed selections in the first merger, and at most. */
const FIRST_MERGED = 3;
const MOST_MERGED = 24;

export class Neighbourhoods {
  private annealed: number[][] = [];
  private isMergerDue = false;
  private merged = FIRST_MERGED;
  private readonly depthFirst: DepthFirstSearch;
  private released = FIRST_RELEASED;
  private favourites = FIRST_FAVOURITES;
  private readonly spent = { favouring: 0, keeping: 0 };

  constructor(
    private readonly state: SearchState,
    private readonly relaxations: RelaxationHistory,
  ) {
    this.depthFirst = new DepthFirstSearch(state, {
      onAnswer: (kernel, fractions) => relaxations.record(kernel, fractions),
    });
  }

  remember(annealed: number[]): void {
    this.annealed = [annealed, ...this.annealed].slice(0, MOST_MERGED);
    this.isMergerDue = true;
  }

  /** `base` must be this search's own. */
  *searchOne(base: BaseKernel, technique: Technique): Steps<void> {
    const { goal, meter, random } = this.state;
    const best = goal.best ?? [];
    if (this.isMergerDue) return yield* this.merge(best, base, technique);
    const byRelaxations = this.spent.favouring <= FAVOURING_RATIO * this.spent.keeping && this.relaxations.count > 0;
    const { work } = meter;
    const size = Math.min(base.kernel.chosenCount + base.kernel.expectedReds(goal), base.kernel.redCount);
    const part: Subtree = { fixed: [], candidates: null, bound: Infinity, leastSize: 0, technique };
    if (byRelaxations) part.candidates = [...best, ...this.relaxations.draw(Math.ceil(this.favourites * size), random)];
    else part.fixed = this.keepMost(best, base);
    const { improvements } = goal;
    const isSolved = yield* this.solves(part, base);
    if (goal.improvements > improvements) return;
    this.spent[byRelaxations ? "favouring" : "keeping"] += meter.work - work;
    // Every favourite has been tried, so give the other kind its turn.
    if (byRelaxations && isSolved && this.favourites * size >= this.relaxations.count)
      this.spent.favouring += neighbourhoodAfter(0);
    const factor = isSolved ? RESIZING : 1 / RESIZING;
    if (byRelaxations)
      this.favourites = Math.max(0.5, Math.min(this.favourites * factor, this.relaxations.count / size));
    else this.released = Math.max(2, Math.min(this.released * factor, 0.8 * size));
  }

  private *solves(part: Subtree, base: BaseKernel): Steps<boolean> {
    yield* this.depthFirst.explore(part, base, neighbourhoodAfter(this.state.meter.work));
    return this.depthFirst.takeOpen().length === 0;
  }

  private *merge(best: number[], base: BaseKernel, technique: Technique): Steps<void> {
    const candidates = [...best, ...this.annealed.slice(0, Math.round(this.merged)).flat()];
    this.isMergerDue = false;
    const isSolved = yield* this.solves({ fixed: [], candidates, bound: Infinity, leastSize: 0, technique }, base);
    this.merged = Math.max(1, Math.min(this.merged * (isSolved ? RESIZING : 1 / RESIZING), this.annealed.length + 2));
  }

  /** Its neighbours; without connectivity, those that share one of its blues. */
  private redsNear(red: number, kernel: Kernel): Int32Array {
    const { arcCount, coverOffsets, coverBlues, covererOffsets, coverers } = kernel;
    const blueCount = coverOffsets[red + 1] - coverOffsets[red];
    if (arcCount > 0 || blueCount === 0) return rowOf(kernel, red);
    const blue = coverBlues[coverOffsets[red] + this.state.random.below(blueCount)];
    return coverers.subarray(covererOffsets[blue], covererOffsets[blue + 1]);
  }

  /** All of the selection but its members nearest to one or two of them, or but some at random. */
  private keepMost(selection: readonly number[], { kernel }: BaseKernel): number[] {
    const { random, meter } = this.state;
    const { origins, redCount } = kernel;
    const members = random.shuffle(
      selection.map((red) => placeIn(origins, 0, redCount, red)).filter((red) => red >= 0),
    );
    const kept = new Set(members);
    const goalSize = Math.max(0, members.length - Math.ceil(this.released));
    const reached = new Set(members.slice(0, [1, 1, 2, members.length][random.below(4)]));
    for (const red of reached) {
      if (kept.size <= goalSize) break;
      kept.delete(red);
      for (const next of random.shuffle(Array.from(this.redsNear(red, kernel)))) reached.add(next);
    }
    meter.spend(50 * (reached.size + members.length));
    return Array.from(kept, (red) => origins[red]);
  }
}
