// Runs the bound that has been doing best, and now and then tries another on the same node. Each wins where the others
// fail: the separator bound among hubs, the ascent in sparse graphs and at large k, the relaxed tree in geometric ones.

import type { Steps } from "@conrbds/core";
import { FLOAT_ZERO } from "../float-zero";
import type { Kernel } from "../kernel/kernel";
import type { SearchNode } from "../kernel/node";
import type { SearchState } from "../search-state";
import { AscentBound } from "./ascent/bound";
import type { Bound, Verdict } from "./bound";
import { SeparatorBound } from "./separator/bound";
import type { Technique } from "./technique";
import { TreeBound } from "./tree/bound";

/** Trials get this share of the work, and up to the larger share while gaps are wide and no trial has been lost. */
const LEAST_TRIAL_SHARE = 0.04;
const MOST_TRIAL_SHARE = 30;
/** The relative gap at which trials get as much work as the bound itself. */
const WIDE_GAP = 0.04;
/** Branching takes long to close a gap of more reds than this. */
const WIDE_GAP_IN_REDS = 4;
/** Each lost trial makes a bound wait this many times longer for its next. */
const LOSS_PENALTY = 8;
/** A trial waits until it can afford this many passes. With fewer it would lose unfairly. */
const LEAST_TREE_PASSES = 8;
const LEAST_ASCENT_PASSES = 3;
/** With more reds to choose, the tree's tables cost far more than the ascent, and are no tighter. */
const MOST_TREE_REDS = 60;
/** Any trial may take this much work, which nobody notices. */
const CHEAP_TRIAL = 1e7;
/** At a wide root, a trial that ran out of work within this many times the gap gets as much again. */
const NEAR_MISS = 1.3;
/** A bound that costs x times more has to leave a gap x to this power smaller. */
const COST_EXPONENT = 0.1;
/** Added to both gaps. More keeps to the present bound when both are nearly closed. */
const BLUR_IN_REDS = 0.1;
/** The ascent goes first if a red's neighbour has at most this many neighbours on average, or this many under a full cover. */
const SPARSE_DEGREE = 20;
const SPARSE_DEGREE_TO_COVER = 6;
/** There are hubs if a red's neighbour has this many times more neighbours than a red, and at least so many. */
const HUB_RATIO = 2;
const HUB_DEGREE = 10;
/** A rival's code runs slowly until V8 has compiled it, so in a shorter search even a cheap trial is dear. */
const WORK_BEFORE_RIVALS = 6e7;

/** After "switched" another bound is in charge, and the node should be bounded again. */
type Comparison = "pruned" | "switched" | "stalled";

type Name = Exclude<Technique, "cover">;

/** Of two that have lost equally often, the earlier is tried first. */
const NAMES: readonly Name[] = ["ascent", "tree", "separator"];

function degreeOfNeighbour({ offsets, redCount, arcCount }: Kernel): number {
  let sum = 0;
  for (let red = 0; red < redCount; red++) sum += (offsets[red + 1] - offsets[red]) ** 2 / arcCount;
  return sum;
}

export class BoundSelector {
  private readonly bounds: { ascent: AscentBound; tree: TreeBound; separator: SeparatorBound };
  /** `undefined` until the first kernel is seen. */
  private name?: Name;
  /** The bounds that were taken over from. A win on a small kernel says little about a much larger one. */
  private ousted: { name: Name; above: number }[] = [];
  /** Work that trials may still take. */
  private credit = FLOAT_ZERO;
  private readonly losses = { ascent: 0, tree: 0, separator: 0 };
  private usualWork = FLOAT_ZERO;

  constructor(private readonly state: SearchState) {
    this.bounds = { ascent: new AscentBound(state), tree: new TreeBound(state), separator: new SeparatorBound(state) };
  }

  get current(): Bound {
    return this.bounds[this.name ?? "separator"];
  }

  get isAscending(): boolean {
    return this.name === "ascent";
  }

  techniqueFor(kernel: Kernel): Name {
    const extent = this.extentOf(kernel);
    const name = this.ousted.find(({ above }) => extent > above)?.name ?? this.name ?? this.guess(kernel);
    return name !== "tree" || this.bounds.tree.fits(kernel) ? name : "separator";
  }

  /** How much there is to bound. */
  private extentOf(kernel: Kernel): number {
    return kernel.size * kernel.mostReds(this.state.goal);
  }

  /** Forgets what the bounds have learned about the instance. */
  forget(): void {
    this.bounds.ascent.saturation.forget();
  }

  /** `isTried` says that `known` was chosen by comparisons on this very problem. */
  start(known: Technique | undefined, isTried: boolean): void {
    const { bound } = this.state.settings;
    const name = bound === "auto" ? known : bound;
    this.name = name === "cover" ? "separator" : name;
    this.ousted = [];
    this.credit = this.usualWork = 0;
    for (const each of NAMES) this.losses[each] = isTried ? 3 : 0;
  }

  *tighten(node: SearchNode): Steps<Verdict> {
    const { meter } = this.state;
    this.name = this.techniqueFor(node.kernel);
    if (this.ousted.length > 0) this.ousted = this.ousted.filter(({ above }) => this.extentOf(node.kernel) <= above);
    const started = meter.work;
    const verdict = yield* this.current.tighten(node, Infinity, true);
    const work = meter.work - started;
    this.usualWork = Math.max(work, this.usualWork / 2);
    this.credit += LEAST_TRIAL_SHARE * work;
    return verdict;
  }

