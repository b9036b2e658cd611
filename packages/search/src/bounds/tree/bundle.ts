// A proximal bundle method (Kiwiel 1990; docs/mathematics.md#bibliography).
// The function to minimise is  max over trees (constant + uses · multipliers) − demands · multipliers.
// The trees met so far are a model of it, and the next multipliers minimise that model near the best ones so far.
// That small problem is solved in its dual, over mixtures of the trees, by moving weight between two at a time.

import { fitFloats, fitInts } from "@conrbds/core";
import { FLOAT_ZERO } from "../../float-zero";

/** More trees model the function better, so fewer passes are needed, but each proposal costs more. */
const MOST_COLUMNS = 36;
/** Effort on the small problem, and on each of its exchanges: better trial multipliers against cheaper ones. */
const MOST_EXCHANGES = 12;
const LINE_SEARCH_STEPS = 3;

class Column {
  indices: Int32Array = new Int32Array(0);
  uses: Float64Array = new Float64Array(0);
  length = 0;
  constant = FLOAT_ZERO;
  weight = FLOAT_ZERO;
  value = FLOAT_ZERO;
  idleRounds = 0;
  /** The tree's arcs and ~starts; none if the column is a blend of several. */
  tree: Int32Array = new Int32Array(0);
  treeSize = 0;
}

export class Bundle {
  centre: Float64Array = new Float64Array(0);
  /** The multipliers to try next. */
  trial: Float64Array = new Float64Array(0);
  lower: Float64Array = new Float64Array(0);
  upper: Float64Array = new Float64Array(0);
  demands: Float64Array = new Float64Array(0);
  /** How readily each multiplier moves. */
  scales: Float64Array = new Float64Array(0);
  /** How often the mixture of trees uses each blue or red. */
  mixture: Float64Array = new Float64Array(0);
  work = 0;
  private dimension = 0;
  private step = FLOAT_ZERO;
  readonly columns = Array.from({ length: MOST_COLUMNS }, () => new Column());
  count = 0;
  private isMixed = false;
  /** A sparse vector under construction: dense values, and the indices touched. */
  private sums: Float64Array = new Float64Array(0);
  private touched: Int32Array = new Int32Array(0);
  private touchedCount = 0;
  private readonly difference = new Column();

  reset(dimension: number): void {
    this.dimension = dimension;
    this.count = this.work = 0;
    this.isMixed = false;
    this.centre = fitFloats(this.centre, dimension);
    this.trial = fitFloats(this.trial, dimension);
    this.lower = fitFloats(this.lower, dimension);
    this.upper = fitFloats(this.upper, dimension);
    this.demands = fitFloats(this.demands, dimension);
    this.scales = fitFloats(this.scales, dimension);
    this.mixture = fitFloats(this.mixture, dimension).fill(0, 0, dimension);
    this.sums = fitFloats(this.sums, dimension).fill(0, 0, dimension);
    this.touchedCount = 0;
  }

  /** Frees a place. Then `use` describes a tree, and `addColumn` ends it. */
  freeColumn(): void {
    if (this.count < MOST_COLUMNS) return;
    const { columns } = this;
    this.moveLeastUsefulTo(this.count - 1);
    const dropped = columns[--this.count];
    if (dropped.weight === 0) return;
    this.moveLeastUsefulTo(this.count - 1);
    const kept = columns[this.count - 1];
    const weight = kept.weight + dropped.weight;
    this.useColumn(kept, kept.weight / weight);
    this.useColumn(dropped, dropped.weight / weight);
    kept.constant = (kept.constant * kept.weight + dropped.constant * dropped.weight) / weight;
    kept.weight = weight;
    kept.treeSize = 0;
    this.collect(kept);
  }

  private moveLeastUsefulTo(last: number): void {
    const { columns } = this;
    let least = 0;
    for (let i = 1; i <= last; i++) {
      if (columns[i].weight - columns[i].idleRounds < columns[least].weight - columns[least].idleRounds) least = i;
    }
    const column = columns[least];
    columns[least] = columns[last];
    columns[last] = column;
  }

  use(index: number, amount: number): void {
    if (this.sums[index] === 0) {
      if (this.touchedCount === this.touched.length) this.touched = fitInts(this.touched, 2 * this.touchedCount + 1);
      this.touched[this.touchedCount++] = index;
    }
    this.sums[index] += amount;
  }

