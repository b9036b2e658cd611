// The stack of the cover search. Each level has its open rows, each with a multiplier, and a column scores those of its
// rows. `capacity` columns cannot hit every row if the best `capacity` scores add up to less than the multipliers do.
// The scores are sums of whole numbers below 2^15, so that test is exact. Multipliers move by deflected subgradient steps
// (Camerini, Fratta and Maffioli 1975) of Polyak's length. See docs/mathematics.md#the-cover-search.

import { fitFloats, fitInts } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";
import type { CoverTable } from "./table";

/** The finest scale for the multipliers at which 16-bit scores cannot overflow. */
const MULTIPLIER_TOTAL = 26_000;
/** The newest subgradient's share of a step. Less damps zigzags, and turns more slowly. */
const DEFLECTION = 0.6;
/** The share of the gap that a step aims to close: speed against overshooting. */
const STEP = 0.8;
/** Steps aim this many reds below the point of pruning. */
const OVERSHOOT = 0.1;

export class CoverLevels {
  /** After `relax`: the best gap that it saw, in reds. */
  gap = FLOAT_ZERO;
  work = 0;
  /** Level d has the places from d · height on, in these two. */
  private rows: Int32Array = new Int32Array(0);
  private multipliers: Float64Array = new Float64Array(0);
  private counts: Int32Array = new Int32Array(0);
  private totals: Int32Array = new Int32Array(0);
  private directions: Float64Array = new Float64Array(0);
  private topSum = 0;

  constructor(private readonly table: CoverTable) {}

  start(capacity: number): void {
    const { table } = this;
    const { height, width, rowCount, routines } = table;
    this.rows = fitInts(this.rows, (capacity + 1) * height);
    this.multipliers = fitFloats(this.multipliers, (capacity + 1) * height);
    this.counts = fitInts(this.counts, capacity + 1);
    this.totals = fitInts(this.totals, capacity + 1);
    this.directions = fitFloats(this.directions, height);
    this.counts[0] = rowCount;
    let total = 0;
    for (let row = 0; row < rowCount; row++) {
      this.rows[row] = row;
      this.multipliers[row] = 1 / (1 + routines.countAlive(row * width, table.deadAt(0), width));
      total += this.multipliers[row];
    }
    this.rescore(0, MULTIPLIER_TOTAL / total);
  }

  /** No blue is open, and there is one piece at most. */
  isComplete(depth: number): boolean {
    const count = this.counts[depth];
    return count === 0 || (count === 1 && this.rows[depth * this.table.height] >= this.table.blueCount);
  }

  kill(depth: number, red: number): void {
    const { table } = this;
    table.bytes[table.deadAt(depth) + red] = table.shorts[(table.scoresAt(depth) >> 1) + red] = -1;
  }

  /** Makes the next level by taking `red`, which must have been killed. The new piece's row is filled by `join`. */
  descend(depth: number, red: number): void {
    const { table, rows, multipliers } = this;
    const { height, width, bytes, ints } = table;
    const column = table.columns + red * height;
    let end = (depth + 1) * height;
    let term = table.terms >> 2;
    let total = this.totals[depth];
    for (let at = depth * height, last = at + this.counts[depth]; at < last; at++) {
      const row = rows[at];
      const hit = bytes[column + row];
      const multiplier = multipliers[at];
      // Written to both lists and kept in one, since a branch here would be unpredictable.
      rows[end] = row;
      multipliers[end] = multiplier;
      end += 1 + hit;
      ints[term] = row * width;
      ints[term + 1] = -(multiplier | 0);
      term -= 2 * hit;
      total -= multiplier & hit;
    }
    rows[end] = table.rowCount + depth;
    multipliers[end] = 0;
    this.counts[depth + 1] = end + 1 - (depth + 1) * height;
    this.totals[depth + 1] = total;
    const dead = table.deadAt(depth);
    const termCount = (term - (table.terms >> 2)) >> 1;
    table.routines.addRows(table.scoresAt(depth + 1), table.scoresAt(depth), dead, table.terms, termCount, width);
    for (let from = dead >> 2, to = table.deadAt(depth + 1) >> 2, i = 0; i < width >> 2; i++)
      ints[to + i] = ints[from + i];
    this.work += 60 + 2 * this.counts[depth] + (termCount * width) / 16;
  }

