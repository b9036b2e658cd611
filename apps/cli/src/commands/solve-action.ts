import { InputError, totalWeight } from "@conrbds/core";
import { formatResult, hubWarnings, RESULT_FORMATS, writeResult } from "@conrbds/report";
import { solve } from "@conrbds/solver";
import { loadInput } from "../input";
import { withExecutor } from "../shared/executor";
import { exitCodeOf } from "../shared/exit-codes";
import { longRun } from "../shared/long-run";
import { printJsonText, printLines, warn } from "../shared/terminal";
import { describeProgress } from "../text/progress";
import { describeResult } from "../text/result";
import { prepareOutput } from "./output";
import { paperOptions } from "./paper-flags";
import { questionOf } from "./question";
import type { SolveFlags } from "./solve";

export async function runSolve(flags: SolveFlags): Promise<void> {
  const { method, gap } = flags;
  const question = questionOf(flags);
  if (flags.minDifference !== undefined) throw new InputError("--min-difference is for a list. Give --top too.");
  const input = await loadInput(flags);
  const { instance, required, forbidden, words } = input;
  const output = flags.output === undefined ? undefined : await prepareOutput(flags.output, RESULT_FORMATS, input);
  const total = totalWeight(instance);
  const result = await withExecutor(flags, (executor) =>
    longRun(flags, ({ limits, progress }) =>
      solve(instance, {
        ...limits,
        ...paperOptions(flags),
        ...question,
        required,
        forbidden,
        method,
        gap,
        executor,
        onProgress: progress.enabled
          ? (state) => progress.show(describeProgress(state, question, total, words))
          : undefined,
      }),
    ),
  );
  if (flags.json) printJsonText(writeResult(result));
  else printLines(describeResult(result, words));
  for (const warning of hubWarnings(instance, result)) warn(warning);
  await output?.write(await formatResult(output.format, input, result));
  process.exitCode = exitCodeOf(result.status);
}
