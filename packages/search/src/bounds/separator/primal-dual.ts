// Finds good prices by the primal-dual hybrid gradient method, with diagonal steps (Pock and Chambolle) and the
// reflected Halpern iteration (Lu and Yang). The limit on the load is kept by projection, not by a price.

import { LinearMemory } from "@conrbds/core";
import { SIMD_MODULE } from "../../../generated/simd";
import { FLOAT_ZERO } from "../../float-zero";
import type { Program } from "./program";
import {
  ANSWER,
  COLUMN_LISTS,
  DEMAND,
  FIRST,
  GAIN,
  LIMIT,
  LOAD,
  MOVED,
  POINT,
  type PrimalDualRoutines,
  ROW_LISTS,
  STEP,
  SUPPLY,
  scalarRoutines,
} from "./routines";

/** Each is a pass over the columns. An inexact projection only slows convergence. */
const MOST_PROJECTION_STEPS = 12;
/** Byte addresses: two sums, and then the block of the columns. */
const SUMS = 0;
const COLUMNS = 16;

/** Returns the sum of the steps. */
function setColumnSteps(steps: Float64Array, { columnCount, starts }: Program, balance: number): number {
  let sum = 0;
  for (let j = 0; j < columnCount; j++) {
    steps[j] = 1 / (balance * Math.max(1, starts[j + 1] - starts[j]));
    sum += steps[j];
  }
  return sum;
}

function setRowSteps(steps: Float64Array, { rowCount, rowSizes }: Program, balance: number): void {
  for (let i = 0; i < rowCount; i++) steps[i] = balance / rowSizes[i];
}

function setEnds(ends: Int32Array, { columnCount, starts, splits }: Program): void {
  for (let j = 0; j < columnCount; j++) {
    ends[2 * j] = splits[j];
    ends[2 * j + 1] = starts[j + 1];
  }
}

function squaredDistance(from: Float64Array, to: Float64Array, steps: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < steps.length; i++) sum += ((to[i] - from[i]) * (to[i] - from[i])) / steps[i];
  return sum;
}

export class PrimalDual {
  /** What a red of the usual load is charged. Fixed at 1 under a full cover, where the program minimises the load. */
  private redPrice = FLOAT_ZERO;
  private allSteps = FLOAT_ZERO;
  /** The numbers of columns and rows, made even by one that is all zeros. */
  private width = 0;
  private height = 0;
  // Byte addresses.
  private rows = 0;
  private ends = 0;
  private entries = 0;
  private sums = new Float64Array(0);
  private readonly memory: LinearMemory<PrimalDualRoutines>;

  constructor(simd: boolean) {
    this.memory = new LinearMemory(simd ? SIMD_MODULE : null, scalarRoutines);
  }

  /** `balance` is the size of a step in the prices against one in the shares. */
  start(program: Program, balance: number, redPrice: number): void {
    const { columnCount, rowCount, entryCount } = program;
    this.redPrice = redPrice;
    this.layOut(program);
    const { buffer } = this.memory;
    for (const list of [POINT, FIRST]) {
      this.columnList(list, program).set(program.shares.subarray(0, columnCount));
      this.rowList(list, program).set(program.prices.subarray(0, rowCount));
    }
    this.columnList(GAIN, program).set(program.gains.subarray(0, columnCount));
    this.columnList(LOAD, program).set(program.loads.subarray(0, columnCount));
    this.rowList(DEMAND, program).set(program.demands.subarray(0, rowCount));
    this.rowList(LIMIT, program).set(program.limits.subarray(0, rowCount));
    this.allSteps = setColumnSteps(this.columnList(STEP, program), program, balance);
    setRowSteps(this.rowList(STEP, program), program, balance);
    setEnds(new Int32Array(buffer, this.ends, 2 * columnCount), program);
    new Int32Array(buffer, this.entries).set(program.rows.subarray(0, entryCount));
  }

  /** Step number `count`, from 1. With `room` Infinity, the price of a red is fixed. */
  step(room: number, count: number): void {
    const { width, height, rows, ends, entries } = this;
    const { routines } = this.memory;
    const anchor = 1 / (count + 1);
    routines.moveShares(COLUMNS, width, rows, ends, entries);
    if (room < Infinity) this.project(room);
    routines.settleShares(COLUMNS, width, this.redPrice, anchor);
    routines.supply(rows + 8 * SUPPLY * height, COLUMNS + 8 * MOVED * width, width, ends, entries);
    routines.movePrices(rows, height, anchor);
  }

  /** Puts the last step's answer in the program. */
  store(program: Program): void {
    program.shares.set(this.columnList(ANSWER, program));
    program.prices.set(this.rowList(ANSWER, program));
  }

  /** After `store`: by what factor the balance should change for shares and prices to travel equally far. */
  imbalance(program: Program): number {
    const primal = squaredDistance(this.columnList(FIRST, program), program.shares, this.columnList(STEP, program));
    const dual = squaredDistance(this.rowList(FIRST, program), program.prices, this.rowList(STEP, program));
    return primal > 0 && dual > 0 ? Math.sqrt(dual / primal) : 1;
  }

  private layOut({ columnCount, rowCount, entryCount }: Program): void {
    const { memory } = this;
    this.width = columnCount + (columnCount & 1);
    this.height = rowCount + (rowCount & 1);
    this.rows = COLUMNS + 8 * COLUMN_LISTS * this.width;
    this.ends = this.rows + 8 * ROW_LISTS * this.height;
    this.entries = this.ends + 8 * this.width;
    const bytes = this.entries + 4 * entryCount;
    // Each round adds cuts, and a new memory costs as much as several steps.
    if (bytes > memory.buffer.byteLength) memory.reserve(2 * bytes);
    new Uint8Array(memory.buffer, 0, this.entries).fill(0);
    this.sums = new Float64Array(memory.buffer, SUMS, 2);
  }

  private columnList(list: number, { columnCount }: Program): Float64Array {
    return new Float64Array(this.memory.buffer, COLUMNS + 8 * list * this.width, columnCount);
  }

  private rowList(list: number, { rowCount }: Program): Float64Array {
    return new Float64Array(this.memory.buffer, this.rows + 8 * list * this.height, rowCount);
  }

  /** Newton's method, kept inside a bracket, for the price at which the load of the shares is `room`. */
  private project(room: number): void {
    const { sums } = this;
    let low = -1;
    let high = Infinity;
    let price = this.redPrice;
    for (let attempt = 0; attempt < MOST_PROJECTION_STEPS; attempt++) {
      this.memory.routines.addShares(SUMS, COLUMNS, this.width, price);
      const surplus = sums[0] - room;
      if (Math.abs(surplus) < 1e-6 || (surplus < 0 && price === 0)) break;
      if (surplus > 0) low = price;
      else high = price;
      const next = Math.max(0, price + surplus / (sums[1] || this.allSteps / 4 ** attempt));
      price = next > low && next < high ? next : (Math.max(0, low) + high) / 2;
      if (Math.abs(surplus) < 1e-2) break;
    }
    this.redPrice = price;
  }
}
