// Grows long paths towards rich ground, which a greedy step cannot see. A best-first search spreads from the selection, and
// a red costs multiplier · usage less what it adds to its path. Costs can be negative, so paths need not be the best.
import { fitFloats, fitInts, IndexedHeap, type Steps } from "@conrbds/core";
import { fitHeap } from "@conrbds/core/internal";
import { rateOf } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import type { Solution } from "./solution";

/** A red's gain leaves out what this many reds before it cover. More is truer, and slower. */
const MEMORY = 3;
/** Searches in one growth. Each sees the paths of those before it, and gets less far. */
const SEARCHES = 6;
/** The share of its gain that a path must have kept. Lower takes more paths from one search, and worse ones. */
const INTACT = 0.92;

export class LongPaths {
  private waiting = new IndexedHeap(0);
  private parents: Int32Array = new Int32Array(0);
  private pathUsages: Float64Array = new Float64Array(0);
  private gains: Float64Array = new Float64Array(0);
  /** `search` for a red that has been reached, and one more once it is settled. */
  private states: Float64Array = new Float64Array(0);
  private search = 0;
  private blueStamps: Float64Array = new Float64Array(0);
  private stamp = 0;

  constructor(
    private readonly state: SearchState,
    private readonly solution: Solution,
  ) {}

  /** Adds paths until the usage is `limit` or more, or nothing gains, or `allowance` work is spent. */
  *grow(limit: number, allowance: number): Steps<void> {
    const { meter } = this.state;
    const { solution } = this;
    const { kernel } = solution;
    this.waiting = fitHeap(this.waiting, kernel.redCount);
    this.parents = fitInts(this.parents, kernel.redCount);
    this.pathUsages = fitFloats(this.pathUsages, kernel.redCount);
    this.gains = fitFloats(this.gains, kernel.redCount);
    this.states = fitFloats(this.states, kernel.redCount);
    this.blueStamps = fitFloats(this.blueStamps, kernel.blueCount);
    for (let left = SEARCHES; left > 0 && solution.usage < limit; left--) {
      const multiplier = (solution.covered - kernel.base) / Math.max(1, solution.usage);
      const tips = this.spread(multiplier, allowance / SEARCHES);
      const { gains, pathUsages } = this;
      const merit = (red: number): number => rateOf(gains[red], pathUsages[red]);
      const share = solution.usage + (limit - solution.usage) / left;
      solution.work += 40 * tips.length;
      for (const tip of tips.sort((a, b) => merit(b) - merit(a))) {
        if (solution.usage >= share) break;
        this.addIfUntouched(tip);
      }
      if (meter.spend(solution.takeWork())) yield;
    }
  }

  /** Returns the reds that were settled. */
  private spread(multiplier: number, allowance: number): number[] {
    const { solution, waiting, parents, pathUsages, gains, states, blueStamps } = this;
    const { frontier, scores, members, counts, penalties } = solution;
    const { offsets, targets, coverOffsets, coverBlues, usages } = solution.kernel;
    this.search += 2;
    const { search } = this;
    const tips: number[] = [];
    for (let i = 0; i < frontier.size; i++) {
      const red = frontier.items[i];
      parents[red] = -1;
      pathUsages[red] = usages[red];
      gains[red] = scores[red];
      states[red] = search;
      waiting.push(red, multiplier * usages[red] - scores[red]);
    }
    let work = 0;
    while (waiting.size > 0 && work < allowance) {
      const red = waiting.pop();
      const stamp = ++this.stamp;
      states[red] = search + 1;
      tips.push(red);
      for (let at = red, left = MEMORY; at >= 0 && left > 0; at = parents[at], left--) {
        for (let i = coverOffsets[at]; i < coverOffsets[at + 1]; i++) blueStamps[coverBlues[i]] = stamp;
        work += 10 + coverOffsets[at + 1] - coverOffsets[at];
      }
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
        const next = targets[arc];
        if (states[next] > search || members.has(next) || frontier.has(next)) continue;
        const least =
          states[next] < search
            ? -Infinity
            : gains[next] + multiplier * (pathUsages[red] + usages[next] - pathUsages[next]);
        let gain = gains[red] + scores[next];
        if (gain <= least) continue;
        for (let i = coverOffsets[next]; i < coverOffsets[next + 1]; i++) {
          if (blueStamps[coverBlues[i]] === stamp && counts[coverBlues[i]] === 0) gain -= penalties[coverBlues[i]];
        }
        work += 15 + 2 * (coverOffsets[next + 1] - coverOffsets[next]);
        if (gain <= least) continue;
        parents[next] = red;
        pathUsages[next] = pathUsages[red] + usages[next];
        gains[next] = gain;
        states[next] = search;
        waiting.push(next, multiplier * pathUsages[next] - gain);
      }
      work += 40 + 4 * (offsets[red + 1] - offsets[red]);
    }
    waiting.clear();
    solution.work += work + 15 * frontier.size;
    return tips;
  }

  /** Adds a tip's path, unless the paths that were added since the search have taken much of its gain. */
  private addIfUntouched(tip: number): void {
    const { solution, parents, gains } = this;
    const path: number[] = [];
    for (let red = tip; red >= 0 && !solution.members.has(red); red = parents[red]) path.push(red);
    const usage = path.reduce((sum, red) => sum + solution.kernel.usages[red], 0);
    if (2 * usage <= this.pathUsages[tip]) return;
    const gain = solution.jointScore(path, path.length);
    const worth = INTACT * (gains[tip] / this.pathUsages[tip]) * usage;
    if (gain > 0 && gain >= worth) for (const at of path) solution.add(at);
  }
}
