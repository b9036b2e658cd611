import type { Guarantee, Problem, Result, Steps } from "@conrbds/core";
import { relaxedTarget, type Separation } from "@conrbds/epas";
import type { Chance, Decision, Finding } from "@conrbds/exact";
import { extraReds } from "@conrbds/pas";
import type { Answer } from "../../answer";
import type { SolveOptions } from "../../options";

export type Relaxation = Pick<Guarantee, "relaxes" | "epsilon">;

/** One of the paper's algorithms. Each answers only the question with both k and t. */
export interface Procedure {
  /** Absent for an exact one. */
  relaxation?: Relaxation;
  /** `epsilon` may be below the relaxation's. */
  decide(decision: Decision, settings: Chance & { epsilon: number }): Steps<Finding>;
  /** What was run so far. */
  details: Result["details"];
}

/** Adds to the counters among the details. */
export function tally(details: Result["details"], counts: Record<string, number>): void {
  for (const [name, count] of Object.entries(counts)) details[name] = Number(details[name] ?? 0) + count;
}

export function separationOf({ separation, asPrinted }: SolveOptions): Separation {
  return separation ?? (asPrinted ? "universal" : "adaptive");
}

/** `details.route` lists each route that has answered a decision, with commas between. */
export function noteRoute(
  details: Result["details"],
  { t }: Decision,
  finding: Finding & { route: string; d?: number },
): void {
  if (finding.d !== undefined) details.d = finding.d;
  // The search over t opens at 0, which tells nothing about the method.
  if (finding.status === "stopped" || t === 0) return;
  const routes = details.route ? String(details.route).split(",") : [];
  details.route = [...new Set([...routes, finding.route])].join();
}

const shown = (value: number): number => Number(value.toPrecision(12));

function promise({ k, t }: Problem, { relaxes, epsilon }: Relaxation): string {
  if (relaxes === "coverage") {
    const share = `${shown(100 * (1 - epsilon))}%`;
    if (t === undefined) return `it covers at least ${share} of the most that k = ${k} reds can`;
    const size = k === undefined ? "no more reds than t takes" : `at most k = ${k} reds`;
    return `it covers at least ${share} of t = ${shown(t)} with ${size}`;
  }
  if (k === undefined) return `it covers t with at most ${shown(1 + epsilon)} times the fewest reds that can`;
  const coverage = t === undefined ? `at least as much as any ${k} can` : `t = ${shown(t)}`;
  return `with at most ${k + extraReds(k, epsilon)} reds in place of k = ${k}, it covers ${coverage}`;
}

/** `error` is given when the promise rests on a randomised "no". */
export function relax(problem: Problem, relaxation: Relaxation, error?: number): NonNullable<Answer["relaxed"]> {
  const { k, budget, t } = problem;
  const { relaxes, epsilon } = relaxation;
  const opening = error === undefined ? "Guarantee" : `Guarantee, except with probability ${error}`;
  const bought = budget === undefined ? "" : " That k is the most reds that the question allows.";
  const guarantee = { ...relaxation, statement: `${opening}: ${promise(problem, relaxation)}.${bought}` };
  if (relaxes === "coverage") return { guarantee, t: t === undefined ? t : relaxedTarget(t, epsilon) };
  return { guarantee, k: k === undefined ? k : k + extraReds(k, epsilon) };
}