  join(depth: number, red: number): void {
    const { table } = this;
    const from = depth * table.height;
    table.join(table.rowCount + depth, red, this.rows, from, from + this.counts[depth]);
    this.work += table.width;
  }

  /** False if the level is pruned. Otherwise kills the columns that score too little. */
  survives(depth: number, capacity: number): boolean {
    if (capacity <= 0) return false;
    const { table } = this;
    const { routines, top, width } = table;
    const scores = table.scoresAt(depth);
    this.topSum = routines.selectTop(top, capacity, scores, width);
    this.work += width / 4 + 6 * capacity;
    const excess = this.topSum - this.totals[depth];
    if (excess < 0) return false;
    const least = (table.ints[(top >> 2) + capacity - 1] >> 16) - excess;
    if (least > 0) routines.killBelow(table.deadAt(depth), scores, least, width);
    return true;
  }

  /** Subgradient steps, after `survives`. False if the level is pruned. */
  relax(depth: number, capacity: number, steps: number): boolean {
    this.gap = Infinity;
    for (let step = 0; ; step++) {
      const gap = this.topSum > 0 ? ((this.topSum - this.totals[depth]) * capacity) / this.topSum : capacity;
      if (gap < this.gap) this.gap = gap;
      if (step >= steps) return true;
      this.moveMultipliers(depth, capacity, step === 0 ? 1 : DEFLECTION, (STEP * (gap + OVERSHOOT)) / capacity);
      if (!this.survives(depth, capacity)) return false;
    }
  }

  private moveMultipliers(depth: number, capacity: number, deflection: number, share: number): void {
    const { table, rows, multipliers, directions } = this;
    const { bytes, hits, height } = table;
    table.routines.countHits(hits, table.top, capacity, table.columns, height);
    const first = depth * height;
    const count = this.counts[depth];
    let weighted = 0;
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < count; i++) {
      const direction = deflection * (1 - bytes[hits + rows[first + i]]) + (1 - deflection) * directions[i];
      directions[i] = direction;
      weighted += direction * multipliers[first + i];
      sum += direction;
      squares += direction * direction;
    }
    // Multipliers have no scale, so a step along them is wasted.
    const mean = weighted / (this.totals[depth] + count);
    const length = (share * (this.topSum + count)) / (squares - 2 * mean * sum + count * mean * mean + 1);
    let total = 0;
    for (let i = 0; i < count; i++) {
      const multiplier = multipliers[first + i] + length * (directions[i] - mean);
      multipliers[first + i] = (multiplier + Math.abs(multiplier)) / 2;
      total += multipliers[first + i];
    }
    this.rescore(depth, total > 0 ? MULTIPLIER_TOTAL / total : 0);
  }

  private rescore(depth: number, scale: number): void {
    const { table, rows, multipliers } = this;
    const { ints, width, height } = table;
    const count = this.counts[depth];
    let total = 0;
    for (let at = depth * height, last = at + count, term = table.terms >> 2; at < last; at++, term += 2) {
      multipliers[at] *= scale;
      const multiplier = multipliers[at] | 0;
      ints[term] = rows[at] * width;
      ints[term + 1] = multiplier;
      total += multiplier;
    }
    this.totals[depth] = total;
    table.routines.addRows(table.scoresAt(depth), table.zeros, table.deadAt(depth), table.terms, count, width);
    this.work += 40 + count * (5 + width / 32);
  }

  /** The mask of the open row with the fewest live columns. */
  narrowestRow(depth: number): number {
    const { table, rows } = this;
    const { routines, width, height } = table;
    const dead = table.deadAt(depth);
    let best = 0;
    let fewest = width + 1;
    for (let at = depth * height, last = at + this.counts[depth]; at < last && fewest > 0; at++) {
      const count = routines.countAlive(rows[at] * width, dead, width);
      if (count >= fewest) continue;
      fewest = count;
      best = rows[at] * width;
    }
    this.work += this.counts[depth] * (6 + width / 32);
    return best;
  }
}
