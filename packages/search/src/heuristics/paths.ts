// Greedy growth by whole paths: the best gain for its usage, so that a valuable red a few steps away is worth the walk.

import { fitFloats, fitInts, type Random } from "@conrbds/core";
import { FLOAT_ZERO } from "../float-zero";
import type { Limits } from "../goal";
import { LEAST_USAGE } from "../kernel/kernel";
import type { Solution } from "./solution";

/** Once some path gains, the search stops after this many arcs. */
const ARCS_PER_SEARCH = 6000;

export class PathGrower {
  private queue: Int32Array = new Int32Array(0);
  private parents: Int32Array = new Int32Array(0);
  /** The scores along the best path, which count a shared blue twice. */
  private sums: Float64Array = new Float64Array(0);
  private costs: Float64Array = new Float64Array(0);
  /** A red's depth plus `floor`; anything lower is from an earlier search. */
  private depths: Float64Array = new Float64Array(0);
  private floor = 0;
  private blueStamps: Float64Array = new Float64Array(0);
  private stamp = 0;
  private best = -1;
  private bestRatio = FLOAT_ZERO;

  /** Adds one path within the limits, and looks `depth` deep if it can choose. False if nothing gains. */
  extend(solution: Solution, limits: Limits, depth: number, noise: number, random: Random): boolean {
    const { redCount, blueCount } = solution.kernel;
    this.queue = fitInts(this.queue, redCount);
    this.parents = fitInts(this.parents, redCount);
    this.sums = fitFloats(this.sums, redCount);
    this.costs = fitFloats(this.costs, redCount);
    this.depths = fitFloats(this.depths, redCount);
    this.blueStamps = fitFloats(this.blueStamps, blueCount);
    const { parents } = this;
    const mostReds = Math.min(redCount, limits.k - solution.kernel.chosenCount) - solution.members.size;
    const most = limits.limit - solution.kernel.spent - solution.cost;
    this.best = -1;
    this.bestRatio =
      (1e-9 * (solution.kernel.reach / (blueCount + redCount))) /
      (1 + solution.kernel.totalCost / redCount + solution.kernel.surrogateMultiplier);
    let tail = this.queueFrontier(solution, most);
    const lastWork = solution.work + ARCS_PER_SEARCH;
    let length = 1;
    for (let head = 0; head < tail && length <= mostReds; length++) {
      const end = tail;
      this.judge(solution, head, end, length, noise, random);
      const canStop = this.best >= 0 && (solution.missing === 0 || solution.required[this.best]);
      if (length === mostReds || (canStop && (length >= depth || solution.work > lastWork))) break;
      tail = this.expand(solution, head, end, length + 1, most, canStop ? lastWork + ARCS_PER_SEARCH : Infinity);
      head = end;
    }
    this.floor += length + 1;
    for (let red = this.best; red >= 0; red = parents[red]) solution.add(red);
    return this.best >= 0;
  }

  /** Returns how many cost at most `most`. */
  private queueFrontier({ kernel, frontier: { items, size }, scores }: Solution, most: number): number {
    const { queue, parents, sums, costs, depths } = this;
    const { costs: ownCosts } = kernel;
    const depth = this.floor + 1;
    let tail = 0;
    for (let i = 0; i < size; i++) {
      const red = items[i];
      if (ownCosts[red] > most) continue;
      queue[tail++] = red;
      parents[red] = -1;
      sums[red] = scores[red];
      costs[red] = ownCosts[red];
      depths[red] = depth;
    }
    return tail;
  }

  private judge(solution: Solution, from: number, to: number, length: number, noise: number, random: Random): void {
    const { queue, sums, costs } = this;
    const surrogate = length * solution.kernel.surrogateMultiplier;
    for (let i = from; i < to; i++) {
      const red = queue[i];
      const usage = costs[red] + surrogate || LEAST_USAGE;
      if (sums[red] * (1 + noise) <= this.bestRatio * usage) continue;
      const factor = (1 + noise * random.float()) / usage;
      if (sums[red] * factor <= this.bestRatio) continue;
      const ratio = factor * (length === 1 ? sums[red] : sums[red] - this.overlap(solution, red));
      if (ratio <= this.bestRatio) continue;
      this.bestRatio = ratio;
      this.best = red;
    }
    solution.work += 4 * (to - from);
  }

  private overlap(solution: Solution, last: number): number {
    const { coverOffsets, coverBlues } = solution.kernel;
    const { counts, penalties } = solution;
    const { blueStamps, parents } = this;
    const stamp = ++this.stamp;
    let overlap = 0;
    for (let red = last; red >= 0; red = parents[red]) {
      for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
        const blue = coverBlues[i];
        if (blueStamps[blue] === stamp && counts[blue] === 0) overlap += penalties[blue];
        blueStamps[blue] = stamp;
      }
      solution.work += 4 + 2 * (coverOffsets[red + 1] - coverOffsets[red]);
    }
    return overlap;
  }

  private expand(solution: Solution, from: number, to: number, length: number, most: number, lastWork: number): number {
    const { offsets, targets, costs: ownCosts, surrogateMultiplier } = solution.kernel;
    const { scores } = solution;
    const { places } = solution.members;
    const { queue, parents, sums, costs, depths, floor } = this;
    const surrogate = length * surrogateMultiplier;
    let tail = to;
    for (let i = from; i < to && solution.work < lastWork; i++) {
      const red = queue[i];
      for (let arc = offsets[red], end = offsets[red + 1]; arc < end; arc++) {
        const next = targets[arc];
        const isNew = depths[next] <= floor;
        if (isNew ? places[next] >= 0 : depths[next] < floor + length) continue;
        const sum = sums[red] + scores[next];
        const cost = costs[red] + ownCosts[next];
        if (cost > most) continue;
        if (isNew) {
          depths[next] = floor + length;
          queue[tail++] = next;
        } else if (
          cost === costs[next] ? sums[next] >= sum : sums[next] * (cost + surrogate) >= sum * (costs[next] + surrogate)
        ) {
          continue;
        }
        sums[next] = sum;
        costs[next] = cost;
        parents[next] = red;
      }
      solution.work += 2 + 3 * (offsets[red + 1] - offsets[red]);
    }
    return tail;
  }
}
