import { type Problem, type Result, spanningTree, totalWeight, type WorkMeter } from "@conrbds/core";
import { costToleranceAt, isLimited, toleranceAt } from "@conrbds/core/internal";
import type { Answer } from "./answer";
import { costSlack, finiteOrNull } from "./bound";
import { rankContributions } from "./contributions";
import { judge } from "./judge";

/** A `Result` that is sure to have its cost. A stored one may lack it. */
export interface SolveResult extends Result {
  cost: number;
}

interface Run {
  method: string;
  meter: Pick<WorkMeter, "seconds" | "work" | "stoppedBy">;
  gap?: number;
}

/** Leaves absent fields out, so that a result equals its own JSON. */
function present<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function costToleranceOf(problem: Problem, size: number, cost: number): number | undefined {
  if (problem.budget !== undefined) return costToleranceAt(problem, size, cost).costTolerance;
  return (problem.k === undefined && costSlack(problem, size, cost)) || undefined;
}

/** Verifies a method's answer and puts it in names. */
export function toResult(problem: Problem, answer: Answer, run: Run): SolveResult {
  const { instance, k, budget, t, required, forbidden } = problem;
  const { status, selection, covered, cost, bound, gap, reason } = judge(problem, answer);
  const { order, contributions } = rankContributions(problem, selection);
  const nameOf = (red: number): string => instance.reds[red];
  const tree = instance.graph ? spanningTree(instance.graph, order) : [];
  const isDecided = isLimited(problem) && t !== undefined && status === "feasible";
  const isSettled = answer.finished || isDecided || status === "optimal" || status === "infeasible";
  return present({
    status,
    question: present({ k, budget, t, required: required.map(nameOf), forbidden: forbidden.map(nameOf) }),
    selected: order.map(nameOf),
    size: order.length,
    cost,
    covered,
    total: totalWeight(instance),
    bound: finiteOrNull(bound),
    gap,
    ...toleranceAt(instance, Math.max(covered, t ?? 0, isLimited(problem) ? bound : 0)),
    costTolerance: gap === null ? undefined : costToleranceOf(problem, order.length, cost),
    method: run.method,
    seconds: run.meter.seconds,
    contributions,
    tree: tree.map(([parent, child]) => [nameOf(parent), nameOf(child)]),
    reason,
    stoppedBy: isSettled ? undefined : (run.meter.stoppedBy ?? (run.gap ? "gap" : undefined)),
    guarantee: gap === null ? undefined : answer.relaxed?.guarantee,
    errorProbability: status === "probably-infeasible" ? answer.errorProbability : undefined,
    details: { ...answer.details, work: run.meter.work },
  });
}
