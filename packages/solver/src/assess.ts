import { checkSpelling, type Instance, type Question, resolveProblem, runSteps, WorkMeter } from "@conrbds/core";
import { hasEqualCosts } from "@conrbds/core/internal";
import { bicliqueFreeness, conflictDegreeBound, conflictThreshold, estimateEpas } from "@conrbds/epas";
import {
  type Decision,
  describeSteps,
  estimateEnumeration,
  estimateExact,
  MOST_STEPS,
  residualOf,
  residualTarget,
} from "@conrbds/exact";
import { countingReds } from "@conrbds/exact/internal";
import { extraReds, seedSize } from "@conrbds/pas";
import { measureConflicts } from "./methods/epas";
import { greedyCoverage } from "./methods/paper/greedy";
import { fewestByDegrees } from "./methods/paper/inquiry";
import { checkMethodOptions, DEFAULT_EPSILON, type MethodName } from "./options";

export interface Prediction {
  method: MethodName;
  /** The colouring or separation. */
  variant?: string;
  /** For a "no" at this k and t. `null` when it cannot be predicted; at most `Number.MAX_VALUE`. */
  steps: number | null;
  /** Whether `solve` would decline to start. */
  refused: boolean;
  /** The time in words, or why there is no figure. */
  summary: string;
}

export interface Conflicts {
  /** Reds conflict when they share more weight than this. `null` when at most one red is left to choose. */
  threshold: number | null;
  /** Δ. `null` when it is too costly to measure. */
  degree: number | null;
  /** Lemma 6's bound on Δ at `biclique.most`; `null` above 10³⁰⁸. */
  bound: number | null;
  /** Whether the lemma's conditions hold: unit weights, t ≥ k²d/ε, and no red that covers t alone. */
  boundApplies: boolean;
}

export interface Assessment {
  /** The smallest d for which the coverage graph is K_{d,d}-free lies in this interval. */
  biclique: { least: number; most: number };
  /** The costs differ, so the paper's methods refuse the instance and there is no `work` to predict. */
  hasUnequalCosts?: true;
  /** Present when k, a budget or t was given. A budget counts as a k. What is missing is estimated from below, and `assumed` names it. */
  work?: { k: number; t: number; epsilon: number; assumed?: "k" | "t"; conflicts: Conflicts; methods: Prediction[] };
}

const MOST_MEASURING_WORK = 1e8;

function conflictsOf(decision: Decision, epsilon: number, d: number): Conflicts {
  const residual = residualOf(decision);
  const k = decision.k - decision.required.length;
  const t = Math.max(0, residualTarget(decision, residual));
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  const isUnit = decision.instance.weights.every((weight) => weight === 1);
  return {
    threshold: finite(Number(conflictThreshold({ k, t, epsilon }).toPrecision(10))),
    degree: measureConflicts(decision, epsilon) ?? null,
    bound: finite(Math.floor(conflictDegreeBound({ k, epsilon }, d))),
    boundApplies: isUnit && t >= (k * k * d) / epsilon && residual.degrees.every((degree) => degree < t),
  };
}

type Forecast = Omit<Prediction, "method" | "variant">;

const unknown = (summary: string, refused = false): Forecast => ({ steps: null, refused, summary });

function forecast(steps: number | undefined, otherwise: Forecast): Forecast {
  if (steps === undefined) return otherwise;
  return {
    steps: Math.min(Math.round(steps), Number.MAX_VALUE),
    refused: steps > MOST_STEPS,
    summary: describeSteps(steps),
  };
}

function describePas({ instance, k }: Decision, epsilon: number): string {
  const radius = extraReds(k, epsilon);
  if (radius === 0) return `not predictable; with no extra red at this epsilon, it is exact`;
  const seeds = instance.graph ? `, and seeds of up to ${seedSize(k, radius)} reds` : "";
  return `not predictable; up to ${k + radius} reds${seeds}`;
}

function predict(decision: Decision, epsilon: number): Prediction[] {
  const exact = (["random", "deterministic"] as const).map((coloring) => ({
    method: "exact" as const,
    variant: coloring,
    ...forecast(estimateExact(decision, { coloring }), unknown("needs equal weights", true)),
  }));
  const steps = runSteps(estimateEpas(decision, new WorkMeter({ workLimit: MOST_MEASURING_WORK }), { epsilon }));
  const epas = (["random", "universal"] as const).map((separation) => ({
    method: "epas" as const,
    variant: separation,
    ...forecast(steps[separation], unknown("too costly to predict")),
  }));
  const tryIt = unknown("not predictable; it stops at the time limit");
  return [
    { method: "search", ...tryIt },
    { method: "enumerate", ...forecast(estimateEnumeration(decision), tryIt) },
    ...exact,
    { method: "epas", variant: "adaptive", ...tryIt },
    ...epas,
    { method: "pas", ...unknown(describePas(decision, epsilon)) },
  ];
}

/** The parameters of the paper's theorems for an instance, and what each method would cost. It solves nothing. */
export function assess(instance: Instance, options: Question & { epsilon?: number } = {}): Assessment {
  const asked = resolveProblem(instance, options);
  checkSpelling(options, ["epsilon"]);
  const { epsilon = DEFAULT_EPSILON } = options;
  checkMethodOptions({ method: "epas", epsilon });
  const { least, most } = bicliqueFreeness(instance);
  const biclique = { least, most };
  if (!hasEqualCosts(instance)) return { biclique, hasUnequalCosts: true };
  const problem = countingReds(asked);
  if (problem.k === undefined && problem.t === undefined) return { biclique };
  const k = problem.k ?? fewestByDegrees(problem, problem.t ?? 0);
  const t = problem.t ?? greedyCoverage(problem, k);
  const assumed = problem.k === undefined ? "k" : problem.t === undefined ? "t" : undefined;
  const decision = { ...problem, k, t };
  const conflicts = conflictsOf(decision, epsilon, most);
  return {
    biclique,
    work: { k, t, epsilon, ...(assumed && { assumed }), conflicts, methods: predict(decision, epsilon) },
  };
}
