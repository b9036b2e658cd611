// What curve, solve --top and significance do alike: read, run with a progress bar, print and write.
import type { Instance } from "@conrbds/core";
import type { Vocabulary } from "@conrbds/report";
import type { AnalysisOptions } from "@conrbds/solver";
import { type InputFlags, type LoadedInput, loadInput } from "../input";
import { withExecutor } from "../shared/executor";
import type { ExecutorFlags, RunFlags } from "../shared/flags";
import { longRun } from "../shared/long-run";
import { printJsonText, printLines } from "../shared/terminal";
import { describeBar, type Tally } from "../text/progress-bar";
import { prepareOutput } from "./output";

export interface AnalysisFlags extends InputFlags, RunFlags, ExecutorFlags {
  output?: string;
}

interface Analysis<Report, Format> {
  run(instance: Instance, options: AnalysisOptions, show: (tally: Tally, note: string) => void): Promise<Report>;
  describe(report: Report, words: Vocabulary): string[];
  formats: readonly Format[];
  format(format: Format | "json", report: Report, input: LoadedInput): Promise<string>;
}

export async function runAnalysis<Report, Format extends string>(
  flags: AnalysisFlags,
  analysis: Analysis<Report, Format>,
): Promise<{ report: Report; instance: Instance }> {
  const input = await loadInput(flags);
  const { instance, required, forbidden } = input;
  const output = flags.output === undefined ? undefined : await prepareOutput(flags.output, analysis.formats, input);
  const report = await withExecutor(flags, (executor) =>
    longRun(flags, ({ limits, progress }) =>
      analysis.run(instance, { ...limits, required, forbidden, executor }, (tally, note) =>
        progress.show(describeBar(tally, note)),
      ),
    ),
  );
  if (flags.json) printJsonText(await analysis.format("json", report, input));
  else printLines(analysis.describe(report, input.words));
  await output?.write(await analysis.format(output.format, report, input));
  return { report, instance };
}
