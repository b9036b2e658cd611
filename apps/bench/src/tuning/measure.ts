import { type Problem, runSteps, verifyIndices } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import type { Engine } from "./engine";

export interface TuningCase {
  /** Cases of one kind are averaged. */
  kind: string;
  name: string;
  problemFor(seed: number): Promise<Problem>;
}

export interface Run {
  kind: string;
  name: string;
  seed: number;
  /** Counted work, up to the proof or the limit. */
  work: number;
  /** What the best selection covers, or its cost negated; and the bound on that. So more is always better. */
  value: number;
  bound: number;
}

/** One search on one thread. It depends on nothing but its arguments, however busy the machine is. */
export function measure(engine: Engine, problem: Problem, seed: number, workLimit: number): Omit<Run, "kind" | "name"> {
  const search = new engine.Search(problem, { seed });
  const meter = new engine.WorkMeter({ workLimit });
  runSteps(search.run(meter));
  const { selection, bound } = search.outcome();
  const sign = isLimited(problem) ? 1 : -1;
  const run = { seed, work: Math.min(meter.work, workLimit), value: -Infinity, bound: sign * bound };
  if (!selection) return run;
  const { valid, covered, cost = selection.length } = verifyIndices(problem, selection);
  if (!valid) throw new Error("The search returned a selection that breaks a constraint.");
  return { ...run, value: isLimited(problem) ? covered : -cost };
}
