// A blue that is covered more than once has no price, and one that is covered less has its whole weight as its price.
// Neither is likely to change soon, so they can rest for a round without a row. Where reds cover much, most blues do,
// and the steps get both cheaper and longer. A wrong guess only costs time, since no proof depends on the program.
import { fitBytes, fitFloats, fitInts } from "@conrbds/core";
import type { Relaxation } from "./relaxation";

/** How far from once a blue must be covered to rest. Less makes rounds cheaper, and more of them overshoot. */
const LEAST_DISTANCE = 0.15;
/** Until the shares fill this much of the room, they say little about how far a blue will be covered. */
const LEAST_FILL = 0.9;

interface Columns {
  readonly columnCount: number;
  readonly reds: Int32Array;
  readonly shares: Float64Array;
  readonly gains: Float64Array;
}

/** The blues of each column of a program, less those that rest for a round. */
export class OpenBlues {
  offsets: Int32Array = new Int32Array(1);
  blues: Int32Array = new Int32Array(0);
  rests: Uint8Array = new Uint8Array(0);
  /** Entries of the columns, resting or not. */
  entryCount = 0;
  private supplies: Float64Array = new Float64Array(0);

  /** Adds the prices of the resting blues to the columns' gains. */
  build(relaxation: Relaxation, columns: Columns): void {
    const { blueCount } = relaxation.kernel;
    this.rests = fitBytes(this.rests, blueCount).fill(0, 0, blueCount);
    const filled = this.addSupplies(relaxation, columns);
    if (relaxation.fullCover || filled >= LEAST_FILL * relaxation.room) this.findResting(relaxation);
    this.listOthers(relaxation, columns);
  }

  /** Returns the load of the shares. */
  private addSupplies(
    { kernel: { blueCount, loads }, cover }: Relaxation,
    { columnCount, reds, shares }: Columns,
  ): number {
    this.supplies = fitFloats(this.supplies, blueCount).fill(0, 0, blueCount);
    const { supplies } = this;
    const { offsets, blues } = cover;
    let filled = 0;
    for (let column = 0; column < columnCount; column++) {
      const share = shares[column];
      if (share === 0) continue;
      filled += share * loads[reds[column]];
      for (let i = offsets[reds[column]], end = offsets[reds[column] + 1]; i < end; i++) supplies[blues[i]] += share;
    }
    return filled;
  }

  private findResting(relaxation: Relaxation): void {
    const { supplies, rests } = this;
    const { prices } = relaxation.state;
    for (let blue = 0; blue < relaxation.kernel.blueCount; blue++) {
      const isOver = prices[blue] === 0 && supplies[blue] > 1 + LEAST_DISTANCE;
      if (isOver || (supplies[blue] < 1 - LEAST_DISTANCE && prices[blue] === relaxation.priceLimit(blue)))
        rests[blue] = 1;
    }
  }

  private listOthers({ kernel, cover, state: { prices } }: Relaxation, { columnCount, reds, gains }: Columns): void {
    this.offsets = fitInts(this.offsets, columnCount + 1);
    this.blues = fitInts(this.blues, kernel.incidenceCount);
    const { offsets, blues, rests } = this;
    let count = 0;
    this.entryCount = 0;
    for (let column = 0; column < columnCount; column++) {
      const end = cover.offsets[reds[column] + 1];
      let gain = gains[column];
      for (let i = cover.offsets[reds[column]]; i < end; i++) {
        const blue = cover.blues[i];
        if (rests[blue]) gain += prices[blue];
        else blues[count++] = blue;
      }
      gains[column] = gain;
      offsets[column + 1] = count;
      this.entryCount += end - cover.offsets[reds[column]];
    }
  }
}
