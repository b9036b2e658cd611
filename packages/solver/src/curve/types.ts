import type { Result, StopReason } from "@conrbds/core";
import type { AnalysisOptions } from "../analysis/options";
import type { SolveResult } from "../to-result";

export interface CurveOptions extends AnalysisOptions {
  over?: "k";
  /** Holds at every k. */
  budget?: number;
  /** The first k. Default 1. */
  from?: number;
  /** The last k. */
  to: number;
  /** Default 1. */
  step?: number;
  /** Settle each size for a selection within this share of its bound. Default 0. */
  gap?: number;
  /** Called up to ten times a second. */
  onProgress?: (progress: CurveProgress) => void;
  /** Called when a size is done. Time that is left at the end may still improve a point that is not proven. */
  onPoint?: (point: CurvePoint & SolveResult) => void;
}

export interface BudgetCurveOptions extends AnalysisOptions, Pick<CurveOptions, "gap"> {
  over: "budget";
  /** Holds at every budget. */
  k?: number;
  /** The first budget. Default: one step. */
  from?: number;
  /** The last budget. */
  to: number;
  /** Default: a tenth of the range. */
  step?: number;
  onProgress?: (progress: BudgetCurveProgress) => void;
  onPoint?: (point: BudgetCurvePoint) => void;
}

export interface CurveProgress {
  seconds: number;
  /** The size being solved. */
  k: number;
  done: number;
  count: number;
}

export interface BudgetCurveProgress extends Omit<CurveProgress, "k"> {
  /** The budget being solved. */
  budget: number;
}

/** What `solve` would return for this k. */
export interface CurvePoint extends Result {
  k: number;
  budget?: number;
}

/** What `solve` would return for this budget. */
export interface BudgetCurvePoint extends SolveResult {
  k?: number;
  budget: number;
}

export interface Curve<Point = CurvePoint> {
  /** Only on a curve over budgets. */
  over?: "budget";
  points: Point[];
  total: number;
  seconds: number;
  work: number;
  /** What left some point unfinished. */
  stoppedBy?: StopReason;
}
