import type { Instance, InstanceInput } from "@conrbds/core";
import { type BudgetQuestion, type DecisionQuestion, type DecisionResult, decideByName } from "./by-name";
import { type ExactOptions, exactSteps } from "./color-coding";

/** Theorem 4: at most k connected reds that cover t, or "no". It blocks, and is practical to about t = 7. */
export function exact(
  instance: Instance | InstanceInput,
  options: (DecisionQuestion | BudgetQuestion) & ExactOptions,
): DecisionResult<{ colorings: number }> {
  return decideByName(instance, options, {
    options: ["coloring", "shortcuts", "asPrinted"],
    decide: (decision, meter) => exactSteps(decision, meter, options),
  });
}
