// A blue's own multiplier and those of its cuts share one limit, its weight. In the bundle's dual that makes the blue's
// demand a variable: the share of it that is covered, at which the multipliers just use up the weight.
import { fitFloats, fitInts } from "@conrbds/core";

/** What is needed of the bundle. */
interface Dual {
  readonly demands: Float64Array;
  readonly trial: Float64Array;
  readonly mixture: Float64Array;
  work: number;
  multiplierAt(at: number, use: number): number;
}

/** Each halves the error in a demand. That error weakens the bound a little, and never breaks it. */
const BISECTIONS = 10;

export class SharedLimits {
  count = 0;
  /** The first multiplier of each group, and its limit. `next` links the others, and ends in −1. */
  private firsts: Int32Array = new Int32Array(0);
  private limits: Float64Array = new Float64Array(0);
  private next: Int32Array = new Int32Array(0);

  reset(dimension: number): void {
    this.count = 0;
    this.next = fitInts(this.next, dimension).fill(-1, 0, dimension);
  }

  add(first: number, limit: number, other: number): void {
    if (this.next[first] < 0) {
      this.firsts = fitInts(this.firsts, this.count + 1);
      this.limits = fitFloats(this.limits, this.count + 1);
      this.firsts[this.count] = first;
      this.limits[this.count++] = limit;
    }
    this.next[other] = this.next[first];
    this.next[first] = other;
  }

  /** By how much the groups' multipliers exceed their limits. */
  overrun(multipliers: Float64Array): number {
    let overrun = 0;
    for (let group = 0; group < this.count; group++) {
      let sum = 0;
      for (let at = this.firsts[group]; at >= 0; at = this.next[at]) sum += multipliers[at];
      overrun += Math.max(0, sum - this.limits[group]);
    }
    return overrun;
  }

  /** Sets the groups' demands and trial multipliers for the present mixture. Returns the weight left uncovered. */
  level(bundle: Dual): number {
    let uncovered = 0;
    for (let group = 0; group < this.count; group++) {
      const limit = this.limits[group];
      let low = 0;
      let high = 1;
      if (this.multiplierAt(bundle, group, 1) <= limit) continue;
      for (let i = 0; i < BISECTIONS; i++) {
        if (this.multiplierAt(bundle, group, (low + high) / 2) > limit) high = (low + high) / 2;
        else low = (low + high) / 2;
      }
      this.multiplierAt(bundle, group, low);
      uncovered += limit * (1 - low);
      bundle.work += 8 * BISECTIONS;
    }
    return uncovered;
  }

  private multiplierAt(bundle: Dual, group: number, demand: number): number {
    let sum = 0;
    for (let at = this.firsts[group]; at >= 0; at = this.next[at]) {
      bundle.demands[at] = demand;
      bundle.trial[at] = bundle.multiplierAt(at, bundle.mixture[at]);
      sum += bundle.trial[at];
    }
    return sum;
  }
}
