// The multipliers of the relaxed-tree bound, and the steps that improve them. Blues have them as in the separator bound.
// So has each red, for being used more than once or, if it is required, not at all. The tables limit only the number of
// reds, so with costs the capacity has a multiplier too. See docs/mathematics.md#the-tree-bound.

import { FLOAT_ZERO } from "../../float-zero";
import type { Goal } from "../../goal";
import { IN, type Kernel } from "../../kernel/kernel";
import { Bundle } from "./bundle";
import { TreeState } from "./state";
import type { WeightedGraph } from "./weighted-graph";

/** How far trial multipliers may move, at first and at most: long steps progress faster and fail more often. */
const MOST_STEP = 0.35;
/** The step's change after a trial that kept half its promise, and after one that lost more than it promised. */
const GROWTH = 1.5;
const SHRINKAGE = 0.85;
/** The capacity's first multiplier, as a share of what a typical red is worth, and how readily it moves. */
const FIRST_CAPACITY_MULTIPLIER = 0.6;
const CAPACITY_SCALE = 0.5;

export class TreeMultipliers {
  readonly bundle = new Bundle();
  /** Everything must be covered. Weights then drop out, and multipliers have no scale. */
  fullCover = false;
  /** At the trial multipliers: the bound without the tree, rounded up. */
  constant = FLOAT_ZERO;
  private kernel!: Kernel;
  private state!: TreeState;
  private mostReds = 0;
  /** The capacity, as a multiple of the typical usage. */
  private capacity = FLOAT_ZERO;
  private typicalUsage = FLOAT_ZERO;
  /** The place of the capacity's multiplier, or −1. */
  private capacityAt = -1;
  private weightSum = FLOAT_ZERO;
  private multiplierSum = FLOAT_ZERO;
  /** What is minimised, at the best multipliers: the bound, or under a full cover its excess in reds. */
  private centreValue = FLOAT_ZERO;
  private centreSum = FLOAT_ZERO;
  private promised = FLOAT_ZERO;

  start(kernel: Kernel, { typicalUsage, capacityAt }: WeightedGraph, goal: Goal): void {
    const { blueCount, redCount, weights, own, marks } = kernel;
    const { bundle } = this;
    const state = kernel.stateOf(TreeState);
    this.kernel = kernel;
    this.state = state;
    this.mostReds = kernel.mostReds(goal);
    this.typicalUsage = typicalUsage;
    this.capacity = kernel.capacity(goal) / typicalUsage;
    this.capacityAt = kernel.hasCosts ? capacityAt : -1;
    this.centreValue = Infinity;
    this.weightSum = kernel.base;
    bundle.reset(capacityAt + Number(kernel.hasCosts));
    const { lower, upper, scales, trial } = bundle;
    const slack = kernel.slack(goal);
    const isCold = state.step === 0;
    if (isCold) state.step = MOST_STEP;
    for (let blue = 0; blue < blueCount; blue++) {
      lower[blue] = 0;
      upper[blue] = weights[blue] > slack ? Infinity : weights[blue];
      scales[blue] = this.fullCover ? 1 : weights[blue];
      const multiplier = isCold ? scales[blue] : state.multipliers[blue];
      trial[blue] = Math.max(0, Math.min(multiplier, upper[blue]));
      this.weightSum += weights[blue];
    }
    const typical = (kernel.reach - kernel.base) / (blueCount + redCount) || 1;
    for (let red = 0, at = blueCount; red < redCount; red++, at++) {
      const isRequired = marks[red] === IN;
      lower[at] = -Infinity;
      upper[at] = isRequired ? Infinity : 0;
      scales[at] = this.fullCover ? 1 : Math.max(own[red], typical) * (isRequired ? 4 : 1);
      trial[at] = isCold ? Number(isRequired && this.fullCover) : Math.min(state.redMultipliers[red], upper[at]);
    }
    if (kernel.hasCosts) this.startCapacity(goal);
  }

