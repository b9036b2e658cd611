import type { Kernel } from "../../kernel/kernel";
import { PriceState } from "../price-state";
import type { Technique, WarmStart } from "../technique";

/** An ascent finds its prices for the blues in one pass. All that it inherits is the price of load, as `step`. */
export class AscentState extends PriceState {
  override savePrices(_: Kernel, technique: Technique): WarmStart | undefined {
    return this.step > 0 && this.step < Infinity ? { technique, blues: [], prices: [], step: this.step } : undefined;
  }
}
