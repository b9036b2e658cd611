// Chooses the red to branch on by pseudo-costs (Bénichou and others 1971; docs/mathematics.md#bibliography). The bound
// proposes a merit for each red; what branching on it has achieved before, against that promise, corrects the merit.

import type { Bound } from "../bounds/bound";
import { FREE, type Kernel } from "../kernel/kernel";
import type { SearchNode } from "../kernel/node";

/** Records that a job carries: better first branchings against a longer message. */
const MOST_SAVED = 300;
/** Just above 1, so that of two reds taken whole the more important is still preferred. */
const DECIDED = 1.02;

export class PseudoCosts {
  /** By red of the instance, for each side: the sum of the falls achieved, and of those promised. */
  private readonly history = new Map<number, Float64Array>();
  private readonly totals = new Float64Array(4);
  private count = 0;

  /** The totals as [count, …], then the most-used records as [red, …]. */
  save(): number[][] {
    const records = Array.from(this.history, ([origin, record]) => [origin, ...record]);
    records.sort((a, b) => b[2] + b[4] - a[2] - a[4]);
    return [[this.count, ...this.totals], ...records.slice(0, MOST_SAVED)];
  }

  load([[count, ...totals] = [0], ...records]: number[][]): void {
    this.count = count;
    this.totals.fill(0).set(totals.slice(0, 4));
    this.history.clear();
    for (const [origin, ...record] of records) this.history.set(origin, Float64Array.from(record));
  }

  /** Adds what another pseudoCosts learned between two saves. */
  absorb(before: number[][], after: number[][]): void {
    const [[countBefore, ...totalsBefore] = [0], ...recordsBefore] = before;
    const [[count, ...totals] = [0], ...records] = after;
    const known = new Map(recordsBefore.map(([origin, ...record]) => [origin, record]));
    const add = (sums: Float64Array, now: number[], then: number[] = []): void => {
      for (let at = 0; at < sums.length; at++) sums[at] += Math.max(0, now[at] - (then[at] ?? 0)) || 0;
    };
    this.count += Math.max(0, count - countBefore) || 0;
    add(this.totals, totals, totalsBefore);
    for (const [origin, ...record] of records) add(this.recordOf(origin), record, known.get(origin));
  }

  private recordOf(origin: number): Float64Array {
    const record = this.history.get(origin) ?? new Float64Array(4);
    this.history.set(origin, record);
    return record;
  }

  /** −1 if no red is free. */
  choose(kernel: Kernel, bound: Bound): number {
    const { fractions } = bound;
    let best = -1;
    let bestMerit = 0;
    for (let red = 0; red < kernel.redCount; red++) {
      if (kernel.marks[red] !== FREE || (best >= 0 && !(fractions[red] > 0))) continue;
      const fraction = Math.min(1, fractions[red]);
      const doubt = kernel.rooted ? (DECIDED - fraction) * this.correction(kernel.origins[red]) : 1;
      const merit = fraction * doubt * bound.importance(kernel, red);
      if (best >= 0 && !(merit > bestMerit)) continue;
      best = red;
      bestMerit = merit;
    }
    return best;
  }

  private correction(origin: number): number {
    const record = this.history.get(origin);
    if (!record) return 1;
    const { totals, count } = this;
    let correction = 1;
    for (let at = 0; at < 4; at += 2) {
      const usual = totals[at] / totals[at + 1];
      // One branching of the usual kind is mixed in, since a single result is mostly chance.
      const prior = totals[at + 1] / count;
      if (usual > 0) correction *= (record[at] / usual + prior) / (record[at + 1] + prior);
    }
    return correction;
  }

  expect(node: SearchNode, child: SearchNode, red: number, bound: Bound): void {
    const { kernel } = node;
    const fraction = Math.min(1, bound.fractions[red]);
    const scale = Math.sqrt(bound.importance(kernel, red));
    for (let side = 0; side < 2; side++) {
      const { pending } = side ? child : node;
      pending.origin = kernel.rooted ? kernel.origins[red] : -1;
      pending.side = side;
      pending.gap = bound.gap;
      pending.promise = scale * (side ? DECIDED - fraction : fraction);
    }
  }

  /** `gap` is what the node has now, and 0 if it was pruned. */
  learn({ pending }: SearchNode, gap: number): void {
    const { origin, side, promise } = pending;
    pending.origin = -1;
    const fall = Math.max(0, pending.gap - gap);
    if (origin < 0 || !Number.isFinite(fall + promise)) return;
    const record = this.recordOf(origin);
    record[2 * side] += fall;
    record[2 * side + 1] += promise;
    this.totals[2 * side] += fall;
    this.totals[2 * side + 1] += promise;
    this.count += 0.5;
  }
}
