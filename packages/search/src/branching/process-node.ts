// Everything that is tried on a node before it is branched on: reductions, a bound, rounding and the cover search.

import type { Steps } from "@conrbds/core";
import type { Verdict } from "../bounds/bound";
import { BoundSelector } from "../bounds/choose";
import { CoverSearch } from "../bounds/cover/search";
import { EliminationBound } from "../bounds/elimination/bound";
import { SurrogateSearch } from "../bounds/surrogate";
import type { Technique } from "../bounds/technique";
import { ROUNDING_SHARE, ROUNDINGS_PER_ANSWER } from "../effort";
import { FLOAT_ZERO } from "../float-zero";
import { Rounding } from "../heuristics/rounding";
import type { Kernel } from "../kernel/kernel";
import { isHopeless, type SearchNode } from "../kernel/node";
import type { Pieces } from "../pieces/pieces";
import { Reducer } from "../reductions/reducer";
import type { SearchState } from "../search-state";
import type { Subtree } from "../subtree";

/** The cover search's nodes are so cheap that it wins with a bound this many reds weaker. */
const COVER_HANDICAP = 1;

/** After "repeat" the node is worth bounding again, since the goal, the bound or the surrogate multiplier has changed. */
export type NodeVerdict = Verdict | "repeat";

export interface Observer {
  /** Called with each fractional answer at which a bound stalls. */
  onAnswer(kernel: Kernel, fractions: Float64Array): void;
  /** Called whenever the first node of the whole search has stalled. */
  onRoot?(kernel: Kernel, technique: Technique): Steps<void>;
}

export class NodeProcessor {
  readonly selector: BoundSelector;
  /** What the cover search left open of a "pruned" node when the allowance ran out. */
  spilled: Subtree[] = [];
  coverNodes = 0;
  private readonly reducer: Reducer;
  private readonly rounding: Rounding;
  private readonly coverSearch: CoverSearch;
  private readonly elimination: EliminationBound;
  private readonly surrogate = new SurrogateSearch();
  private roundingCredit = FLOAT_ZERO;
  private prefersCover = false;
  private lastWork = FLOAT_ZERO;

  constructor(
    private readonly state: SearchState,
    private readonly pieces: Pieces,
    private readonly observer?: Observer,
  ) {
    this.reducer = new Reducer(state);
    this.selector = new BoundSelector(state);
    this.coverSearch = new CoverSearch(state);
    this.elimination = new EliminationBound(state);
    this.rounding = new Rounding(state);
  }

  /** Forgets the last subtree. The allowance ends when the meter shows `lastWork`. */
  start({ technique, warmStart }: Subtree, lastWork: number): void {
    this.lastWork = lastWork;
    this.roundingCredit = 0;
    this.surrogate.start();
    this.pieces.start(lastWork);
    this.prefersCover = technique === "cover" || this.state.settings.bound === "cover";
    this.selector.start(technique ?? warmStart?.technique, technique !== null);
  }

  /** One attempt on a freshly restricted node, cheapest means first. */
  *process(node: SearchNode): Steps<NodeVerdict> {
    const { goal, meter, settings } = this.state;
    const { kernel } = node;
    if (kernel.requiredCount === 0 && goal.wants(kernel.chosenCount, kernel.spent, kernel.base)) {
      goal.offer(kernel.selectionWith(kernel.origins, 0));
    }
    node.learn(kernel.reach, kernel.leastCost(0));
    if (kernel.redCount === 0 || isHopeless(node, goal)) return "pruned";
    if (settings.reductions && (yield* this.reducer.apply(kernel))) return "shrunk";
    if (isHopeless(node, goal)) return "pruned";
    if (this.prefersCover && (yield* this.settlesByCover(node, Infinity))) return "pruned";
    const { improvements } = goal;
    const started = meter.work;
    let verdict = yield* this.selector.tighten(node);
    this.roundingCredit += ROUNDING_SHARE * (meter.work - started);
    if (verdict === "stalled" && settings.reductions) verdict = yield* this.pieces.settle(node);
    if (verdict !== "stalled") return verdict;
    if (this.surrogate.retries(node, this.selector.current, goal)) return "repeat";
    yield* this.feedHeuristics(node);
    if (goal.improvements > improvements) return "repeat";
    if (settings.bound === "auto" && node.isRoot) yield* this.elimination.tighten(node);
    if (isHopeless(node, goal)) return "pruned";
    const comparison = yield* this.selector.compare(node);
    if (comparison === "switched") return "repeat";
    if (comparison === "pruned" || isHopeless(node, goal)) return "pruned";
    const { gap, fullCover } = this.selector.current;
    if (settings.bound === "auto" && fullCover && (yield* this.settlesByCover(node, gap + COVER_HANDICAP)))
      return "pruned";
    return "stalled";
  }

  /** Hands the node to the cover search if it suits, and its bound there leaves at most `widestGap`. */
  private *settlesByCover(node: SearchNode, widestGap: number): Steps<boolean> {
    const { coverSearch } = this;
    if (!coverSearch.suits(node.kernel)) return false;
    const gap = yield* coverSearch.start(node.kernel);
    if (gap > widestGap) return false;
    if (gap >= 0) this.spilled = yield* coverSearch.run(node, this.lastWork);
    this.coverNodes += coverSearch.nodes;
    return true;
  }

  private *feedHeuristics({ kernel, isRoot }: SearchNode): Steps<void> {
    const { meter, settings } = this.state;
    const { fractions } = this.selector.current;
    for (let i = 0; settings.heuristic && this.roundingCredit > 0 && i < ROUNDINGS_PER_ANSWER; i++) {
      const started = meter.work;
      yield* this.rounding.apply(kernel, this.selector.current.drawGuide(kernel));
      this.roundingCredit -= meter.work - started;
    }
    this.observer?.onAnswer(kernel, fractions);
    if (!isRoot || !this.observer?.onRoot) return;
    yield* this.observer.onRoot(kernel, this.selector.techniqueFor(kernel));
    // The pause lets the heuristics act on it before the first branching.
    yield;
  }
}
