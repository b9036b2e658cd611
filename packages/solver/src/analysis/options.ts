import { checkSpelling, InputError } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { checkArguments, type SolveOptions } from "../options";

/** What every analysis takes. The limits hold for the whole analysis. */
export type AnalysisOptions = Pick<
  SolveOptions,
  "required" | "forbidden" | "timeLimit" | "workLimit" | "signal" | "seed" | "executor"
>;

type Asked = AnalysisOptions & Pick<SolveOptions, "k" | "budget" | "t" | "method">;

/** `subject` words the errors, as in "A curve". `own` names the options that only this analysis has. */
export function checkAnalysis(subject: string, options: Asked, own: readonly string[]): void {
  checkArguments(options, own);
  if (!["auto", "search"].includes(options.method ?? "auto")) {
    throw new InputError(`${subject} always uses the method search. Leave the method out.`);
  }
}

/** The same, for an analysis of the most coverage. */
export function checkCoverageAnalysis(subject: string, options: Asked, own: readonly string[]): void {
  checkSpelling(options, ["k", "budget"]);
  if (!isLimited(options ?? {})) throw new InputError(`${subject} needs k, the most reds in a selection, or a budget.`);
  if (options.t !== undefined) {
    throw new InputError(`${subject} is about the most coverage within k or a budget. Leave t out.`);
  }
  checkAnalysis(subject, options, own);
}