  private startCapacity(goal: Goal): void {
    const { kernel, state, capacityAt, typicalUsage } = this;
    const { lower, upper, scales, trial } = this.bundle;
    const weighted = trial.subarray(0, kernel.blueCount).reduce((sum, multiplier) => sum + multiplier, 0);
    const expectedReds = Math.max(1, kernel.expectedReds(goal));
    const worth =
      (this.fullCover ? weighted : Math.max(goal.needed - kernel.base, kernel.heaviestRed())) / expectedReds || 1;
    lower[capacityAt] = -Infinity;
    upper[capacityAt] = 0;
    scales[capacityAt] = (CAPACITY_SCALE * worth) / expectedReds;
    trial[capacityAt] = Number.isNaN(state.capacityMultiplier)
      ? -FIRST_CAPACITY_MULTIPLIER * worth
      : state.capacityMultiplier * typicalUsage;
  }

  /** What the whole capacity is refunded at the trial multipliers, with enough for charges that underflow. */
  get refund(): number {
    return this.capacityAt < 0
      ? 0
      : -this.bundle.trial[this.capacityAt] * this.capacity + this.mostReds * Number.MIN_VALUE;
  }

  /** Sets `constant`. `largestWeight` limits the rounding error of the tree's weights. */
  sumTrial(largestWeight: number): void {
    const { blueCount, redCount, weights, base } = this.kernel;
    const { trial, upper } = this.bundle;
    let constant = (this.fullCover ? 0 : base) + this.refund;
    let magnitude = constant + this.mostReds * largestWeight;
    let multiplierSum = 0;
    for (let at = 0; at < blueCount + redCount; at++) {
      const term = (at < blueCount && !this.fullCover ? weights[at] : 0) - trial[at];
      constant += term;
      magnitude += Math.abs(term);
      if (at < blueCount || upper[at] > 0) multiplierSum += trial[at];
    }
    this.multiplierSum = multiplierSum;
    this.constant = constant + 4 * (blueCount + redCount + 8) * Number.EPSILON * magnitude;
  }

  /** How far the best multipliers are from pruning the node. */
  gap(goal: Goal): number {
    return this.fullCover ? this.centreValue * this.typicalUsage : this.centreValue - goal.needed;
  }

  /** Keeps the trial multipliers if their bound is enough of what was promised. */
  judgeTrial(bound: number): void {
    const value = this.fullCover ? (bound * this.capacity) / this.multiplierSum : bound;
    const gain = this.centreValue - value;
    const isFirst = this.centreValue === Infinity;
    if (isFirst || gain > 0.1 * this.promised) {
      if (!isFirst && gain > 0.5 * this.promised) this.scaleStep(GROWTH);
      this.centreValue = value;
      // Dinkelbach (1967): to lower a ratio, lower the numerator less the ratio times the denominator.
      this.moveCentre(this.fullCover ? 1 + bound / this.multiplierSum : 1);
    } else if (gain < -this.promised) {
      this.scaleStep(SHRINKAGE);
    }
  }

  proposeTrial(goal: Goal): void {
    const gap = this.fullCover ? this.centreValue : this.gap(goal);
    const unit = this.fullCover ? this.centreSum / this.capacity : 1;
    const predicted = this.bundle.propose(this.state.step, 0.02 * gap * unit);
    this.promised = this.fullCover ? -predicted / unit : this.centreValue - this.weightSum - predicted;
  }

  private scaleStep(factor: number): void {
    this.state.step = Math.min(MOST_STEP, this.state.step * factor);
  }

  private moveCentre(demand: number): void {
    const { blueCount, redCount } = this.kernel;
    const { multipliers: blueMultipliers, redMultipliers } = this.state;
    const { centre, trial, demands, upper } = this.bundle;
    this.centreSum = this.multiplierSum;
    for (let blue = 0; blue < blueCount; blue++) {
      blueMultipliers[blue] = centre[blue] = trial[blue];
      demands[blue] = demand;
    }
    for (let red = 0; red < redCount; red++) {
      redMultipliers[red] = centre[blueCount + red] = trial[blueCount + red];
      demands[blueCount + red] = upper[blueCount + red] > 0 ? demand : 1;
    }
    if (this.capacityAt < 0) return;
    centre[this.capacityAt] = trial[this.capacityAt];
    demands[this.capacityAt] = this.capacity;
    this.state.capacityMultiplier = trial[this.capacityAt] / this.typicalUsage;
  }
}
