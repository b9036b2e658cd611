// What the plain calls `exact`, `epas` and `pas` share: names in, one decision, and a checked selection out.

import {
  checkSpelling,
  coveredWeight,
  createInstance,
  dropDeadWeight,
  type Instance,
  type InstanceInput,
  type Limits,
  type Question,
  resolveProblem,
  runSteps,
  type Steps,
  type StopReason,
  selectionCost,
  totalWeight,
  VerificationError,
  verifyIndices,
  WorkMeter,
} from "@conrbds/core";
import { inSteps, LIMIT_OPTIONS, toleranceAt } from "@conrbds/core/internal";
import { asDecision, type Chance, checkError, type Decision, type Finding } from "./decision";

/** Is there a selection of at most k reds that covers t? */
export interface DecisionQuestion extends Question, Limits {
  k: number;
  t: NonNullable<Question["t"]>;
}

/** The same within a budget. These methods count reds, so the costs must be equal. */
export interface BudgetQuestion extends Omit<DecisionQuestion, "k"> {
  k?: number;
  budget: number;
}

export interface DecisionResult<Details> {
  /** "feasible" meets k and t, and "approximate" only a scheme's relaxed promise. "unknown" comes from a limit. */
  status: "feasible" | "approximate" | "infeasible" | "probably-infeasible" | "unknown";
  /** In the instance's order. Empty when the status says that there is no selection. */
  selected: string[];
  size: number;
  /** Only if the instance has costs. */
  cost?: number;
  covered: number;
  total: number;
  /** Only for weights that cannot be added exactly: sums that are this close may count as equal. */
  tolerance?: number;
  stoppedBy?: StopReason;
  /** The chance that "probably-infeasible" is wrong. */
  errorProbability?: number;
  /** What ran. */
  details: Details;
}

interface Method<Details> {
  /** The names of its options, beside the question, the limits and chance. */
  options: readonly string[];
  decide(decision: Decision, meter: WorkMeter): Steps<Finding & Details>;
  /** The k or t that a selection must meet, where that differs from the question's. */
  relax?(decision: Decision): { k?: number; t?: number };
}

const SHARED_OPTIONS = ["k", "budget", "t", "required", "forbidden", "error", "seed", ...LIMIT_OPTIONS];

export function decideByName<Details extends object>(
  input: Instance | InstanceInput,
  options: (DecisionQuestion | BudgetQuestion) & Chance,
  method: Method<Details>,
): DecisionResult<Details> {
  checkSpelling(options, [...SHARED_OPTIONS, ...method.options]);
  const instance = Array.isArray((input as Instance)?.reds)
    ? (input as Instance)
    : createInstance(input as InstanceInput);
  const problem = resolveProblem(instance, options);
  const decision = asDecision(problem);
  const meter = new WorkMeter(options);
  const { status, selection, ...details } = runSteps(method.decide(asDecision(inSteps(decision)), meter));
  const weights = { total: totalWeight(instance), ...toleranceAt(instance, decision.t) };
  const none = {
    selected: [],
    size: 0,
    ...(instance.costs && { cost: 0 }),
    covered: 0,
    ...weights,
    details: details as Details,
  };
  if (status === "none") return { status: "infeasible", ...none };
  if (status === "stopped") return { status: "unknown", ...none, stoppedBy: meter.stoppedBy };
  if (!selection) return { status: "probably-infeasible", ...none, errorProbability: checkError(options.error) };

  const reds = dropDeadWeight(instance, selection, decision.required).toSorted((a, b) => a - b);
  const { valid, violations } = verifyIndices({ ...decision, ...method.relax?.(decision) }, reds);
  if (!valid) throw new VerificationError(`An answer failed its check and was withheld. ${violations.join(" ")}`);
  return {
    status: verifyIndices(problem, reds).valid ? "feasible" : "approximate",
    ...none,
    selected: reds.map((red) => instance.reds[red]),
    size: reds.length,
    ...(instance.costs && { cost: selectionCost(instance, reds) }),
    covered: coveredWeight(instance, reds),
  };
}
