import { checkSpelling, InputError, type Limits, type Progress, type Question } from "@conrbds/core";
import { checkCallback, checkGap } from "@conrbds/core/internal";
import { checkEpasOptions, type Separation } from "@conrbds/epas";
import { checkExactOptions } from "@conrbds/exact";
import { checkPasOptions } from "@conrbds/pas";
import type { Executor } from "./executor/executor";

export type MethodName = "search" | "exact" | "enumerate" | "epas" | "pas";

export const DEFAULT_EPSILON = 0.1;

export interface SolveOptions extends Question, Limits {
  /** Default "auto". */
  method?: MethodName | "auto";
  /** Stop once `Result.gap` is at most this share. Default 0: go on to a proof. */
  gap?: number;
  /** Default 0. */
  seed?: number;
  /** The share of coverage that "epas" may lose, or of reds that "pas" may add. Default 0.1. */
  epsilon?: number;
  /** For "epas" and "pas". Default "adaptive". */
  separation?: Separation;
  /** For "exact". Default "random". */
  coloring?: "random" | "deterministic";
  /** The most that the chance of a wrong "no" from random colourings or separation may be. Default 0.001. */
  error?: number;
  /** False makes "exact", "epas" and "pas" skip their cheap exits, to study the algorithms. Default true. */
  shortcuts?: boolean;
  /** Makes "exact", "epas" and "pas" run as the paper gives them. Only tiny instances are then in reach. */
  asPrinted?: boolean;
  /** For "epas" and "pas" with `asPrinted`: no d reds share d blues. Default: measured. */
  d?: number;
  /** Where "search" runs once it has proved long: threads or a cluster. Default: the calling thread. */
  executor?: Executor;
  /** Called up to ten times a second, and once with the final state. */
  onProgress?: (progress: Progress) => void;
}

const RUN_OPTIONS = ["k", "budget", "t", "method", "gap", "seed", "executor", "onProgress"];
const PAPER_OPTIONS = ["epsilon", "separation", "coloring", "error", "shortcuts", "asPrinted", "d"];

/** Checks what `resolveProblem` and `WorkMeter` do not. `own` names the options that only the caller has. */
export function checkArguments(options: SolveOptions, own: readonly string[] = PAPER_OPTIONS): void {
  checkSpelling(options, [...RUN_OPTIONS, ...own]);
  checkCallback("onProgress", options?.onProgress);
  if (options?.k === undefined && options?.budget === undefined && options?.t === undefined) {
    throw new InputError(
      "There is no question. Give k (at most so many reds), a budget (at most this cost), t (cover at least so much), or several.",
    );
  }
  if (options.executor && typeof options.executor.open !== "function") {
    throw new InputError("The executor is not one. Make it with threadExecutor, or await clusterExecutor.");
  }
  const { gap = 0, seed = 0 } = options;
  checkGap(gap);
  if (!Number.isSafeInteger(seed)) throw new InputError(`The seed is ${String(seed)}. Give a whole number.`);
  checkMethodOptions(options);
}

/** Screening may answer before the method starts, and a bad option must not pass for that reason. */
export function checkMethodOptions({ method, epsilon = DEFAULT_EPSILON, ...rest }: SolveOptions): void {
  if (method === "exact") checkExactOptions(rest);
  if (method === "epas") checkEpasOptions({ ...rest, epsilon });
  if (method === "pas") checkPasOptions({ ...rest, epsilon });
}
