// A blue that the fractional answer covers more than once has the multiplier 0, and one that it covers less has its
// whole weight. Neither multiplier would move soon, so such a row is left out of the next round. Where reds cover much,
// most rows are, and the steps get both cheaper and longer. A wrong guess only costs time: no proof depends on the program.
import { fitBytes, fitFloats, fitInts } from "@conrbds/core";
import type { Relaxation } from "./relaxation";

/** How far from once a blue must be covered to be left out. Less makes rounds cheaper, and more of them overshoot. */
const LEAST_DISTANCE = 0.15;

interface Columns {
  readonly columnCount: number;
  readonly reds: Int32Array;
  readonly fractions: Float64Array;
  readonly gains: Float64Array;
}

/** The blues of each column of a program, less those that are inactive for a round. */
export class ActiveRows {
  offsets: Int32Array = new Int32Array(1);
  blues: Int32Array = new Int32Array(0);
  isInactive: Uint8Array = new Uint8Array(0);
  /** Entries of the columns, active or not. */
  entryCount = 0;
  private supplies: Float64Array = new Float64Array(0);

  /** Adds the multipliers of the inactive blues to the columns' gains. */
  build(relaxation: Relaxation, columns: Columns): void {
    const { blueCount } = relaxation.kernel;
    this.isInactive = fitBytes(this.isInactive, blueCount).fill(0, 0, blueCount);
    this.addSupplies(relaxation, columns);
    this.findInactive(relaxation);
    this.listOthers(relaxation, columns);
  }

  private addSupplies({ kernel: { blueCount }, cover }: Relaxation, { columnCount, reds, fractions }: Columns): void {
    this.supplies = fitFloats(this.supplies, blueCount).fill(0, 0, blueCount);
    const { supplies } = this;
    const { offsets, blues } = cover;
    for (let column = 0; column < columnCount; column++) {
      const fraction = fractions[column];
      if (fraction === 0) continue;
      for (let i = offsets[reds[column]], end = offsets[reds[column] + 1]; i < end; i++) supplies[blues[i]] += fraction;
    }
  }

  private findInactive(relaxation: Relaxation): void {
    const { supplies, isInactive } = this;
    const { multipliers } = relaxation.state;
    for (let blue = 0; blue < relaxation.kernel.blueCount; blue++) {
      const isOver = multipliers[blue] === 0 && supplies[blue] > 1 + LEAST_DISTANCE;
      if (isOver || (supplies[blue] < 1 - LEAST_DISTANCE && multipliers[blue] === relaxation.multiplierLimit(blue)))
        isInactive[blue] = 1;
    }
  }

  private listOthers(
    { kernel, cover, state: { multipliers } }: Relaxation,
    { columnCount, reds, gains }: Columns,
  ): void {
    this.offsets = fitInts(this.offsets, columnCount + 1);
    this.blues = fitInts(this.blues, kernel.incidenceCount);
    const { offsets, blues, isInactive } = this;
    let count = 0;
    this.entryCount = 0;
    for (let column = 0; column < columnCount; column++) {
      const end = cover.offsets[reds[column] + 1];
      let gain = gains[column];
      for (let i = cover.offsets[reds[column]]; i < end; i++) {
        const blue = cover.blues[i];
        if (isInactive[blue]) gain += multipliers[blue];
        else blues[count++] = blue;
      }
      gains[column] = gain;
      offsets[column + 1] = count;
      this.entryCount += end - cover.offsets[reds[column]];
    }
  }
}
