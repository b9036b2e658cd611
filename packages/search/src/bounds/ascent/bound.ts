// The ascent bound, whose cost does not grow with k. With a Lagrangian multiplier on the capacity, a selection is a
// prize-collecting out-tree, and `DualAscent` bounds those:
//
//     covered ≤ reach + multiplier · capacity − the ascent's total − the reduced costs and prizes left that it incurs.
//
// Without a root, any of its reds serves as one, and is spared the charges of the moats around it. The ascent works on
// whole multiples of a unit. docs/mathematics.md#the-ascent-bound derives the inequality and its rounding.
import { fitFloats, type Steps } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";
import { FREE, IN, type Kernel, OUT } from "../../kernel/kernel";
import { isHopeless, type SearchNode } from "../../kernel/node";
import type { SearchState } from "../../search-state";
import { type Bound, SHRINKING_SHARE, type Verdict } from "../bound";
import { CapacityMultiplier } from "./capacity-multiplier";
import { Digraph, ROOT } from "./digraph";
import { RelaxedAnswer } from "./relaxed-answer";
import { ArcSaturation } from "./saturation";
import { AscentState } from "./state";

/** Moats of this size are united: see `AscentProblem`. The root's last pass can afford a tighter bound. */
const LARGE_MOAT = 250;
const LARGE_MOAT_AT_ROOT = 2500;
/** That last pass is up to ten times dearer, so it is left out where an ordinary one takes more than this. */
const MOST_WORK_TO_REFINE = 3e7;
/** Sums stay below this many units, safely below 2⁵³. */
const MOST_UNITS = 2 ** 48;

/** Covers the error of a product or a quotient. */
const ROUNDING_UP = 1 + 4 * Number.EPSILON;

/** A power of two, so that scaling by it is exact. */
function unitFor(largestSum: number): number {
  return Math.max(Number.MIN_VALUE, 2 ** Math.ceil(Math.log2(largestSum / MOST_UNITS)));
}

/** Never 0, and whole where that hardly changes it, so that whole usages are charged in full. */
function inUnits(wanted: number, capacity: number): number {
  return Math.max(1 / (capacity + 1), wanted > 2 ** 20 ? Math.round(wanted) : wanted);
}

/** What one ascent has shown. */
interface Pass {
  /** In weight for each unit of capacity; 1 under a full cover. */
  multiplier: number;
  /** By how much the capacity could fall before the node is pruned. Below 0, there is no better selection. */
  spareCapacity: number;
  /** The best red to serve as the root. */
  start: number;
  /** In units: what a better selection can incur, beyond `rootCost(start)` if there is no root. */
  excess: number;
}

export class AscentBound implements Bound {
  gap = FLOAT_ZERO;
  fullCover = false;
  fractions: Float64Array = new Float64Array(0);
  readonly saturation = new ArcSaturation();
  private guide: Float64Array = new Float64Array(0);
  private readonly digraph = new Digraph();
  private readonly answer = new RelaxedAnswer();
  private deleted = 0;
  private fixed = 0;

  constructor(private readonly state: SearchState) {}

  /** A guess at the work of one pass. */
  passWork(kernel: Kernel): number {
    return 60 * kernel.size;
  }

