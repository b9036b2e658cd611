// The names of the bounds, and where one left off as plain data in indices of the instance. Jobs carry both.

/** How a subtree is bounded. */
export type Technique = "separator" | "tree" | "ascent" | "cover";

/** Prices for blues. They suit any question about the instance, and can only change how long it takes. */
export interface WarmStart {
  technique: Technique;
  blues: number[];
  prices: number[];
  step: number;
  loadPrice?: number;
}
