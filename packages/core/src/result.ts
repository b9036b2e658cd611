import type { StopReason } from "./work-meter";

export type Status = "optimal" | "feasible" | "approximate" | "infeasible" | "probably-infeasible" | "unknown";

export interface Contribution {
  name: string;
  /** Weight that this red adds to the reds listed before it. */
  adds: number;
  /** Weight that no other selected red covers. */
  unique: number;
  /** It covers nothing of its own and is not required: it is there to join the others. */
  connector: boolean;
  /** Only if the instance has costs. */
  cost?: number;
}

/** The relaxed promise that an `approximate` selection keeps. */
export interface Guarantee {
  relaxes: "coverage" | "size";
  epsilon: number;
  statement: string;
}

export interface Result {
  status: Status;
  /** The question as solved, with a percentage turned into a weight. */
  question: { k?: number; budget?: number; t?: number; required: string[]; forbidden: string[] };
  /** Empty when the status says that there is no selection. */
  selected: string[];
  size: number;
  /** What the selection costs: its size, if the instance has no costs. `solve` always sets it. */
  cost?: number;
  covered: number;
  total: number;
  /** Proven. With k or a budget, no selection covers more; with t alone, none is cheaper. `null` when no selection exists. */
  bound: number | null;
  /** Distance between the selection and the bound as a share of the larger; `null` if either is missing. */
  gap: number | null;
  /** Only if the weights could not be added exactly: coverages this close may have been taken as equal. */
  tolerance?: number;
  /** Only if the costs could not be added exactly: by this much the cost may be above the budget, or the cheapest. */
  costTolerance?: number;
  method: string;
  /** Solving time, without reading. */
  seconds: number;
  /** In the order of `selected`, largest gain first. */
  contributions: Contribution[];
  /** Edges that join the selection. */
  tree: [string, string][];
  /** Why there is no selection. */
  reason?: string;
  /** What ended the run before it had finished. */
  stoppedBy?: StopReason | "gap";
  guarantee?: Guarantee;
  /** For a randomised method: the chance that its "no" is wrong. */
  errorProbability?: number;
  /** What the method ran. The keys depend on the method. */
  details: Record<string, number | string | boolean>;
}

export interface Progress {
  seconds: number;
  /** The best selection so far; `null` before the first. */
  best: { selected: string[]; size: number; cost?: number; covered: number } | null;
  /** As in `Result`. */
  bound: number | null;
  work: number;
}
