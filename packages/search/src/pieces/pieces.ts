// When everything must be covered, pieces that share nothing can be solved one by one, and their costs add. Branching
// on them together would multiply their work. A piece's best answer can replace its part of any selection, so it is
// simply fixed in: the node stays an ordinary node, with the largest piece left to search.

import type { Problem, Steps } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import type { Verdict } from "../bounds/bound";
import { PIECE_SHARE } from "../effort";
import { FLOAT_ZERO } from "../float-zero";
import { IN, Kernel, OUT } from "../kernel/kernel";
import type { SearchNode } from "../kernel/node";
import { KernelBuilder } from "../kernel/restrict";
import type { SearchState } from "../search-state";
import { Split } from "./split";

/** Work of a split, in passes over the kernel. */
const SPLIT_PASSES = 12;

/** An optimal selection, if one is found and proven within about `allowance` work. */
type PieceSolver = (problem: Problem, allowance: number) => Steps<number[] | undefined>;

export class Pieces {
  private readonly builder = new KernelBuilder();
  private readonly kernel = new Kernel();
  private allowance = FLOAT_ZERO;
  private lastWork = FLOAT_ZERO;
  /** Pieces with this many reds are not tried again in this subtree. */
  private tooLarge = Infinity;

  constructor(
    private readonly state: SearchState,
    private readonly solve: PieceSolver,
  ) {}

  /** Forgets the last subtree. The allowance ends when the meter shows `lastWork`. */
  start(lastWork: number): void {
    this.lastWork = lastWork;
    this.allowance = PIECE_SHARE * (lastWork - this.state.meter.work);
    this.tooLarge = Infinity;
  }

  /** Marks every red of each piece that it solves. */
  *settle(node: SearchNode): Steps<Verdict> {
    const { goal, meter } = this.state;
    const { kernel } = this;
    if (goal.hasTwoLimits || !node.kernel.rooted || !node.kernel.needsFullCover(goal)) return "stalled";
    if (!(yield* this.builder.restrict(node.kernel, kernel, goal, meter))) return "pruned";
    if (kernel.reach < goal.needed || !kernel.needsFullCover(goal)) return "stalled";
    const split = new Split(kernel);
    if (meter.spend(SPLIT_PASSES * kernel.size)) yield;
    let verdict: Verdict = "stalled";
    for (const reds of split.pieces.slice(0, -1)) {
      if (reds.length >= this.tooLarge || (!node.isRoot && meter.work > this.lastWork)) break;
      const selection = yield* this.solve(split.problemOf(reds), this.allowance);
      if (!selection) {
        this.tooLarge = reds.length / 2;
        break;
      }
      this.fix(node.kernel, reds, new Set(selection));
      verdict = "shrunk";
    }
    return verdict;
  }

  private fix({ origins, redCount, marks }: Kernel, reds: number[], taken: Set<number>): void {
    for (const [place, red] of reds.entries()) {
      marks[placeIn(origins, 0, redCount, this.kernel.origins[red])] = taken.has(place) ? IN : OUT;
    }
  }
}
