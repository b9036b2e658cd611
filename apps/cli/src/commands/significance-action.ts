import { InputError } from "@conrbds/core";
import { ANALYSIS_FORMATS, type AnalysisFormat, formatSignificance } from "@conrbds/report";
import { type Significance, significance } from "@conrbds/solver";
import { exitCodeOf } from "../shared/exit-codes";
import { warn } from "../shared/terminal";
import { describeSignificance } from "../text/significance";
import { runAnalysis } from "./analysis";
import type { SignificanceFlags } from "./significance";

export async function runSignificance(flags: SignificanceFlags): Promise<void> {
  const { k, budget, permutations, null: nullModel, binSize, replicateWork } = flags;
  if (k === undefined && budget === undefined) {
    throw new InputError("There is no question. Give -k (at most so many reds), --budget (at most this cost) or both.");
  }
  const { report } = await runAnalysis<Significance, AnalysisFormat>(flags, {
    run: (instance, options, show) =>
      significance(instance, {
        ...options,
        k,
        budget,
        permutations,
        nullModel,
        binSize,
        replicateWork,
        onProgress: (state) => show(state, state.observed === null ? "solving the data" : `${state.reached} reached`),
      }),
    describe: describeSignificance,
    formats: ANALYSIS_FORMATS,
    format: formatSignificance,
  });
  if (flags.problem === "dominating-set" || flags.problem === "vertex-cover" || flags.points) {
    warn("Here the cover follows from the graph or the map. Both null models cut that tie, so p says little.");
  }
  const { status } = report.result;
  process.exitCode = exitCodeOf(report.permutations > 0 || status === "infeasible" ? status : "unknown");
}
