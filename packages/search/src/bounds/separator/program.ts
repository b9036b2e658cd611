// The part of the linear program that is worth iterating on: the reds that are in use or nearly pay, as columns,
// and the blues and cuts that they meet, as rows. Row i asks that its columns add up to `demands[i]`.
import { fitFloats, fitInts } from "@conrbds/core";
import { FREE } from "../../kernel/kernel";
import { ActiveRows } from "./active-rows";
import { ALWAYS } from "./cuts";
import type { Relaxation } from "./relaxation";

/** Scores are ranked in a histogram in place of a sort. Fewer buckets admit more reds than were asked for. */
const BUCKETS = 64;

function countUnused(histogram: Int32Array, { kernel, state, scores }: Relaxation, perScore: number): void {
  const { redCount, marks, usages } = kernel;
  const { fractions } = state;
  for (let red = 0; red < redCount; red++) {
    if (marks[red] !== FREE || fractions[red] > 0) continue;
    const bucket = (scores[red] / usages[red]) * perScore;
    if (bucket >= 1) histogram[Math.min(BUCKETS, bucket) | 0]++;
  }
}

export class Program {
  columnCount = 0;
  rowCount = 0;
  /** Column j is +1 in `rows[starts[j]]` up to `splits[j]`, and −1 from there up to `starts[j + 1]`. */
  starts: Int32Array = new Int32Array(1);
  splits: Int32Array = new Int32Array(0);
  rows: Int32Array = new Int32Array(0);
  gains: Float64Array = new Float64Array(0);
  /** As multiples of the typical usage. */
  usages: Float64Array = new Float64Array(0);
  fractions: Float64Array = new Float64Array(0);
  demands: Float64Array = new Float64Array(0);
  limits: Float64Array = new Float64Array(0);
  multipliers: Float64Array = new Float64Array(0);
  rowSizes: Int32Array = new Int32Array(0);
  reds: Int32Array = new Int32Array(0);
  readonly open = new ActiveRows();
  private columns: Int32Array = new Int32Array(0);
  /** The blue of each row, or the number of blues plus its cut. */
  private sources: Int32Array = new Int32Array(0);
  private rowOfSource: Int32Array = new Int32Array(0);
  private cursors: Int32Array = new Int32Array(0);
  private readonly histogram = new Int32Array(BUCKETS + 1);

  get entryCount(): number {
    return this.starts[this.columnCount];
  }

  /** Takes the reds in use and about `newcomers` of the best-scoring others. */
  load(relaxation: Relaxation, newcomers: number): void {
    this.chooseColumns(relaxation, newcomers);
    this.open.build(relaxation, this);
    this.countEntries(relaxation);
    this.chooseRows(relaxation);
    this.fillColumns(relaxation);
  }

  store({ kernel, state }: Relaxation): void {
    const { blueCount } = kernel;
    const { cuts } = state;
    for (let column = 0; column < this.columnCount; column++)
      state.fractions[this.reds[column]] = this.fractions[column];
    for (let row = 0; row < this.rowCount; row++) {
      const source = this.sources[row];
      if (source < blueCount) state.multipliers[source] = this.multipliers[row];
      else cuts.multipliers[source - blueCount] = this.multipliers[row];
    }
  }

  /** A score / usage that about `count` of the unused reds reach. */
  private admissionScore(relaxation: Relaxation, count: number): number {
    const { kernel } = relaxation;
    const { lastTaken } = relaxation.knapsack;
    if (!(lastTaken > 0)) return -Infinity;
    const histogram = this.histogram.fill(0);
    const perScore = BUCKETS / (1.25 * lastTaken);
    countUnused(histogram, relaxation, perScore);
    for (let bucket = BUCKETS, admitted = 0; bucket > 0; bucket--) {
      admitted += histogram[bucket];
      if (admitted >= count) return bucket / perScore;
    }
    return kernel.redCount > 8 * count ? Number.MIN_VALUE : -Infinity;
  }

  private chooseColumns(relaxation: Relaxation, newcomers: number): void {
    const { redCount } = relaxation.kernel;
    this.columns = fitInts(this.columns, redCount).fill(-1, 0, redCount);
    this.reds = fitInts(this.reds, redCount);
    this.markActiveHeads(relaxation);
    this.columnCount = this.numberColumns(relaxation, this.admissionScore(relaxation, newcomers));
    this.gains = fitFloats(this.gains, this.columnCount);
    this.usages = fitFloats(this.usages, this.columnCount);
    this.fractions = fitFloats(this.fractions, this.columnCount);
    this.copyColumns(relaxation);
  }

  /** A multiplier that keeps a red out of use must stay free to fall. */
  private markActiveHeads({ kernel: { marks }, state: { cuts } }: Relaxation): void {
    const { count, heads, multipliers } = cuts;
    const { columns } = this;
    for (let cut = 0; cut < count; cut++) {
      const head = heads[cut];
      if (head === ALWAYS) continue;
      if (marks[head] !== FREE) multipliers[cut] = 0;
      if (multipliers[cut] > 0) columns[head] = 0;
    }
  }

