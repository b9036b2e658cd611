import { type Instance, resolveProblem, runStepsAsync, WorkMeter } from "@conrbds/core";
import { explainOverruns } from "./cheapest-connection";
import { runInSteps } from "./methods/in-steps";
import { checkCosts, chooseMethod, methods } from "./methods/table";
import { checkArguments, type SolveOptions } from "./options";
import { finalProgress, progressReporter } from "./progress";
import { screen, startingAnswer, takeFreeReds } from "./screen";
import { type SolveResult, toResult } from "./to-result";

/**
 * Finds the most coverage within `k` reds or a `budget`, the cheapest selection that covers `t`, or whether all can be
 * met. The selection is verified against the instance. A limit or an abort resolves with the best found and its bound.
 */
export async function solve(instance: Instance, options: SolveOptions): Promise<SolveResult> {
  checkArguments(options);
  const method = chooseMethod(options);
  const meter = new WorkMeter(options);
  const problem = resolveProblem(instance, options);
  checkCosts(method, problem);
  const report = progressReporter(problem, meter, options.onProgress);
  let answer = (await runStepsAsync(screen(problem))) ?? takeFreeReds(problem);
  if (!answer && !meter.exhausted()) answer = await runInSteps(methods[method], { problem, options, meter, report });
  const solved = { problem, answer: answer ?? startingAnswer(problem) };
  await explainOverruns([solved], { meter, seed: options.seed, onTick: () => report(() => solved.answer) });
  const result = toResult(problem, solved.answer, { method, meter, gap: options.gap });
  options.onProgress?.(finalProgress(result, meter));
  return result;
}
