import type { Kernel } from "../../kernel/kernel";
import { DualState } from "../dual-state";
import type { Technique, WarmStart } from "../technique";

/** An ascent needs no multipliers for the blues. All that it inherits is the capacity's, as `step`. */
export class AscentState extends DualState {
  override saveMultipliers(_: Kernel, technique: Technique): WarmStart | undefined {
    return this.step > 0 && this.step < Infinity ? { technique, blues: [], prices: [], step: this.step } : undefined;
  }
}
