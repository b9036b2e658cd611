// Finds good multipliers by the primal-dual hybrid gradient method, with diagonal steps (Pock and Chambolle 2011) and the
// reflected Halpern iteration (Lu and Yang 2024; docs/mathematics.md#bibliography). The capacity is kept by projection.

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
  MOVED,
  POINT,
  type PrimalDualRoutines,
  ROW_LISTS,
  STEP,
  SUPPLY,
  scalarRoutines,
  USAGE,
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
  /** What a red of the typical usage is charged. Fixed at 1 under a full cover, where the program minimises the usage. */
  private capacityMultiplier = FLOAT_ZERO;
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

  /** `balance` is the size of a step in the multipliers against one in the fractions. */
  start(program: Program, balance: number, capacityMultiplier: number): void {
    const { columnCount, rowCount, entryCount } = program;
    this.capacityMultiplier = capacityMultiplier;
    this.layOut(program);
    const { buffer } = this.memory;
    for (const list of [POINT, FIRST]) {
      this.columnList(list, program).set(program.fractions.subarray(0, columnCount));
      this.rowList(list, program).set(program.multipliers.subarray(0, rowCount));
    }
    this.columnList(GAIN, program).set(program.gains.subarray(0, columnCount));
    this.columnList(USAGE, program).set(program.usages.subarray(0, columnCount));
    this.rowList(DEMAND, program).set(program.demands.subarray(0, rowCount));
    this.rowList(LIMIT, program).set(program.limits.subarray(0, rowCount));
    this.allSteps = setColumnSteps(this.columnList(STEP, program), program, balance);
    setRowSteps(this.rowList(STEP, program), program, balance);
    setEnds(new Int32Array(buffer, this.ends, 2 * columnCount), program);
    new Int32Array(buffer, this.entries).set(program.rows.subarray(0, entryCount));
  }

  /** Step number `count`, from 1. With `capacity` Infinity, its multiplier is fixed. */
  step(capacity: number, count: number): void {
    const { width, height, rows, ends, entries } = this;
    const { routines } = this.memory;
    const anchor = 1 / (count + 1);
    routines.moveFractions(COLUMNS, width, rows, ends, entries);
    if (capacity < Infinity) this.project(capacity);
    routines.settleFractions(COLUMNS, width, this.capacityMultiplier, anchor);
    routines.supply(rows + 8 * SUPPLY * height, COLUMNS + 8 * MOVED * width, width, ends, entries);
    routines.moveMultipliers(rows, height, anchor);
  }

  /** Puts the last step's answer in the program. */
  store(program: Program): void {
    program.fractions.set(this.columnList(ANSWER, program));
    program.multipliers.set(this.rowList(ANSWER, program));
  }

  /** After `store`: by what factor the balance should change for fractions and multipliers to travel equally far. */
  imbalance(program: Program): number {
    const primal = squaredDistance(this.columnList(FIRST, program), program.fractions, this.columnList(STEP, program));
    const dual = squaredDistance(this.rowList(FIRST, program), program.multipliers, this.rowList(STEP, program));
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

  /** Newton's method, kept inside a bracket, for the multiplier at which the usage of the fractions is `capacity`. */
  private project(capacity: number): void {
    const { sums } = this;
    let low = -1;
    let high = Infinity;
    let multiplier = this.capacityMultiplier;
    for (let attempt = 0; attempt < MOST_PROJECTION_STEPS; attempt++) {
      this.memory.routines.addFractions(SUMS, COLUMNS, this.width, multiplier);
      const surplus = sums[0] - capacity;
      if (Math.abs(surplus) < 1e-6 || (surplus < 0 && multiplier === 0)) break;
      if (surplus > 0) low = multiplier;
      else high = multiplier;
      const next = Math.max(0, multiplier + surplus / (sums[1] || this.allSteps / 4 ** attempt));
      multiplier = next > low && next < high ? next : (Math.max(0, low) + high) / 2;
      if (Math.abs(surplus) < 1e-2) break;
    }
    this.capacityMultiplier = multiplier;
  }
}
