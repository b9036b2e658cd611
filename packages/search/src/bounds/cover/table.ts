// A full cover as a hitting-set table: a column for each red, and rows that a selection must each hit.
// A blue's row holds its coverers. Each piece of the selection so far has a row too, holding its neighbours: unless
// the selection is complete, every piece must grow. Taking a red joins the pieces whose rows it hits into one.
import { fitInts, LinearMemory } from "@conrbds/core";
import { SIMD_MODULE } from "../../../generated/simd";
import { FREE, IN, type Kernel } from "../../kernel/kernel";
import type { EssentialCover } from "../../reductions/implied";
import { type CoverRoutines, scalarRoutines } from "./routines";

const roundUp = (value: number, multiple: number): number => Math.ceil(value / multiple) * multiple;

export class CoverTable {
  routines!: CoverRoutines;
  bytes = new Int8Array(0);
  shorts = new Int16Array(0);
  ints = new Int32Array(0);
  width = 0;
  height = 0;
  /** Rows below this are blues; the others are pieces. */
  blueCount = 0;
  /** Rows at the start. The piece made at depth d is row `rowCount` + d. */
  rowCount = 0;
  // Byte addresses. The masks start at 0.
  columns = 0;
  zeros = 0;
  hits = 0;
  terms = 0;
  top = 0;
  private levels = 0;
  private kernel!: Kernel;
  private pending: Int32Array = new Int32Array(0);
  private readonly memory: LinearMemory<CoverRoutines>;

  constructor(simd: boolean) {
    this.memory = new LinearMemory(simd ? SIMD_MODULE : null, scalarRoutines);
  }

  scoresAt(depth: number): number {
    return this.levels + 3 * this.width * depth;
  }

  /** The mask of the columns that may not be taken. */
  deadAt(depth: number): number {
    return this.scoresAt(depth) + 2 * this.width;
  }

  load(kernel: Kernel, cover: EssentialCover, capacity: number): void {
    const { redCount, blueCount, marks, touchesRoot } = kernel;
    this.kernel = kernel;
    this.layOut(redCount, blueCount + 1 + kernel.requiredCount + capacity, capacity);
    const { bytes, width } = this;
    const dead = this.deadAt(0);
    for (let red = 0; red < width; red++) bytes[dead + red] = red < redCount && marks[red] === FREE ? 0 : -1;
    for (let red = 0; red < redCount; red++) {
      for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) bytes[cover.blues[i] * width + red] = -1;
    }
    this.blueCount = this.rowCount = blueCount;
    if (kernel.rooted) {
      for (let red = 0; red < redCount; red++) bytes[blueCount * width + red] = -touchesRoot[red];
      this.rowCount++;
    }
    this.addRequiredPieces();
    for (let row = 0; row < this.rowCount; row++) this.transpose(row);
  }

  private layOut(columnCount: number, mostRows: number, capacity: number): void {
    this.width = roundUp(columnCount, 32);
    this.height = roundUp(mostRows, 16);
    this.columns = this.height * this.width;
    this.zeros = 2 * this.columns;
    this.hits = this.zeros + 2 * this.width;
    this.terms = this.hits + this.height;
    this.top = this.terms + 8 * this.height;
    this.levels = this.top + roundUp(4 * (capacity + 1), 16);
    const { memory } = this;
    memory.reserve(this.scoresAt(capacity + 1));
    if (this.bytes.buffer !== memory.buffer) {
      this.routines = memory.routines;
      this.bytes = new Int8Array(memory.buffer);
      this.shorts = new Int16Array(memory.buffer);
      this.ints = new Int32Array(memory.buffer);
    }
    this.bytes.fill(0, 0, this.levels);
  }

  private addRequiredPieces(): void {
    const { redCount, marks, offsets, targets } = this.kernel;
    this.pending = fitInts(this.pending, 2 * redCount).fill(0, redCount, 2 * redCount);
    const { bytes, pending } = this;
    for (let start = 0; start < redCount; start++) {
      if (marks[start] !== IN || pending[redCount + start]) continue;
      const mask = this.rowCount++ * this.width;
      pending[0] = start;
      pending[redCount + start] = 1;
      for (let count = 1; count > 0; ) {
        const red = pending[--count];
        for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
          const next = targets[arc];
          bytes[mask + next] = -1;
          if (marks[next] !== IN || pending[redCount + next]) continue;
          pending[redCount + next] = 1;
          pending[count++] = next;
        }
      }
    }
  }

  /** Fills `row` with the neighbours of the piece that `red` makes with those of `rows[from]` up to `rows[to]`. */
  join(row: number, red: number, rows: Int32Array, from: number, to: number): void {
    const { bytes, ints, width } = this;
    const { offsets, targets } = this.kernel;
    const words = width >> 2;
    for (let word = 0; word < words; word++) ints[row * words + word] = 0;
    for (let i = from; i < to; i++) {
      if (rows[i] < this.blueCount || !bytes[rows[i] * width + red]) continue;
      for (let word = 0; word < words; word++) ints[row * words + word] |= ints[rows[i] * words + word];
    }
    for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) bytes[row * width + targets[arc]] = -1;
    this.transpose(row);
  }

  private transpose(row: number): void {
    const { bytes, width, height, columns } = this;
    for (let red = 0; red < this.kernel.redCount; red++) bytes[columns + red * height + row] = bytes[row * width + red];
  }
}
