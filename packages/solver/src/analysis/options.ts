import { checkSpelling, InputError } from "@conrbds/core";
import { checkArguments, type SolveOptions } from "../options";

/** What every analysis takes. The limits hold for the whole analysis. */
export type AnalysisOptions = Pick<
  SolveOptions,
  "required" | "forbidden" | "timeLimit" | "workLimit" | "signal" | "seed" | "executor"
>;

type Asked = Pick<SolveOptions, "k" | "budget" | "t" | "method">;

/** `subject` words the errors, as in "A curve". `own` names the options that only this analysis has. */
export function checkAnalysis(subject: string, options: AnalysisOptions & Asked, own: readonly string[]): void {
  checkSpelling(options, ["k"]);
  if (options?.k === undefined) throw new InputError(`${subject} needs k, the most reds in a selection.`);
  if (options.budget !== undefined) throw new InputError(`${subject} takes no budget. Leave it out.`);
  if (options.t !== undefined) throw new InputError(`${subject} is about the most coverage within k. Leave t out.`);
  if (!["auto", "search"].includes(options.method ?? "auto")) {
    throw new InputError(`${subject} always uses the method search. Leave the method out.`);
  }
  checkArguments(options, own);
}
