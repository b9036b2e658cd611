// What a Lagrangian bound keeps for a kernel: a multiplier for each blue, a number for each red, and a step size.
// Bounds are evaluated afresh from the multipliers, so those may be rounded or lost on their way through a job.
import { fitFloats } from "@conrbds/core";
import { FLOAT_ZERO } from "../float-zero";
import type { Heritable, Restriction } from "../kernel/inheritance";
import type { Kernel } from "../kernel/kernel";
import type { Technique, WarmStart } from "./technique";

/** Limits on what a saved subtree holds: more gives a job a warmer start, and makes it longer to send and keep. */
export const MOST_NUMBERS = 10_000;
const MOST_BLUES = 20_000;

export const shorten = (multiplier: number): number => (multiplier < Infinity ? Number(multiplier.toPrecision(3)) : 0);

type Sizes = Restriction["child"];

export abstract class DualState implements Heritable {
  /** 0 until the bound has run. */
  step = FLOAT_ZERO;
  multipliers: Float64Array = new Float64Array(0);
  redValues: Float64Array = new Float64Array(0);

  get isWarm(): boolean {
    return this.step > 0;
  }

  reset({ redCount, blueCount }: Sizes): void {
    this.step = FLOAT_ZERO;
    this.multipliers = fitFloats(this.multipliers, blueCount).fill(0, 0, blueCount);
    this.redValues = fitFloats(this.redValues, redCount).fill(0, 0, redCount);
  }

  /** Blues that merge add up their multipliers. */
  inherit(from: this, { parent, child, kept, blueFates }: Restriction): number {
    this.reset(child);
    this.step = from.step;
    const { multipliers, redValues } = this;
    for (let red = 0; red < child.redCount; red++) redValues[red] = from.redValues[kept[red]];
    for (let blue = 0; blue < parent.blueCount; blue++) {
      if (blueFates[blue] >= 0) multipliers[blueFates[blue]] += from.multipliers[blue];
    }
    return 0;
  }

  copy(other: this, kernel: Sizes): void {
    this.reset(kernel);
    this.step = other.step;
    this.multipliers.set(other.multipliers.subarray(0, kernel.blueCount));
    this.redValues.set(other.redValues.subarray(0, kernel.redCount));
  }

  saveMultipliers({ blueCount, blueOrigins }: Kernel, technique: Technique): WarmStart | undefined {
    const { step, multipliers } = this;
    if (!(step > 0 && step < Infinity) || blueCount > MOST_BLUES) return undefined;
    const blues = Array.from(blueOrigins.subarray(0, blueCount));
    return { technique, blues, prices: Array.from(multipliers.subarray(0, blueCount), shorten), step };
  }

  loadMultipliers({ blues, prices: multipliers, step }: WarmStart, { blueCount, blueOrigins }: Kernel): void {
    this.step = step;
    for (let blue = 0, at = 0; blue < blueCount; blue++) {
      while (blues[at] < blueOrigins[blue]) at++;
      if (blues[at] === blueOrigins[blue]) this.multipliers[blue] = multipliers[at];
    }
  }

  /** As [red, value, red, value…], without zeros. */
  saveRedValues({ redCount, origins }: Kernel): number[] {
    const { redValues } = this;
    const saved: number[] = [];
    for (let red = 0; red < redCount && saved.length < MOST_NUMBERS; red++) {
      if (redValues[red] !== 0 && Number.isFinite(redValues[red])) saved.push(origins[red], shorten(redValues[red]));
    }
    return saved;
  }

  /** `places` maps the instance's reds to the kernel's. */
  loadRedValues(saved: number[], places: Int32Array): void {
    for (let i = 0; i + 1 < saved.length; i += 2) {
      if (places[saved[i]] >= 0) this.redValues[places[saved[i]]] = saved[i + 1];
    }
  }

  /** Only the separator bound has cuts. */
  saveCuts(_origins: Int32Array): number[][] {
    return [];
  }

  loadCuts(_saved: number[][], _places: Int32Array): void {}
}
