// Maximises covered − multiplier · usage by variable elimination. Eliminating a red from several groups of tables
// separately can only overestimate. The blues' multipliers are moved onto their reds first, so even then the value is no
// worse than theirs. The groups are made to agree on what the red is worth, which is the moment matching of Ihler,
// Flerova, Dechter and Otten (2012; docs/mathematics.md#bibliography).
import type { Steps, WorkMeter } from "@conrbds/core";
import type { Kernel } from "../../kernel/kernel";
import type { Plan, Table } from "./plan";

/** Tables are joined in blocks of 2 to this power, which stay in the cache. */
const BLOCK_BITS = 9;

export interface Eliminated {
  /** No selection's coverage beyond the base, less multiplier · usage, is greater. It is not rounded. */
  value: number;
  /** A selection that reaches it if the plan is exact, and a good guess otherwise. */
  reds: number[];
}

const bitOf = (table: Table, red: number): number => (table.reds.includes(red) ? 1 << table.reds.indexOf(red) : 0);

/** For each subset of `reds`, the place in the table of the subset that it shares with them. */
function placesIn(table: Table, reds: number[]): Int32Array {
  const places = new Int32Array(1 << reds.length);
  for (let i = 0; i < reds.length; i++) {
    const bit = bitOf(table, reds[i]);
    for (let subset = 0; subset < 1 << i; subset++) places[subset + (1 << i)] = places[subset] + bit;
  }
  return places;
}

function addBlock(sums: Float64Array, values: Float64Array, start: number, places: Int32Array): void {
  for (let i = 0; i < places.length; i++) sums[i] += values[start + places[i]];
}

/** The blue's weight if it is covered, less its multiplier for each coverer. */
function fillBlue(table: Table, weight: number, multiplier: number): void {
  const values = new Float64Array(1 << table.reds.length);
  values[0] = weight;
  for (let subset = 1; subset < values.length; subset++) values[subset] = values[subset & (subset - 1)] - multiplier;
  values[0] = 0;
  table.values = values;
}

export class Tables {
  private readonly without = new Float64Array(1 << BLOCK_BITS);
  private readonly taken = new Float64Array(1 << BLOCK_BITS);
  private mostWithout = -Infinity;
  private mostTaken = -Infinity;

  /** Each blue's multiplier is between 0 and its weight. */
  *solve(
    kernel: Kernel,
    plan: Plan,
    multiplier: number,
    blueMultipliers: Float64Array,
    meter: WorkMeter,
  ): Steps<Eliminated> {
    const { redCount, own, weights, covererOffsets, coverers } = kernel;
    const gains = own.slice(0, redCount).map((weight, red) => weight - multiplier * kernel.usages[red]);
    let value = 0;
    for (const [blue, table] of plan.blueTables.entries()) {
      for (let i = covererOffsets[blue]; i < covererOffsets[blue + 1]; i++) gains[coverers[i]] += blueMultipliers[blue];
      if (table) fillBlue(table, weights[blue], blueMultipliers[blue]);
      else value += weights[blue] - blueMultipliers[blue];
      if (meter.spend(100 + (table?.values.length ?? 0))) yield;
    }
    for (const { red, outputs } of plan.steps) {
      const worths = [0];
      for (let i = 0; outputs.length > 1 && i < outputs.length; i++)
        worths[i] = yield* this.join(outputs[i], red, 0, meter);
      const agreed = worths.reduce((sum, worth) => sum + worth, gains[red]) / outputs.length;
      for (const [i, output] of outputs.entries()) {
        yield* this.join(output, red, agreed - worths[i], meter);
        if (output.reds.length === 0) value += output.values[0];
      }
    }
    return { value, reds: readBack(plan, gains) };
  }

  /** Fills the output with the better of leaving the red and taking it for `gain`. Returns what taking it adds at best. */
  private *join(output: Table, red: number, gain: number, meter: WorkMeter): Steps<number> {
    const { without, taken } = this;
    const [lowReds, highReds] = [output.reds.slice(0, BLOCK_BITS), output.reds.slice(BLOCK_BITS)];
    const inputs = output.inputs.map((table) => ({
      values: table.values,
      bit: bitOf(table, red),
      places: placesIn(table, lowReds),
      starts: placesIn(table, highReds),
    }));
    const length = 1 << lowReds.length;
    if (output.values.length === 0) output.values = new Float64Array(1 << output.reds.length);
    this.mostWithout = this.mostTaken = -Infinity;
    for (let block = 0; block < 1 << highReds.length; block++) {
      without.fill(0, 0, length);
      taken.fill(gain, 0, length);
      for (const { values, bit, places, starts } of inputs) {
        addBlock(without, values, starts[block], places);
        addBlock(taken, values, starts[block] + bit, places);
      }
      this.keepBetter(output.values, block * length, length);
      if (meter.spend((inputs.length + 1) * (2 * length + 100))) yield;
    }
    return this.mostTaken - this.mostWithout;
  }

  private keepBetter(values: Float64Array, start: number, length: number): void {
    const { without, taken } = this;
    let { mostWithout, mostTaken } = this;
    for (let i = 0; i < length; i++) {
      values[start + i] = Math.max(taken[i], without[i]);
      if (without[i] > mostWithout) mostWithout = without[i];
      if (taken[i] > mostTaken) mostTaken = taken[i];
    }
    this.mostWithout = mostWithout;
    this.mostTaken = mostTaken;
  }
}

/** Decides the reds from the last to the first. Each one's tables then hold no other red that is undecided. */
function readBack({ steps }: Plan, gains: Float64Array): number[] {
  const isTaken = new Uint8Array(gains.length);
  const reds: number[] = [];
  for (const { red, outputs } of steps.toReversed()) {
    let gain = gains[red];
    for (const table of outputs.flatMap(({ inputs }) => inputs)) {
      const place = table.reds.reduce((sum, other, i) => sum + (isTaken[other] << i), 0);
      gain += table.values[place + bitOf(table, red)] - table.values[place];
    }
    if (gain <= 0) continue;
    isTaken[red] = 1;
    reds.push(red);
  }
  return reds;
}
