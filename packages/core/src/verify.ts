import { spanningTree } from "./adjacency";
import { costToleranceAt, isWithinBudget } from "./costing";
import type { NodeKey } from "./graph-input";
import { type Instance, totalWeight } from "./instance";
import { quoteName } from "./names";
import { checkProblem, findReds, type Problem, type Question, resolveProblem } from "./problem";
import { coveredWeight, selectionCost } from "./selection";
import { leastReaching } from "./target";
import { toleranceAt } from "./weighing";

export interface Verdict {
  valid: boolean;
  connected: boolean;
  size: number;
  /** Only if the instance has costs or the question a budget. */
  cost?: number;
  covered: number;
  total: number;
  /** One sentence for each constraint that the selection breaks. */
  violations: string[];
  /** As in `Result`, when t was checked. */
  tolerance?: number;
  /** As in `Result`, when a budget was checked. */
  costTolerance?: number;
}

function findDisconnection({ graph, reds: names }: Instance, reds: readonly number[]): string | undefined {
  if (!graph) return undefined;
  const reached = new Set(spanningTree(graph, reds).map(([, child]) => child));
  const stray = reds.slice(1).find((red) => !reached.has(red));
  if (stray === undefined) return undefined;
  return `It is not connected: no path within it joins ${quoteName(names[reds[0]])} to ${quoteName(names[stray])}.`;
}

/** `verify` for a selection of distinct indices. */
export function verifyIndices(problem: Problem, reds: readonly number[]): Verdict {
  checkProblem(problem);
  const { instance, k, budget, t, required, forbidden } = problem;
  const chosen = new Set(reds);
  const covered = coveredWeight(instance, reds);
  const cost = selectionCost(instance, reds);
  const disconnection = findDisconnection(instance, reds);
  const violations = disconnection ? [disconnection] : [];
  if (k !== undefined && reds.length > k) violations.push(`It has ${reds.length} reds, more than k = ${k}.`);
  if (!isWithinBudget(problem, reds)) violations.push(`It costs ${cost}, more than the budget of ${budget}.`);
  if (t !== undefined && covered < leastReaching(instance, t)) {
    violations.push(`It covers ${covered}, less than t = ${t}.`);
  }
  for (const red of required) {
    if (!chosen.has(red)) violations.push(`It lacks the required red ${quoteName(instance.reds[red])}.`);
  }
  for (const red of forbidden) {
    if (chosen.has(red)) violations.push(`It holds the forbidden red ${quoteName(instance.reds[red])}.`);
  }
  const valid = violations.length === 0;
  const sizes = { size: reds.length, covered, total: totalWeight(instance) };
  const costs =
    budget === undefined ? instance.costs && { cost } : { cost, ...costToleranceAt(problem, reds.length, cost) };
  return { valid, connected: !disconnection, ...sizes, ...costs, violations, ...(t ? toleranceAt(instance, t) : {}) };
}

/** Checks a selection against the instance and whichever constraints are given. It does not check optimality. */
export function verify(instance: Instance, selected: readonly NodeKey[], question: Question = {}): Verdict {
  return verifyIndices(resolveProblem(instance, question), findReds(instance, selected, "selected red"));
}
