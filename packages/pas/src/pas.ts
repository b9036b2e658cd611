import type { Instance, InstanceInput, Problem, Steps, WorkMeter } from "@conrbds/core";
import { checkProblem } from "@conrbds/core/internal";
import type { Listener } from "@conrbds/epas";
import { SCHEME_OPTIONS } from "@conrbds/epas/internal";
import {
  asDecision,
  type BudgetQuestion,
  type DecisionQuestion,
  type DecisionResult,
  type Finding,
} from "@conrbds/exact";
import { decideByName } from "@conrbds/exact/internal";
import { searchAsPrinted } from "./as-printed";
import type { PasEvent } from "./events";
import { checkPasOptions, type PasOptions } from "./options";
import { type PasCounts, type PasRoute, Run } from "./run";
import { Search } from "./search";
import { extraReds } from "./seeds";

export type PasDetails = PasCounts & { route: PasRoute };
export type PasFinding = Finding & PasDetails;

/** `pas` in indices, as a generator that can pause. */
export function* pasSteps(
  problem: Problem,
  meter: WorkMeter,
  options: PasOptions,
  listener?: Listener<PasEvent>,
): Steps<PasFinding> {
  checkProblem(problem);
  checkPasOptions(options);
  const run = new Run(asDecision(problem), meter, options, listener);
  if (options.asPrinted) return run.finish(yield* searchAsPrinted(run), "seeds");
  const search = new Search(run);
  const ending = yield* search.start();
  return run.finish(ending, search.route);
}

/**
 * Theorem 2: at most k + ⌊εk⌋ connected reds that cover t, or a proof that no k reds do. It blocks. At worst it tries
 * n^O(1/ε) seeds, with several EPAS calls for each; most often the first call and one top-up settle it.
 */
export function pas(
  instance: Instance | InstanceInput,
  options: (DecisionQuestion | BudgetQuestion) & PasOptions,
): DecisionResult<PasDetails> {
  return decideByName(instance, options, {
    options: SCHEME_OPTIONS,
    decide: (decision, meter) => pasSteps(decision, meter, options),
    relax: ({ k }) => ({ k: k + extraReds(k, options.epsilon) }),
  });
}