  private numberColumns(
    { kernel: { redCount, marks, usages }, state: { fractions }, scores }: Relaxation,
    least: number,
  ): number {
    const { columns, reds } = this;
    let count = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] !== FREE) fractions[red] = 0;
      else if (!(scores[red] < least * usages[red]) || fractions[red] > 0 || columns[red] === 0) {
        columns[red] = count;
        reds[count++] = red;
      }
    }
    return count;
  }

  private copyColumns({ kernel, state, fullCover, typicalUsage }: Relaxation): void {
    const { columnCount, reds, gains, usages, fractions } = this;
    const { fractions: known } = state;
    for (let column = 0; column < columnCount; column++) {
      gains[column] = fullCover ? 0 : kernel.own[reds[column]];
      usages[column] = kernel.usages[reds[column]] / typicalUsage;
      fractions[column] = known[reds[column]];
    }
  }

  /** Leaves each source's number of entries in `rowOfSource`, and each column's in `starts` and `splits`. */
  private countEntries({ kernel, state }: Relaxation): void {
    const { blueCount } = kernel;
    const { cuts } = state;
    const { columnCount, columns, open } = this;
    this.rowOfSource = fitInts(this.rowOfSource, blueCount + cuts.count).fill(0, 0, blueCount + cuts.count);
    this.starts = fitInts(this.starts, columnCount + 1);
    this.splits = fitInts(this.splits, columnCount).fill(0, 0, columnCount);
    const { rowOfSource: counts, starts, splits } = this;
    for (let column = 0; column < columnCount; column++)
      starts[column + 1] = open.offsets[column + 1] - open.offsets[column];
    for (let i = 0, end = open.offsets[columnCount]; i < end; i++) counts[open.blues[i]]++;
    for (let cut = 0; cut < cuts.count; cut++) {
      const head = cuts.heads[cut];
      if (head !== ALWAYS && columns[head] < 0) continue;
      let count = 1;
      if (head !== ALWAYS) splits[columns[head]]++;
      for (let i = cuts.offsets[cut], end = cuts.offsets[cut + 1]; i < end; i++) {
        const column = columns[cuts.members[i]];
        if (column < 0) continue;
        starts[column + 1]++;
        count++;
      }
      counts[blueCount + cut] = count;
    }
  }

  private chooseRows(relaxation: Relaxation): void {
    const { blueCount } = relaxation.kernel;
    const { cuts, multipliers } = relaxation.state;
    const sourceCount = blueCount + cuts.count;
    this.sources = fitInts(this.sources, sourceCount);
    this.rowSizes = fitInts(this.rowSizes, sourceCount);
    this.demands = fitFloats(this.demands, sourceCount);
    this.limits = fitFloats(this.limits, sourceCount);
    this.multipliers = fitFloats(this.multipliers, sourceCount);
    const { rowOfSource } = this;
    let row = 0;
    for (let source = 0; source < sourceCount; source++) {
      const isBlue = source < blueCount;
      const limit = isBlue ? relaxation.multiplierLimit(source) : Infinity;
      const size = rowOfSource[source];
      const isInactive = isBlue && this.open.isInactive[source];
      if (isInactive || (size === 0 && (!isBlue || limit < Infinity))) {
        // No column meets a blue like this one, so its best multiplier is its weight.
        if (isBlue && !isInactive) multipliers[source] = limit;
        rowOfSource[source] = -1;
        continue;
      }
      this.sources[row] = source;
      this.rowSizes[row] = Math.max(1, size);
      this.limits[row] = limit;
      this.demands[row] = isBlue || cuts.heads[source - blueCount] === ALWAYS ? 1 : 0;
      this.multipliers[row] = isBlue ? multipliers[source] : cuts.multipliers[source - blueCount];
      rowOfSource[source] = row++;
    }
    this.rowCount = row;
  }

  private fillColumns({ kernel, state }: Relaxation): void {
    const { blueCount } = kernel;
    const { cuts } = state;
    const { columnCount, columns, open, starts, splits, rowOfSource } = this;
    for (let column = 0; column < columnCount; column++) {
      starts[column + 1] += starts[column] + splits[column];
      splits[column] = starts[column + 1];
    }
    this.rows = fitInts(this.rows, starts[columnCount]);
    this.cursors = fitInts(this.cursors, columnCount);
    const { rows, cursors } = this;
    for (let column = 0; column < columnCount; column++) {
      let at = starts[column];
      for (let i = open.offsets[column], end = open.offsets[column + 1]; i < end; i++) {
        rows[at++] = rowOfSource[open.blues[i]];
      }
      cursors[column] = at;
    }
    for (let cut = 0; cut < cuts.count; cut++) {
      const row = rowOfSource[blueCount + cut];
      if (row < 0) continue;
      if (cuts.heads[cut] !== ALWAYS) rows[--splits[columns[cuts.heads[cut]]]] = row;
      for (let i = cuts.offsets[cut], end = cuts.offsets[cut + 1]; i < end; i++) {
        if (columns[cuts.members[i]] >= 0) rows[cursors[columns[cuts.members[i]]]++] = row;
      }
    }
  }
}