  addColumn(constant: number, tree: Int32Array, treeSize: number, weight: number): void {
    const column = this.columns[this.count++];
    this.collect(column);
    column.constant = constant;
    column.idleRounds = 0;
    column.weight = weight;
    column.tree = fitInts(column.tree, treeSize);
    column.treeSize = treeSize;
    for (let i = 0; i < treeSize; i++) column.tree[i] = tree[i];
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Gives the newest tree whatever weight the others leave. */
  private mix(): void {
    const { columns, count, mixture } = this;
    let rest = 1;
    for (let c = 0; c < count; c++) {
      const column = columns[c];
      if (c === count - 1) column.weight = Math.max(0, rest);
      rest -= column.weight;
      for (let i = 0; i < column.length; i++) mixture[column.indices[i]] += column.weight * column.uses[i];
    }
    this.isMixed = true;
  }

  private useColumn({ indices, uses, length }: Column, factor: number): void {
    for (let i = 0; i < length; i++) this.use(indices[i], factor * uses[i]);
  }

  private collect(column: Column): void {
    const { sums, touched, touchedCount } = this;
    column.indices = fitInts(column.indices, touchedCount);
    column.uses = fitFloats(column.uses, touchedCount);
    let length = 0;
    for (let i = 0; i < touchedCount; i++) {
      if (sums[touched[i]] === 0) continue;
      column.indices[length] = touched[i];
      column.uses[length++] = sums[touched[i]];
      sums[touched[i]] = 0;
    }
    column.length = length;
    this.work += 4 * touchedCount;
    this.touchedCount = 0;
  }

  /** Sets `trial`, and returns the value that the mixture of trees predicts there. */
  propose(step: number, tolerance: number): number {
    const { dimension, trial, mixture, demands, columns } = this;
    this.step = step;
    if (!this.isMixed) this.mix();
    for (let i = 0; i < dimension; i++) trial[i] = this.multiplierAt(i, mixture[i]);
    for (let exchange = 0; exchange < MOST_EXCHANGES; exchange++) if (!this.exchange(tolerance)) break;
    let predicted = 0;
    for (let i = 0; i < dimension; i++) predicted += (mixture[i] - demands[i]) * trial[i];
    for (let i = 0; i < this.count; i++) {
      predicted += columns[i].weight * columns[i].constant;
      columns[i].idleRounds = columns[i].weight > 0 ? 0 : columns[i].idleRounds + 1;
    }
    this.work += 6 * dimension;
    return predicted;
  }

  private multiplierAt(index: number, use: number): number {
    const multiplier = this.centre[index] + this.step * this.scales[index] * (this.demands[index] - use);
    return Math.max(this.lower[index], Math.min(multiplier, this.upper[index]));
  }

  /** Moves weight from the lightest tree of the mixture to the heaviest tree. False if they are about level. */
  private exchange(tolerance: number): boolean {
    const { columns, trial, mixture, difference } = this;
    let heaviest = columns[0];
    let lightest: Column | undefined;
    for (let c = 0; c < this.count; c++) {
      const column = columns[c];
      const { indices, uses, length } = column;
      let value = column.constant;
      for (let i = 0; i < length; i++) value += uses[i] * trial[indices[i]];
      this.work += length;
      column.value = value;
      if (value > heaviest.value) heaviest = column;
      if (column.weight > 0 && (!lightest || value < lightest.value)) lightest = column;
    }
    if (!lightest || !(heaviest.value - lightest.value > tolerance)) return false;
    this.useColumn(heaviest, 1);
    this.useColumn(lightest, -1);
    this.collect(difference);
    difference.constant = heaviest.constant - lightest.constant;
    const amount = this.levellingAmount(heaviest.value - lightest.value, lightest.weight);
    heaviest.weight += amount;
    lightest.weight -= amount;
    for (let i = 0; i < difference.length; i++) {
      const index = difference.indices[i];
      mixture[index] += amount * difference.uses[i];
      trial[index] = this.multiplierAt(index, mixture[index]);
    }
    return true;
  }

  /** False position on the lead of the one tree over the other, which falls piecewise linearly. */
  private levellingAmount(firstLead: number, most: number): number {
    let low = 0;
    let lowLead = firstLead;
    let high = most;
    let highLead = this.leadAfter(most);
    if (highLead >= 0) return most;
    for (let attempt = 0; ; attempt++) {
      const amount = low + ((high - low) * lowLead) / (lowLead - highLead);
      if (attempt === LINE_SEARCH_STEPS) return amount;
      const lead = this.leadAfter(amount);
      if (Math.abs(lead) < 0.1 * firstLead) return amount;
      if (lead > 0) {
        low = amount;
        lowLead = lead;
      } else {
        high = amount;
        highLead = lead;
      }
    }
  }

  private leadAfter(amount: number): number {
    const { indices, uses, length } = this.difference;
    let lead = this.difference.constant;
    for (let i = 0; i < length; i++)
      lead += uses[i] * this.multiplierAt(indices[i], this.mixture[indices[i]] + amount * uses[i]);
    this.work += 4 * length;
    return lead;
  }
}
