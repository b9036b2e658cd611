/** What a solver knew when it last spoke. */
export interface Claim {
  selected: string[] | null;
  /** On the coverage with k or a budget, on the cost with t. `null` when it has none. */
  bound: number | null;
  infeasible: boolean;
  seconds: number;
}

export type SolverName = "conrbds" | "highs-cuts" | "highs-flow";

export interface Run extends Claim {
  solver: SolverName;
  timeLimit: number;
  /** The coverage or cost of `selected`, recomputed from the input. */
  value: number | null;
  /** Within the time limit. */
  proven: boolean;
  peakMegabytes: number | null;
  /** Why the process gave no final answer. */
  failure?: string;
}

export interface CaseResult {
  name: string;
  set: string;
  maximises: boolean;
  known: { value?: number; bound?: number };
  runs: Run[];
  /** Broken selections and contradictions. */
  faults: string[];
}
