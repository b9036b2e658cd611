// The Lagrangian relaxation that carries the separator bound's proof. With a price on every blue and cut, a red has a
// score, and no selection covers more than a constant plus a knapsack of the scores. That holds for any prices within their
// limits, so whatever finds them need not be exact.

import { fitFloats } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";
import type { Goal } from "../../goal";
import { FREE, type Kernel } from "../../kernel/kernel";
import { EssentialCover } from "../../reductions/implied";
import { ALWAYS } from "../cuts";
import { Knapsack } from "./knapsack";
import { SeparatorState } from "./state";

export class Relaxation {
  kernel!: Kernel;
  state!: SeparatorState;
  readonly cover = new EssentialCover();
  readonly knapsack = new Knapsack();
  /** The load that free reds may have, and what is usual for one. */
  room = FLOAT_ZERO;
  usualLoad = FLOAT_ZERO;
  /** A blue heavier than this must be covered, so its price has no upper limit. */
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
    this.room = Math.max(0, kernel.freeRoom(goal));
    this.usualLoad = kernel.usualLoad(goal);
    this.slack = kernel.slack(goal);
    this.fullCover = kernel.needsFullCover(goal);
    this.scores = fitFloats(this.scores, kernel.redCount);
  }

  priceLimit(blue: number): number {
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
    knapsack.fill(kernel, this.scores, this.room);
    const terms = kernel.blueCount + this.state.cuts.count + 2 * knapsack.count + 8;
    this.value = this.constant + knapsack.sum + 2 * terms * Number.EPSILON * (this.magnitude + knapsack.sum);
  }

  private chargeBlues(): void {
    const { fullCover } = this;
    const { blueCount, weights } = this.kernel;
    const { prices } = this.state;
    for (let blue = 0; blue < blueCount; blue++) {
      prices[blue] = prices[blue] > 0 ? Math.min(prices[blue], this.priceLimit(blue)) : 0;
      const term = (fullCover ? 0 : weights[blue]) - prices[blue];
      this.constant += term;
      this.magnitude += Math.abs(term);
    }
  }

  private scoreCuts(): void {
    const { scores } = this;
    const { count, prices, offsets, members, heads } = this.state.cuts;
    for (let cut = 0; cut < count; cut++) {
      const price = prices[cut];
      if (!(price > 0)) continue;
      for (let i = offsets[cut], end = offsets[cut + 1]; i < end; i++) scores[members[i]] += price;
      if (heads[cut] === ALWAYS) this.constant -= price;
      else scores[heads[cut]] -= price;
      this.magnitude += 2 * price;
    }
  }

  private scoreBlues(): void {
    const { redCount, own, marks } = this.kernel;
    const { prices } = this.state;
    const { offsets, blues } = this.cover;
    const { scores, fullCover } = this;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] !== FREE) continue;
      let score = fullCover ? 0 : own[red];
      for (let i = offsets[red], end = offsets[red + 1]; i < end; i++) score += prices[blues[i]];
      scores[red] = score;
    }
  }
}
