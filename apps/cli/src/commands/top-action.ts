import { InputError } from "@conrbds/core";
import { formatAlternatives, formatResult, hubWarnings, RESULT_FORMATS } from "@conrbds/report";
import { alternatives } from "@conrbds/solver";
import { exitCodeOf } from "../shared/exit-codes";
import { warn } from "../shared/terminal";
import { describeAlternatives } from "../text/alternatives";
import { runAnalysis } from "./analysis";
import { paperOptions } from "./paper-flags";
import { questionOf } from "./question";
import type { SolveFlags } from "./solve";

export async function runTop(flags: SolveFlags, top: number): Promise<void> {
  const { method = "auto", gap, minDifference } = flags;
  const question = questionOf(flags);
  if (gap || !["auto", "search"].includes(method)) {
    throw new InputError("--top always uses the exact search. Leave out --gap and --method.");
  }
  // For its warnings about flags that have no effect here.
  paperOptions(flags);
  const { report, instance } = await runAnalysis(flags, {
    run: (instance, options, show) =>
      alternatives(instance, {
        ...options,
        ...question,
        top,
        minDifference,
        onProgress: (state) => show(state, `search ${state.searches + 1}`),
      }),
    describe: (list, words) => describeAlternatives(list, top, words),
    formats: RESULT_FORMATS,
    format: (format, list, input) =>
      format === "json" || format === "csv" || format === "svg"
        ? formatAlternatives(format, list)
        : formatResult(format, input, list),
  });
  for (const warning of hubWarnings(instance, report)) warn(warning);
  process.exitCode = exitCodeOf(report.status);
}
