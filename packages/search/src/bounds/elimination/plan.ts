// The order in which reds are eliminated, and the tables that each step joins. The next red is the one that links the
// fewest pairs of reds not linked already (minimum fill). Where its tables together would span too many reds, they are
// joined in several groups: the mini-buckets of Dechter and Rish (2003; docs/mathematics.md#bibliography).
import { IndexedHeap, type Steps, type WorkMeter } from "@conrbds/core";
import type { Kernel } from "../../kernel/kernel";

/** A value for each subset of `reds`, in which bit i stands for `reds[i]`. */
export interface Table {
  readonly reds: number[];
  /** The tables that it is made from; none if it is a blue's. */
  readonly inputs: Table[];
  /** Empty until it is filled. */
  values: Float64Array;
}

export interface Plan {
  /** By blue. One with too many coverers has none. */
  readonly blueTables: (Table | undefined)[];
  /** Each red, with the tables that are left when it has been eliminated from their inputs. */
  readonly steps: { red: number; outputs: Table[] }[];
  /** Values in all tables. */
  readonly size: number;
  /** Whether every blue has a table, and every step one output. */
  readonly isExact: boolean;
}

/** Fill is not counted for reds with this many times the width in neighbours. It is slow, and their turn is far off. */
const CROWDED = 2;

/** A hub is relinked whenever a neighbour goes, so a plan is given up after this many passes over the kernel. */
const MOST_PASSES = 3000;

const UNFILLED = new Float64Array(0);

class Links {
  work = 0;
  /** The tables of each red that no step has used yet. */
  readonly tables: Table[][];
  private readonly neighbours: number[][];
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(redCount: number) {
    this.tables = Array.from({ length: redCount }, () => []);
    this.neighbours = Array.from({ length: redCount }, () => []);
    this.stamps = new Int32Array(redCount);
  }

  add(table: Table): void {
    for (const red of table.reds) this.tables[red].push(table);
  }

  /** Removes the red's tables, and returns the reds that shared one with it. */
  remove(red: number): number[] {
    const used = new Set(this.tables[red]);
    for (const other of this.neighbours[red]) this.tables[other] = this.tables[other].filter((each) => !used.has(each));
    return this.neighbours[red];
  }

  relink(red: number): void {
    const { stamps } = this;
    const neighbours: number[] = [];
    stamps[red] = ++this.stamp;
    for (const { reds } of this.tables[red]) {
      for (const other of reds) {
        if (stamps[other] !== this.stamp) neighbours.push(other);
        stamps[other] = this.stamp;
      }
      this.work += 20 + 3 * reds.length;
    }
    this.neighbours[red] = neighbours;
  }

  /** Twice the fill, with ties going to the red with fewer neighbours. */
  costOf(red: number, width: number): number {
    const { stamps, neighbours } = this;
    const degree = neighbours[red].length;
    let unlinked = degree * (degree - 1);
    if (degree > CROWDED * width) return unlinked;
    const stamp = ++this.stamp;
    for (const other of neighbours[red]) stamps[other] = stamp;
    for (const other of neighbours[red]) {
      for (const next of neighbours[other]) if (stamps[next] === stamp) unlinked--;
      this.work += 4 + neighbours[other].length;
    }
    return unlinked + degree / (CROWDED * width) + (degree > width ? width * width : 0);
  }
}

/** First fit, widest table first. */
function group(tables: Table[], red: number, width: number): Table[] {
  const outputs: Table[] = [];
  for (const table of tables.toSorted((a, b) => b.reds.length - a.reds.length)) {
    const newTo = ({ reds }: Table): number[] => table.reds.filter((each) => each !== red && !reds.includes(each));
    let output = outputs.find((each) => each.reds.length + newTo(each).length <= width);
    if (!output) {
      output = { reds: [], inputs: [], values: UNFILLED };
      outputs.push(output);
    }
    output.reds.push(...newTo(output));
    output.inputs.push(table);
  }
  return outputs.length > 0 ? outputs : [{ reds: [], inputs: [], values: UNFILLED }];
}

/** No table spans more than `width` reds. `undefined` if planning takes too long. */
export function* planElimination(kernel: Kernel, width: number, meter: WorkMeter): Steps<Plan | undefined> {
  const { redCount, blueCount, covererOffsets, coverers } = kernel;
  const links = new Links(redCount);
  const blueTables: Plan["blueTables"] = [];
  let size = 0;
  for (let blue = 0; blue < blueCount; blue++) {
    const reds = coverers.subarray(covererOffsets[blue], covererOffsets[blue + 1]);
    const table = reds.length > width ? undefined : { reds: Array.from(reds), inputs: [], values: UNFILLED };
    blueTables.push(table);
    if (table) links.add(table);
    if (table) size += 2 ** reds.length;
    if (meter.spend(100)) yield;
  }
  const waiting = new IndexedHeap(redCount);
  const steps: Plan["steps"] = [];
  let workLeft = MOST_PASSES * kernel.size;
  for (let changed = Array.from(links.tables.keys()); steps.length < redCount; ) {
    for (const red of changed) links.relink(red);
    for (const red of changed) {
      // A key in the heap cannot rise, so the red comes out first.
      waiting.push(red, -Infinity);
      waiting.pop();
      waiting.push(red, links.costOf(red, width));
      if (meter.spend(links.work + 100)) yield;
      workLeft -= links.work;
      if (workLeft < 0) return undefined;
      links.work = 0;
    }
    const red = waiting.pop();
    const outputs = group(links.tables[red], red, width);
    steps.push({ red, outputs });
    changed = links.remove(red);
    for (const output of outputs) {
      links.add(output);
      size += 2 ** output.reds.length;
    }
  }
  const isExact = blueTables.every(Boolean) && steps.every(({ outputs }) => outputs.length === 1);
  return { blueTables, steps, size, isExact };
}
