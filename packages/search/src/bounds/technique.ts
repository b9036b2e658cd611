// The names of the bounds, and where one left off as plain data in indices of the instance. Jobs carry both.

/** How a subtree is bounded. */
export type Technique = "separator" | "tree" | "ascent" | "cover";

/** Lagrangian multipliers for blues. They suit any question about the instance, and can only change how long it takes. */
export interface WarmStart {
  technique: Technique;
  blues: number[];
  /** The multiplier of each of `blues`. */
  prices: number[];
  step: number;
  /** The multiplier of the capacity. */
  loadPrice?: number;
}
