// The status follows from the selection and the bound, never from a method's word for them.

import {
  coveredWeight,
  dropDeadWeight,
  leastReaching,
  type Problem,
  type Status,
  selectionCost,
  VerificationError,
  verifyIndices,
} from "@conrbds/core";
import { hasEqualCosts, isLimited, weighingOf } from "@conrbds/core/internal";
import type { Answer } from "./answer";
import { costSlack, gapBetween, tighten } from "./bound";
import { weightBelow } from "./coverage-obstacles";

export interface Judgement {
  status: Status;
  selection: number[];
  covered: number;
  cost: number;
  bound: number;
  gap: number | null;
  reason?: string;
}

export function reject(fault: string): never {
  throw new VerificationError(`An answer failed its check and was withheld. ${fault}`);
}

function checkSelection(problem: Problem, reds: readonly number[]): void {
  const isRed = (red: number): boolean => Number.isInteger(red) && red >= 0 && red < problem.instance.reds.length;
  if (!reds.every(isRed) || new Set(reds).size < reds.length) reject("It holds a red twice, or something else.");
  const { valid, violations } = verifyIndices(problem, reds);
  if (!valid) reject(violations.join(" "));
}

function describeLimits({ k, budget }: Problem): string {
  const limits = [k !== undefined && `k = ${k}`, budget !== undefined && `the budget of ${budget}`];
  return limits.filter(Boolean).join(" and ");
}

/** Screening finds the shortest and the cheapest path between two reds, but not one that is short and cheap. */
function isJoiningScreened({ instance, k, budget, required }: Problem): boolean {
  const hasTwoLimits = k !== undefined && budget !== undefined && !hasEqualCosts(instance);
  return !instance.graph || required.length < (hasTwoLimits ? 2 : 3);
}

/** The reason for "infeasible", if the bound proves it. */
function refutation(problem: Problem, bound: number): string | undefined {
  const { instance, k, budget, t, required, forbidden } = problem;
  // Screening has settled every other way in which there can be no selection.
  if (!isLimited(problem))
    return bound === Infinity ? reject("It denies that the best component reaches t.") : undefined;
  const limits = describeLimits(problem);
  if (t && bound < leastReaching(instance, t)) {
    const among = required.length + forbidden.length > 0 ? " that respects the required and forbidden reds" : "";
    const shown = weightBelow(instance, bound, t);
    const most = bound >= 0 && shown < leastReaching(instance, t) ? shown : undefined;
    return `No selection within ${limits}${among} reaches t = ${t}${most === undefined ? "" : `: none covers more than ${most}`}.`;
  }
  if (bound >= 0) return undefined;
  if (isJoiningScreened(problem)) reject("It denies a selection where the required reds can be joined.");
  if (budget === undefined) return `Joining the ${required.length} required reds takes more than k = ${k} reds.`;
  return `The ${required.length} required reds cannot be joined within ${limits}.`;
}

function judgeAbsence(problem: Problem, answer: Answer, bound: number): Judgement {
  const none = { selection: [], covered: 0, cost: 0, bound, gap: null };
  const reason = answer.obstacle ?? refutation(problem, bound);
  if (reason) return { ...none, status: "infeasible", reason };
  if (answer.finished && answer.errorProbability !== undefined) {
    return { ...none, status: "probably-infeasible", reason: "A randomised method found no selection." };
  }
  if (answer.finished) reject("It has neither a selection nor a proof that there is none.");
  return { ...none, status: "unknown" };
}

/** The bound, checked against a selection that meets every constraint, and moved onto it when only rounding is between. */
function reconcile(problem: Problem, size: number, value: number, bound: number): number {
  const isMost = isLimited(problem);
  const slack = isMost ? weighingOf(problem.instance).slack * Math.max(value, bound) : costSlack(problem, size, value);
  if (Math.abs(bound - value) <= slack) return value;
  if (isMost ? bound < value : bound > value) reject(`Its selection has ${value}, beyond its bound of ${bound}.`);
  return bound;
}

function judgeSelection(problem: Problem, { relaxed }: Answer, claimed: readonly number[], bound: number): Judgement {
  const { instance, t, required } = problem;
  const looser = relaxed?.k !== undefined && { k: relaxed.k, budget: undefined };
  const promised = { ...problem, ...looser, t: relaxed?.t ?? t };
  checkSelection(promised, claimed);
  const selection = dropDeadWeight(instance, claimed, required);
  checkSelection(promised, selection);
  const measures = { selection, covered: coveredWeight(instance, selection), cost: selectionCost(instance, selection) };
  const value = isLimited(problem) ? measures.covered : measures.cost;
  if (relaxed && !verifyIndices(problem, selection).valid) {
    return { status: "approximate", ...measures, bound, gap: gapBetween(value, Math.max(bound, 0)) };
  }
  const proven = reconcile(problem, selection.length, value, bound);
  const found = { ...measures, bound: proven, gap: gapBetween(value, proven) };
  if (isLimited(problem) && t !== undefined) return { ...found, status: "feasible" };
  if (proven === value) return { ...found, status: "optimal" };
  return { ...found, status: relaxed ? "approximate" : "feasible" };
}

/** Throws a `VerificationError` for an answer that breaks a constraint or contradicts itself. */
export function judge(problem: Problem, answer: Answer): Judgement {
  const bound = tighten(problem, answer.bound);
  if (Number.isNaN(bound)) reject("Its bound is not a number.");
  const { selection } = answer;
  return selection ? judgeSelection(problem, answer, selection, bound) : judgeAbsence(problem, answer, bound);
}
