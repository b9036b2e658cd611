import { fileURLToPath } from "node:url";
import { findReds, type Problem, type Result, verifyIndices } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { type Case, loadProblem } from "./cases";
import { type Output, runChild } from "./child";
import { findContradictions } from "./cross-check";
import type { CaseResult, Claim, Run, SolverName } from "./outcome";

export interface Settings {
  timeLimit: number;
  threads: number;
  solvers: SolverName[];
  flowEdges: number;
  /** Its version, if the native build is used. */
  nativeHighs?: string;
}

/** For starting, reading the input, and the stretches in which HiGHS does not look at its clock. */
const SECONDS_OF_GRACE = 10;
/** The native build's starts are not counted as its time, and a cut loop has many. */
const NATIVE_ALLOWANCE = 2;
const SILENCE: Claim = { selected: null, bound: null, infeasible: false, seconds: 0 };

const script = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function commandLine(solver: SolverName, subject: Case, timeLimit: number, settings: Settings): string[] {
  const { threads, nativeHighs } = settings;
  const build = nativeHighs ? "native" : "wasm";
  if (solver !== "conrbds") return [script("highs-process.js"), solver, build, `${timeLimit}`, JSON.stringify(subject)];
  const { graph, cover, weights, costs, problem, k, budget, t, required } = subject;
  const flags = {
    "--graph": graph,
    "--cover": cover,
    "--cover-order": graph ? undefined : "red-first",
    "--weights": weights,
    "--costs": costs,
    "--require": required?.join(),
    "--problem": problem,
    "-k": k,
    "--budget": budget,
    "-t": t,
  };
  const given = Object.entries({ ...flags, "--time-limit": timeLimit, "--threads": threads }).flatMap(
    ([flag, value]) => (value === undefined ? [] : [flag, String(value)]),
  );
  return [script("../../cli/dist/main.js"), "solve", "--json", ...given];
}

/** `finished` is false when the process died. HiGHS prints a line at each gain, so that even then it gets credit. */
function readClaim(solver: SolverName, { stdout, code }: Output): { claim: Claim; finished: boolean } {
  if (solver !== "conrbds") {
    const last = stdout.split("\n").findLast((line) => /^\{.*\}$/.test(line));
    return { claim: last ? JSON.parse(last) : SILENCE, finished: code === 0 };
  }
  if (code === null || !stdout.startsWith("{")) return { claim: SILENCE, finished: false };
  const { status, selected, gap, bound, seconds }: Result = JSON.parse(stdout);
  const claim = { selected: gap === null ? null : selected, bound, infeasible: status === "infeasible", seconds };
  return { claim, finished: true };
}

function failureOf({ overran, stderr, code }: Output): string {
  if (overran) return "overran the time limit";
  return stderr.split("\n").find((line) => /error\b.*:/i.test(line)) ?? `ended with code ${code}`;
}

function judgeRun(problem: Problem, solver: SolverName, timeLimit: number, output: Output, faults: string[]): Run {
  const { claim, finished } = readClaim(solver, output);
  const verdict = claim.selected && verifyIndices(problem, findReds(problem.instance, claim.selected));
  if (verdict?.valid === false) faults.push(`${solver} gave a broken selection. ${verdict.violations.join(" ")}`);
  const value = verdict?.valid ? (isLimited(problem) ? verdict.covered : (verdict.cost ?? verdict.size)) : null;
  const proven = (claim.infeasible || (value !== null && value === claim.bound)) && claim.seconds <= timeLimit;
  const failure = finished ? undefined : failureOf(output);
  if (failure && solver === "conrbds") faults.push(`conrbds gave no answer: ${failure}`);
  return { solver, ...claim, timeLimit, value, proven, peakMegabytes: output.peakMegabytes, failure };
}

/** Adds to the runs of an `earlier` result. */
export async function runCase(subject: Case, settings: Settings, earlier?: CaseResult): Promise<CaseResult> {
  const problem = await loadProblem(subject);
  const edges = (problem.instance.graph?.targets.length ?? 0) / 2;
  const runs = [...(earlier?.runs ?? [])];
  const faults = [...(earlier?.faults ?? [])];
  for (const solver of settings.solvers) {
    const cuts = solver === "highs-flow" ? runs.find((run) => run.solver === "highs-cuts") : undefined;
    if (cuts && (!problem.instance.graph || edges > settings.flowEdges)) continue;
    // Past the first model's proof, the second can no longer be the better one.
    const timeLimit = cuts?.proven ? cuts.seconds : settings.timeLimit;
    const args = commandLine(solver, subject, timeLimit, settings);
    const allowance = solver !== "conrbds" && settings.nativeHighs ? NATIVE_ALLOWANCE : 1;
    const output = await runChild(args, allowance * timeLimit + SECONDS_OF_GRACE);
    runs.push(judgeRun(problem, solver, timeLimit, output, faults));
  }
  const { name, set, known } = subject;
  const result = { name, set, maximises: isLimited(problem), known, runs };
  return { ...result, faults: [...new Set([...faults, ...findContradictions(result)])] };
}
