import { costingOf, hasEqualCosts } from "./costing";
import { type CostOptions, type WeightOptions, withCostOptions, withWeights } from "./create-instance";
import { checkCount, checkNonNegative, InputError } from "./errors";
import type { NodeKey } from "./graph-input";
import { checkInstance, type Instance } from "./instance";
import { NameTable, quoteName, unknownNameError } from "./names";
import { checkOptions } from "./options";
import { resolveTarget } from "./target";
import { weighingOf } from "./weighing";

/** `k`, `budget` or both ask for the most coverage; `t` alone for the cheapest selection; all together for a yes or no. */
export interface Question {
  k?: number;
  /** The most that the selection may cost, required reds included. */
  budget?: number;
  /** A weight, or a share of the total weight such as "90%". */
  t?: number | `${number}%`;
  required?: readonly NodeKey[];
  forbidden?: readonly NodeKey[];
}

/** A checked question about an instance, in indices. This is what every method takes. */
export interface Problem {
  readonly instance: Instance;
  readonly k?: number;
  readonly budget?: number;
  readonly t?: number;
  readonly required: readonly number[];
  readonly forbidden: readonly number[];
}

const tables = new WeakMap<readonly string[], NameTable>();

/** Distinct indices of the named reds, in the order given. `role` words the error, as in "required red". */
export function findReds(instance: Instance, names: readonly NodeKey[], role = "red"): number[] {
  checkInstance(instance);
  if (!Array.isArray(names)) throw new InputError(`The ${role}s are not a list. Give an array of names.`);
  if (names.length === 0) return [];
  const table = tables.get(instance.reds) ?? new NameTable(instance.reds);
  tables.set(instance.reds, table);
  const reds = names.map((name) => {
    const red = table.find(String(name));
    if (red === undefined) throw unknownNameError(role, String(name), instance.reds);
    return red;
  });
  return [...new Set(reds)];
}

/** The object that an instance was made with may hold the question too, so what the instance has already is no error. */
function checkQuestion(instance: Instance, question: Question & WeightOptions & CostOptions): void {
  const known = ["k", "budget", "t", "required", "forbidden"];
  const priced = question?.costs instanceof Object && instance.costs ? withCostOptions(instance, question) : undefined;
  if (priced?.costs?.every((cost, red) => cost === instance.costs?.[red])) known.push("costs");
  const asked = question?.weights instanceof Object ? withWeights(instance, question.weights) : undefined;
  if (asked?.weights.every((weight, blue) => weight === instance.weights[blue])) known.push("weights");
  if (!instance.graph) known.push("connectivity");
  checkOptions(question, known);
}

export function resolveProblem(instance: Instance, question: Question): Problem {
  checkInstance(instance);
  checkQuestion(instance, question);
  weighingOf(instance, true);
  costingOf({ instance }, true);
  const { k, t, budget } = question;
  if (k !== undefined) checkCount("k", k);
  if (budget !== undefined) checkNonNegative("The budget", budget);
  const required = findReds(instance, question.required ?? [], "required red");
  const forbidden = findReds(instance, question.forbidden ?? [], "forbidden red");
  const banned = new Set(forbidden);
  const both = required.find((red) => banned.has(red));
  if (both !== undefined) {
    throw new InputError(`${quoteName(instance.reds[both])} is both required and forbidden. Take it off one list.`);
  }
  const target = t === undefined ? undefined : resolveTarget(instance, t);
  return { instance, k, ...(budget !== undefined && { budget }), t: target, required, forbidden };
}

export function checkProblem(problem: Problem): void {
  if (problem?.instance && problem.required && problem.forbidden) checkInstance(problem.instance);
  else throw new InputError("This is not a problem. Make one with resolveProblem(instance, question).");
}

/** Whether k or a budget limits the selection. The bound is then on its coverage, and otherwise on its cost. */
export function isLimited({ k, budget }: Pick<Question, "k" | "budget">): boolean {
  return k !== undefined || budget !== undefined;
}

function costsInSteps(problem: Problem): Problem {
  const { budget, ...question } = problem;
  const { costs, ...uncosted } = problem.instance;
  if (!costs && budget === undefined) return problem;
  const { values, atMost } = costingOf(problem);
  const steps = budget === undefined ? undefined : atMost(budget);
  if (!values || (steps === undefined && problem.k !== undefined)) {
    const k = steps === undefined ? problem.k : Math.min(steps, problem.k ?? uncosted.reds.length);
    return { ...question, instance: uncosted, k };
  }
  if (values === costs && steps === budget) return problem;
  return { ...problem, instance: { ...uncosted, costs: values }, budget: steps };
}

/**
 * The same problem with its weights, t, costs and budget as whole steps. Itself, if they are so already or cannot be.
 * It has costs only if they differ and the question turns on them. With equal ones, a budget becomes a k.
 */
export function inSteps(given: Problem): Problem {
  checkProblem(given);
  const problem = costsInSteps(given);
  const { instance, t } = problem;
  const weighing = weighingOf(instance);
  if (weighing.values === instance.weights) return problem;
  return { ...problem, instance: { ...instance, weights: weighing.values }, t: t && weighing.atLeast(t) };
}

/** For a method that counts reds. `name` starts the sentence. */
export function refuseUnequalCosts({ instance }: Pick<Problem, "instance">, name: string): void {
  if (hasEqualCosts(instance)) return;
  throw new InputError(
    `${name} counts reds, so its guarantee does not hold when their costs differ. Use the default method, or leave the costs out.`,
  );
}