  *tighten(node: SearchNode, allowance: number, mayShrink: boolean): Steps<Verdict> {
    const { goal, meter } = this.state;
    const { kernel } = node;
    const { redCount } = kernel;
    const state = kernel.stateOf(AscentState);
    const lastWork = meter.work + allowance;
    const fullCover = kernel.needsFullCover(goal);
    const worth = this.worthOfCapacity(kernel);
    const multiplier = new CapacityMultiplier({
      inherited: state.step,
      worth,
      passWork: this.passWork(kernel),
      fullCover,
    });
    this.fullCover = fullCover;
    this.fractions = fitFloats(this.fractions, redCount).fill(0, 0, redCount);
    this.guide = fitFloats(this.guide, redCount);
    this.deleted = this.fixed = 0;
    yield* this.digraph.build(kernel, meter);
    this.saturation.recall(this.digraph);
    if (meter.spend(kernel.arcCount + redCount)) yield;
    for (let isRefining = false; ; ) {
      const started = meter.work;
      const pass = yield* isRefining
        ? this.ascend(node, multiplier.best, LARGE_MOAT_AT_ROOT, mayShrink)
        : this.ascend(node, multiplier.next, LARGE_MOAT, mayShrink);
      if (!pass) return "pruned";
      const unit = goal.question === "cheapest" ? 1 : pass.multiplier;
      const isBest = multiplier.learn(pass.spareCapacity * unit, Math.max(1, kernel.freeCapacity(goal)) * unit);
      this.follow(pass, multiplier.passes, isBest);
      if (isBest) this.gap = pass.spareCapacity * pass.multiplier;
      if (!isRefining) state.step = multiplier.best;
      if (mayShrink && (this.fixed > 0 || this.deleted > SHRINKING_SHARE * redCount)) return "shrunk";
      if (isRefining || meter.work > lastWork) break;
      if (!multiplier.isSettled) continue;
      isRefining =
        node.isRoot && redCount + kernel.blueCount > LARGE_MOAT && meter.work - started < MOST_WORK_TO_REFINE;
      if (!isRefining) break;
    }
    return "stalled";
  }

  private worthOfCapacity(kernel: Kernel): number {
    const { goal } = this.state;
    const isKnown = goal.needed > kernel.base && (goal.best !== null || goal.question !== "most");
    if (isKnown) return (goal.needed - kernel.base) / Math.max(1, kernel.capacity(goal)) || 1;
    return kernel.heaviestRed() / 2 / kernel.typicalUsage(goal) || 1;
  }

  /** One ascent, with the estimate and the marks that follow from it. `undefined` if it prunes the node. */
  private *ascend(node: SearchNode, wanted: number, largeMoat: number, mayFix: boolean): Steps<Pass | undefined> {
    const { goal, meter, settings } = this.state;
    const { kernel } = node;
    const { digraph, fullCover } = this;
    const { ascent, graph, prizes } = digraph;
    const root = kernel.rooted ? ROOT : -1;
    const capacity = kernel.freeCapacity(goal);
    // The limit may have fallen since the last pass.
    if (capacity < 0) return undefined;
    const slack = kernel.slack(goal);
    // With huge weights, the walk can leave the range of doubles.
    const highest = Number.MAX_VALUE / 2 / (capacity + 1);
    const asked = Math.min(wanted || 0, highest);
    const unit = fullCover ? 1 : unitFor(Math.min(Number.MAX_VALUE, kernel.reach + asked * (capacity + 1)));
    const multiplier = fullCover ? 1 : inUnits(asked / unit, capacity);
    const roundedUp = this.setPrizes(kernel, unit, slack);
    // What a better selection can pay for its reds and for the blues that it misses.
    const missable = fullCover ? 0 : Math.floor(slack / unit);
    const allowed = (fullCover ? capacity : Math.floor(multiplier * capacity * ROUNDING_UP)) + missable + roundedUp;
    const costs = digraph.setMultiplier(multiplier);
    const enough = root < 0 ? undefined : allowed;
    if (meter.spend(kernel.size + kernel.arcCount)) yield;
    yield* ascent.run({ graph, costs, prizes, root, largeMoat, enough, arcCounts: this.saturation.counts }, meter);
    this.saturation.learn(digraph);
    const start = root < 0 ? this.bestRoot(kernel) : -1;
    if (root < 0 && start < 0) return undefined;
    const excess = allowed - ascent.total - (root < 0 ? digraph.rootCost(start) : 0);
    if (excess < 0) return undefined;
    const spareCapacity = excess / multiplier;
    const most = fullCover ? Infinity : kernel.reach * (1 + goal.noise) - (missable - excess) * unit;
    const mostSpared = Math.floor(fullCover ? excess : ((excess + 1) / multiplier) * ROUNDING_UP);
    node.learn(most, kernel.leastCost(Math.max(0, capacity - mostSpared)));
    if (isHopeless(node, goal)) return undefined;
    const pass = { multiplier: multiplier * unit, spareCapacity, start, excess };
    if (settings.deletion && !this.markReds(kernel, pass, mayFix)) return undefined;
    if (meter.spend(2 * kernel.size)) yield;
    return pass;
  }

