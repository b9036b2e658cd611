import { checkCount, checkNonNegative, InputError, OutOfReachError, type Problem, Random } from "@conrbds/core";
import { checkProblem, costingOf, refuseUnequalCosts } from "@conrbds/core/internal";

/** Is there a selection of at most k reds that covers t? */
export interface Decision extends Problem {
  readonly k: number;
  readonly t: number;
}

/** How a decision ended. `none` is proven, `probably-none` comes from random choices, `stopped` from a limit. */
export type Finding =
  { status: "found"; selection: number[] } | { status: "none" | "probably-none" | "stopped"; selection: null };

export interface Chance {
  /** The most that the chance of a wrong `probably-none` may be. Default 0.001. */
  error?: number;
  seed?: number;
}

const DEFAULT_ERROR = 0.001;

/**
 * Some days of work. A method that predicts more refuses to start.
 * @internal
 */
export const MOST_STEPS = 1e14;
const STEPS_PER_SECOND = 3e8;

/** The same problem with neither costs nor a budget. A budget becomes a k, so with one the costs must be equal. */
export function countingReds(problem: Problem): Problem {
  const { budget, ...question } = problem;
  const { costs, ...instance } = problem.instance;
  if (!costs && budget === undefined) return problem;
  if (budget === undefined) return { ...question, instance };
  checkNonNegative("The budget", budget);
  const k = Math.min(costingOf(problem).atMost(budget), problem.k ?? instance.reds.length);
  return { ...question, instance, k };
}

/** @internal */
export function asDecision(given: Problem): Decision {
  checkProblem(given);
  refuseUnequalCosts(given, "This method");
  const problem = countingReds(given);
  const { k, t } = problem;
  checkCount("k", k);
  checkNonNegative("t", t);
  return { ...problem, k, t };
}

/** @internal */
export function checkError(error: unknown = DEFAULT_ERROR): number {
  if (typeof error === "number" && error > 0 && error < 1) return error;
  throw new InputError(`The error probability is ${String(error)}. Give a number above 0 and below 1.`);
}

export function checkAsPrinted(asPrinted: unknown = false): void {
  if (typeof asPrinted !== "boolean") throw new InputError(`asPrinted is ${String(asPrinted)}. Give true or false.`);
}

/**
 * For call 1, 2, … of a series of unknown length: fresh random numbers, and errors that add up to at most the whole.
 * @internal
 */
export function shareOfChance({ error, seed }: Chance, call: number): Required<Chance> {
  return { error: checkError(error) / (call * (call + 1)), seed: new Random(seed, call).uint32() };
}

/**
 * A rough time on one core, as in "3 hours".
 * @internal
 */
export function describeSteps(steps: number): string {
  if (steps === Infinity) return "over 1e+290 years";
  const units = { years: 31_557_600, days: 86_400, hours: 3600, minutes: 60, seconds: 1 };
  const seconds = steps / STEPS_PER_SECOND;
  const fitting = Object.entries(units).find(([, length]) => seconds >= 2 * length);
  if (!fitting) return "a second or less";
  const count = seconds / fitting[1];
  return `about ${count < 1e4 ? Math.round(Number(count.toPrecision(2))) : count.toExponential(0)} ${fitting[0]}`;
}

/**
 * `what` is the subject of a sentence and `remedy` a whole one.
 * @internal
 */
export function refuseIfOutOfReach(steps: number, what: string, remedy: string): void {
  if (steps <= MOST_STEPS) return;
  const count = steps < Infinity ? ` (${steps.toExponential(0)} steps)` : "";
  throw new OutOfReachError(`${what} would take ${describeSteps(steps)}${count}. ${remedy}`, { steps });
}
