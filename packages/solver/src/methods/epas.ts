import { type Result, runSteps, WorkMeter } from "@conrbds/core";
import { conflictDegree, epasSteps } from "@conrbds/epas";
import { type Decision, residualOf, residualTarget } from "@conrbds/exact";
import type { Answer, MethodContext } from "../answer";
import { DEFAULT_EPSILON } from "../options";
import { inquire } from "./paper/inquiry";
import { noteRoute, separationOf, tally } from "./paper/procedure";

/** Δ of the residual instance, unless measuring it would take more than about a tenth of a second. */
export function measureConflicts(decision: Decision, epsilon: number): number | undefined {
  const residual = residualOf(decision);
  const accuracy = { k: decision.k - decision.required.length, t: residualTarget(decision, residual), epsilon };
  if (accuracy.t <= 0) return 0;
  return runSteps(conflictDegree(residual.instance, accuracy, new WorkMeter(), { ...residual, mostWork: 3e7 }));
}

export async function runEpas(context: MethodContext): Promise<Answer> {
  const { options, meter } = context;
  const { epsilon = DEFAULT_EPSILON, shortcuts, asPrinted, d } = options;
  const separation = separationOf(options);
  const details: Result["details"] = { separation, ...(asPrinted && { asPrinted }) };
  let measureLast: (() => number | undefined) | undefined;
  const answer = await inquire(context, {
    relaxation: { relaxes: "coverage", epsilon },
    details,
    *decide(decision, settings) {
      const finding = yield* epasSteps(decision, meter, { ...settings, separation, shortcuts, asPrinted, d });
      const { trees, colorings, lemma16Trees } = finding;
      tally(details, { trees });
      if (colorings > 0 || separation !== "adaptive") tally(details, { colorings });
      if (lemma16Trees > 0) tally(details, { lemma16Trees });
      noteRoute(details, decision, finding);
      if (finding.smallT) details.smallT = true;
      // Our conflict graph is not the printed one.
      measureLast = () =>
        finding.conflictDegree ?? (asPrinted ? undefined : measureConflicts(decision, settings.epsilon));
      return finding;
    },
  });
  const measured = meter.stoppedBy ? undefined : measureLast?.();
  return measured === undefined ? answer : { ...answer, details: { ...answer.details, conflictDegree: measured } };
}