  /** Returns how many were rounded up, each by less than a unit. What a better selection cannot miss is required. */
  private setPrizes({ redCount, blueCount, own, weights, marks }: Kernel, unit: number, slack: number): number {
    const { prizes, vertices } = this.digraph;
    let roundedUp = 0;
    for (let item = 0; item < redCount + blueCount; item++) {
      const weight = item < redCount ? own[item] : weights[item - redCount];
      const prize = weight > slack || (item < redCount && marks[item] & IN) ? Infinity : Math.ceil(weight / unit);
      if (prize < Infinity && prize * unit !== weight) roundedUp++;
      prizes[vertices[item]] = prize;
    }
    return roundedUp;
  }

  /** The cheapest root; among the coverers of a required blue, if that is dearer. −1 if none. */
  private bestRoot({ redCount, blueCount, covererOffsets, coverers, marks }: Kernel): number {
    const { digraph } = this;
    const better = (red: number, other: number): number =>
      marks[red] & OUT || (other >= 0 && digraph.rootCost(red) >= digraph.rootCost(other)) ? other : red;
    let best = -1;
    for (let red = 0; red < redCount; red++) best = better(red, best);
    for (let blue = 0; blue < blueCount && best >= 0; blue++) {
      if (digraph.prizes[digraph.vertices[redCount + blue]] < Infinity) continue;
      let own = -1;
      for (let i = covererOffsets[blue]; i < covererOffsets[blue + 1]; i++) own = better(coverers[i], own);
      if (own < 0 || digraph.rootCost(own) > digraph.rootCost(best)) best = own;
    }
    return best;
  }

  /** Deletes the reds that are too dear to reach, and fixes those too rich to miss. False if a required one is too dear. */
  private markReds(kernel: Kernel, { start, excess }: Pass, mayFix: boolean): boolean {
    const { redCount, marks, rooted } = kernel;
    const { digraph } = this;
    const { prizesLeft } = digraph.ascent;
    if (rooted) digraph.measureDistances(excess);
    for (let red = 0; red < redCount; red++) {
      if (marks[red] & OUT) continue;
      const isTooDear = (rooted ? digraph.distances[red] : digraph.rootCost(red) - digraph.rootCost(start)) > excess;
      const isTooRich = prizesLeft[digraph.vertices[red]] > excess;
      if (isTooDear && isTooRich) return false;
      if (isTooDear) {
        marks[red] |= OUT;
        this.deleted++;
      } else if (isTooRich && mayFix && marks[red] === FREE) {
        marks[red] = IN;
        this.fixed++;
      }
    }
    return true;
  }

  /** The fractions are the mean of the passes' relaxed answers. The best pass's answer is the guide. */
  private follow({ start }: Pass, passes: number, isBest: boolean): void {
    const { goal, meter } = this.state;
    const { digraph, answer, fractions, guide } = this;
    const { kernel } = digraph;
    if (this.fixed > 0) return;
    answer.find(digraph, start, kernel.freeCapacity(goal), kernel.typicalUsage(goal));
    for (let red = 0; red < kernel.redCount; red++) fractions[red] *= (passes - 1) / passes;
    for (const red of answer.reds) fractions[red] += 1 / passes;
    if (isBest) guide.fill(0, 0, kernel.redCount);
    if (isBest) for (const red of answer.reds) guide[red] = 1;
    meter.spend(answer.work);
  }

  drawGuide(): Float64Array {
    return this.guide;
  }

  /** The weight that the red covers. A pure connector still counts a little. */
  importance(kernel: Kernel, red: number): number {
    return kernel.weightOf(red) + kernel.reach / kernel.redCount / 100;
  }
}