  /** After "stalled": tries another bound, if one has earned a trial. */
  *compare(node: SearchNode): Steps<Comparison> {
    // With a wide gap the search never gets far from its root, so that is where each rival must have had its chance.
    for (let left = node.isRoot && this.isWide(node.kernel) ? NAMES.length - 1 : 1; left > 0; left--) {
      const verdict = yield* this.tryRival(node);
      if (verdict !== "stalled") return verdict;
      if (this.losses[this.rivalOn(node.kernel)] > 0) break;
    }
    return "stalled";
  }

  /** What one red is worth, in the unit of the gap. */
  private worthOfRed(kernel: Kernel): number {
    const { goal } = this.state;
    return this.current.fullCover ? kernel.typicalUsage(goal) : (goal.needed - kernel.base) / kernel.expectedReds(goal);
  }

  /** At small k, deletion soon narrows even a wide gap, but hardly under a full cover. */
  private isWide(kernel: Kernel): boolean {
    const { gap, fullCover } = this.current;
    const isLasting = fullCover || kernel.expectedReds(this.state.goal) > MOST_TREE_REDS;
    return isLasting && gap > WIDE_GAP_IN_REDS * this.worthOfRed(kernel) && !this.isAmongHubs(kernel);
  }

  private *tryRival(node: SearchNode): Steps<Comparison> {
    const { meter, settings, goal } = this.state;
    const { kernel } = node;
    const { current, usualWork, losses } = this;
    if (settings.bound !== "auto" || kernel.arcCount === 0) return "stalled";
    const isShort = meter.work < WORK_BEFORE_RIVALS && kernel.expectedReds(goal) <= MOST_TREE_REDS;
    const isWideRoot = node.isRoot && this.isWide(kernel);
    if (this.name === "separator" && isShort && !isWideRoot) return "stalled";
    const rival = this.rivalOn(kernel);
    const share = current.gap / (current.fullCover ? kernel.capacity(goal) : goal.needed - kernel.base + current.gap);
    const earned = usualWork * Math.min(MOST_TRIAL_SHARE, (share / WIDE_GAP) ** 6 || 0);
    if (this.name !== "separator" || !this.isAmongHubs(kernel)) this.credit += earned / LOSS_PENALTY ** losses[rival];
    const leastWork = this.leastTrial(rival, kernel);
    if (this.credit < leastWork) return "stalled";
    const other = this.bounds[rival];
    const started = meter.work;
    const allowance = Math.max(2.5 * leastWork, this.credit, CHEAP_TRIAL);
    let verdict = yield* other.tighten(node, allowance, false);
    const wasCutOff = verdict === "stalled" && meter.work > started + allowance;
    if (isWideRoot && wasCutOff && other.gap < NEAR_MISS * current.gap)
      verdict = yield* other.tighten(node, allowance, false);
    const work = meter.work - started;
    // A narrow gap closes for any bound, given more work, so pruning only earns the next trial sooner.
    this.credit = Math.min(0, this.credit - work) + (verdict === "pruned" ? work / 2 : 0);
    if (verdict === "pruned") return verdict;
    // Of two narrow gaps the ratio is mostly noise, so both are widened a little.
    const blur = BLUR_IN_REDS * this.worthOfRed(kernel);
    // Cheap nodes do not close a wide gap, so there only the gaps count.
    const costliness = isWideRoot ? 1 : (work / usualWork) ** COST_EXPONENT;
    const wins = (other.gap + blur) * costliness < current.gap + blur;
    const loser = wins ? (this.name as Name) : rival;
    losses[loser]++;
    if (!wins) return "stalled";
    this.name = rival;
    this.ousted.push({ name: loser, above: 2 * this.extentOf(kernel) });
    return "switched";
  }

  private guess(kernel: Kernel): Name {
    const most = kernel.needsFullCover(this.state.goal) ? SPARSE_DEGREE_TO_COVER : SPARSE_DEGREE;
    return degreeOfNeighbour(kernel) <= most && !this.isAmongHubs(kernel) ? "ascent" : "separator";
  }

  /** The separator bound hardly ever loses among hubs at small k, however wide its gap, and there trials cost most. */
  private isAmongHubs(kernel: Kernel): boolean {
    if (kernel.expectedReds(this.state.goal) > MOST_TREE_REDS) return false;
    return degreeOfNeighbour(kernel) > Math.max(HUB_DEGREE, (HUB_RATIO * kernel.arcCount) / kernel.redCount);
  }

  private rivalOn(kernel: Kernel): Name {
    const { losses } = this;
    // On dense full covers the ascent is weak, and the tree is worth its cost at any size.
    const lacksAscent = this.current.fullCover && this.name !== "ascent" && losses.ascent > 0;
    const suitsTree =
      (lacksAscent || kernel.expectedReds(this.state.goal) <= MOST_TREE_REDS) && this.bounds.tree.fits(kernel);
    const rivals = NAMES.filter((name) => name !== this.name && (name !== "tree" || suitsTree));
    return rivals.reduce((first, other) => (losses[other] < losses[first] ? other : first));
  }

  private leastTrial(name: Name, kernel: Kernel): number {
    if (name === "separator") return this.usualWork;
    return (name === "tree" ? LEAST_TREE_PASSES : LEAST_ASCENT_PASSES) * this.bounds[name].passWork(kernel);
  }
}
