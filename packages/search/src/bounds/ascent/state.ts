import type { Kernel } from "../../kernel/kernel";
import { DualState } from "../dual-state";
import type { Technique, WarmStart } from "../technique";

/** An ascent finds its multipliers for the blues in one pass. All that it inherits is the capacity multiplier, as `step`. */
export class AscentState extends DualState {
  override saveMultipliers(_: Kernel, technique: Technique): WarmStart | undefined {
    return this.step > 0 && this.step < Infinity ? { technique, blues: [], prices: [], step: this.step } : undefined;
  }
}
