// The Lagrangian relaxation that carries the separator bound's proof. With a multiplier on every blue and cut, a red has
// a score, and no selection covers more than a constant plus a knapsack of the scores. That holds for any multipliers
// within their limits, so whatever finds them need not be exact. See docs/mathematics.md#the-separator-bound.

import { fitFloats } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";
import type { Goal } from "../../goal";
import { FREE, type Kernel } from "../../kernel/kernel";
import { EssentialCover } from "../../reductions/implied";
import { ALWAYS } from "./cuts";
import { Knapsack } from "./knapsack";
import { SeparatorState } from "./state";

export class Relaxation {
  kernel!: Kernel;
  state!: SeparatorState;
  readonly cover = new EssentialCover();
  readonly knapsack = new Knapsack();
  /** The usage that free reds may have, and what is typical of one. */
  capacity = FLOAT_ZERO;
  typicalUsage = FLOAT_ZERO;
  /** A blue heavier than this must be covered, so its multiplier has no upper limit. */
  slack = FLOAT_ZERO;
  /** Everything must be covered. Weights then drop out, and the claim to prove is that the value is below 0. */
  fullCover = false;
  scores: Float64Array = new Float64Array(0);
  /** The constant plus the knapsack, rounded up. */
  value = FLOAT_ZERO;
  private constant = FLOAT_ZERO;
  /** The sizes of the constant's terms, for the rounding margin. */
  private magnitude = FLOAT_ZERO;

  prepare(kernel: Kernel, goal: Goal): void {
    this.kernel = kernel;
    this.state = kernel.stateOf(SeparatorState);
    this.capacity = Math.max(0, kernel.freeCapacity(goal));
    this.typicalUsage = kernel.typicalUsage(goal);
    this.slack = kernel.slack(goal);
    this.fullCover = kernel.needsFullCover(goal);
    this.scores = fitFloats(this.scores, kernel.redCount);
  }

  multiplierLimit(blue: number): number {
    return this.kernel.weights[blue] > this.slack ? Infinity : this.kernel.weights[blue];
  }

  /** How far the value is above what a better selection needs. Below 0, there is none. */
  excess(goal: Goal): number {
    return this.fullCover ? this.value : this.value - goal.needed;
  }

  evaluate(): void {
    const { kernel, knapsack } = this;
    this.constant = this.magnitude = this.fullCover ? 0 : kernel.base;
    this.chargeBlues();
    this.scoreBlues();
    this.scoreCuts();
    knapsack.fill(kernel, this.scores, this.capacity);
    const terms = kernel.blueCount + this.state.cuts.count + 2 * knapsack.count + 8;
    this.value = this.constant + knapsack.sum + 2 * terms * Number.EPSILON * (this.magnitude + knapsack.sum);
  }

  private chargeBlues(): void {
    const { fullCover } = this;
    const { blueCount, weights } = this.kernel;
    const { multipliers } = this.state;
    for (let blue = 0; blue < blueCount; blue++) {
      multipliers[blue] = multipliers[blue] > 0 ? Math.min(multipliers[blue], this.multiplierLimit(blue)) : 0;
      const term = (fullCover ? 0 : weights[blue]) - multipliers[blue];
      this.constant += term;
      this.magnitude += Math.abs(term);
    }
  }

  private scoreCuts(): void {
    const { scores } = this;
    const { count, multipliers, offsets, members, heads } = this.state.cuts;
    for (let cut = 0; cut < count; cut++) {
      const multiplier = multipliers[cut];
      if (!(multiplier > 0)) continue;
      for (let i = offsets[cut], end = offsets[cut + 1]; i < end; i++) scores[members[i]] += multiplier;
      if (heads[cut] === ALWAYS) this.constant -= multiplier;
      else scores[heads[cut]] -= multiplier;
      this.magnitude += 2 * multiplier;
    }
  }

  private scoreBlues(): void {
    const { redCount, own, marks } = this.kernel;
    const { multipliers } = this.state;
    const { offsets, blues } = this.cover;
    const { scores, fullCover } = this;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] !== FREE) continue;
      let score = fullCover ? 0 : own[red];
      for (let i = offsets[red], end = offsets[red + 1]; i < end; i++) score += multipliers[blues[i]];
      scores[red] = score;
    }
  }
}
