// Ways to grow a solution in about linear time, however large it is: greedily, or towards given reds by the shortest-path
// heuristic for Steiner trees (Takahashi and Matsuyama 1980; docs/mathematics.md#bibliography).
import { fitFloats, fitInts, IndexedHeap, type Steps } from "@conrbds/core";
import { fitHeap, placeIn } from "@conrbds/core/internal";
import { rateOf } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import type { Solution } from "./solution";

export class Growth {
  private waiting = new IndexedHeap(0);
  private distances: Float64Array = new Float64Array(0);
  private parents: Int32Array = new Int32Array(0);

  constructor(
    private readonly state: SearchState,
    private readonly solution: Solution,
  ) {}

  private emptyHeap(): IndexedHeap {
    this.waiting = fitHeap(this.waiting, this.solution.kernel.redCount);
    return this.waiting;
  }

  /** Adds the neighbour that gains most for its usage, up to a usage of `limit` or until no more coverage is of use. */
  greedily(limit: number): Steps<void> {
    const { goal } = this.state;
    const { scores, kernel } = this.solution;
    return this.follow(
      (red) => rateOf(scores[red], kernel.usages[red]),
      limit,
      goal.question === "most" ? kernel.reach : goal.needed,
    );
  }

  /** Adds the neighbour of the highest rank, but none below 0. A red's rank may only fall as the solution grows. */
  *follow(rankOf: (red: number) => number, limit: number, enough = Infinity): Steps<void> {
    const { solution } = this;
    const { kernel, members, frontier } = solution;
    const { offsets, targets, usages } = kernel;
    const waiting = this.emptyHeap();
    const offer = (red: number): void => {
      // Running sums of inexact weights can end a hair below 0.
      if (rankOf(red) > -1) waiting.push(red, -rankOf(red));
    };
    if (!kernel.rooted && members.size === 0) {
      let best = 0;
      for (let red = 1; red < kernel.redCount; red++) if (rankOf(red) > rankOf(best)) best = red;
      waiting.push(best, -rankOf(best));
      solution.work += 2 * kernel.redCount;
    }
    for (let i = 0; i < frontier.size; i++) offer(frontier.items[i]);
    solution.work += 4 * frontier.size;
    while (waiting.size > 0 && solution.usage < limit && solution.covered < enough) {
      const red = waiting.pop();
      if (solution.usage + usages[red] > Math.ceil(limit) && (kernel.rooted || members.size > 0)) continue;
      // A stale rank can wait until it comes to the top.
      if (waiting.size > 0 && -rankOf(red) > waiting.leastKey) {
        offer(red);
        solution.work += 20;
        continue;
      }
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
        if (!members.has(targets[arc]) && !frontier.has(targets[arc])) offer(targets[arc]);
      }
      solution.add(red);
      if (this.state.meter.spend(50 + 2 * solution.takeWork())) yield;
    }
  }

  /** Joins the required reds and, up to a usage of `limit`, those of a selection in indices of the instance. */
  *join(selection: readonly number[] = [], limit = Infinity): Steps<void> {
    const { solution } = this;
    const { kernel, members, frontier, required } = solution;
    const { redCount, origins, offsets, targets, usages } = kernel;
    const wanted = new Set(selection.map((red) => placeIn(origins, 0, redCount, red)));
    for (const red of wanted) if (red < 0 || members.has(red)) wanted.delete(red);
    if (wanted.size === 0 && solution.missing === 0) return;
    const waiting = this.emptyHeap();
    this.distances = fitFloats(this.distances, redCount).fill(Infinity, 0, redCount);
    this.parents = fitInts(this.parents, redCount);
    const { distances, parents } = this;
    const reach = (red: number, parent: number): void => {
      const before = parent < 0 ? 0 : distances[parent];
      const distance = before + usages[red];
      if (distance >= distances[red] || members.has(red)) return;
      distances[red] = distance;
      parents[red] = parent;
      waiting.push(red, wanted.has(red) || required[red] ? before - 0.5 : distance);
    };
    if (!kernel.rooted && members.size === 0) reach([...wanted][0], -1);
    for (let i = 0; i < frontier.size; i++) reach(frontier.items[i], -1);
    solution.work += redCount + 20 * (frontier.size + selection.length);
    while (waiting.size > 0 && (solution.missing > 0 || (wanted.size > 0 && solution.usage < limit))) {
      const red = waiting.pop();
      if (required[red] || (wanted.has(red) && solution.usage < limit)) {
        const path: number[] = [];
        for (let at = red; at >= 0 && !members.has(at); at = parents[at]) path.push(at);
        for (const at of path) solution.add(at);
        for (const at of path) {
          wanted.delete(at);
          for (let arc = offsets[at]; arc < offsets[at + 1]; arc++) reach(targets[arc], -1);
        }
      } else if (!members.has(red)) {
        for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) reach(targets[arc], red);
      }
      if (this.state.meter.spend(40 + 6 * (offsets[red + 1] - offsets[red]) + solution.takeWork())) yield;
    }
  }
}
