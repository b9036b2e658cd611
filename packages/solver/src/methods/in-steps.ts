import { selectionCost } from "@conrbds/core";
import { type Costing, costingOf, inSteps, isLimited, weighingOf } from "@conrbds/core/internal";
import type { Answer, Method, MethodContext } from "../answer";
import { costingNear, costSlack } from "../bound";
import { relax } from "./paper/procedure";

/** Runs a method on `stepped`, and gives what it reports and what it returns to `restore`. */
async function runRestoring(
  method: Method,
  context: MethodContext,
  stepped: MethodContext["problem"],
  restore: (answer: Answer) => Answer,
): Promise<Answer> {
  const report: MethodContext["report"] = (soFar) => context.report(() => restore(soFar()));
  return restore(await method({ ...context, problem: stepped, report }));
}

function runOnce(method: Method, context: MethodContext): Promise<Answer> {
  const { problem } = context;
  const stepped = inSteps(problem);
  if (stepped === problem) return method(context);
  const weighing = weighingOf(problem.instance);
  const boundOf = (bound: number): number => {
    if (!isLimited(problem)) return costingOf(problem).toCost(Math.ceil(bound));
    return weighing.slack > 0 ? bound : weighing.toWeight(Math.floor(bound));
  };
  return runRestoring(method, context, stepped, ({ bound, relaxed, details, ...answer }) => ({
    ...answer,
    bound: boundOf(bound),
    relaxed: relaxed && relax({ ...problem, k: stepped.k }, relaxed.guarantee, answer.errorProbability),
    details: details?.probableBound ? { ...details, probableBound: boundOf(Number(details.probableBound)) } : details,
  }));
}

/** Seeks the cheapest selection again, in other steps. What was known stays if it is better. */
function runAgain(method: Method, context: MethodContext, costing: Costing, known: Answer): Promise<Answer> {
  const { instance } = context.problem;
  const costOf = ({ selection }: Answer): number => (selection ? selectionCost(instance, selection) : Infinity);
  const stepped = { ...context.problem, instance: { ...instance, costs: costing.values } };
  return runRestoring(
    (inner) => runOnce(method, inner),
    context,
    stepped,
    (answer) => ({
      ...answer,
      selection: (answer.finished || costOf(answer) < costOf(known) ? answer : known).selection,
      bound: Math.max(known.bound, costing.toCost(answer.bound)),
    }),
  );
}

/**
 * Runs a method on whole numbers where the weights allow it, and puts its answers back in weights and costs. A cost such
 * as 1e30 makes the steps too coarse to tell the others apart; once a selection shows what matters, finer ones follow.
 */
export async function runInSteps(method: Method, context: MethodContext): Promise<Answer> {
  const { problem } = context;
  let answer = await runOnce(method, context);
  if (isLimited(problem) || costingOf(problem).roundedOff === 0) return answer;
  for (let before = Infinity; answer.finished && answer.selection; ) {
    const cost = selectionCost(problem.instance, answer.selection);
    if (cost >= before || cost - answer.bound <= costSlack(problem, answer.selection.length, cost)) break;
    answer = await runAgain(method, context, costingNear(problem, cost), answer);
    before = cost;
  }
  return answer;
}
