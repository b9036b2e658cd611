import { checkSpelling, type Problem } from "@conrbds/core";
import { weighingOf } from "@conrbds/core/internal";
import type { Technique, WarmStart } from "./bounds/technique";

export interface SearchOptions {
  /** Default 0. */
  seed?: number;
  /** Settle for a selection within this share of the bound. Default 0. */
  gap?: number;
  /** Without t: look only for selections that cover this much. If there is none, the bound ends below it. */
  floor?: number;
  /** Default "auto": measure each technique and keep the better one for each subtree. */
  bound?: Technique | "auto";
  /** Greedy and local search. Default true, like the two switches below. None of them changes the optimum. */
  heuristic?: boolean;
  /** Dominated reds, unavoidable reds and hopeless components. */
  reductions?: boolean;
  /** Deleting and fixing reds by their reduced costs. */
  deletion?: boolean;
  /** Use WebAssembly SIMD where the runtime has it. Default true; the answers are the same either way. */
  simd?: boolean;
}

/** What earlier searches of the same instance have found. */
export interface HeadStart {
  /** Selections to start from. Those that break a constraint are passed over. */
  hints?: readonly (readonly number[])[];
  /** A proven bound on the coverage. */
  ceiling?: number;
  warmStart?: WarmStart;
}

export type Settings = Required<SearchOptions>;

const KNOWN = ["seed", "gap", "floor", "bound", "heuristic", "reductions", "deletion", "simd", "ceiling", "warmStart"];

/** With the floor in the instance's steps. */
export function settingsFor({ instance }: Problem, options: SearchOptions): Settings {
  checkSpelling(options, KNOWN);
  const weighing = weighingOf(instance);
  const {
    seed = 0,
    gap = 0,
    floor = 0,
    bound = "auto",
    heuristic = true,
    reductions = true,
    deletion = true,
    simd = true,
  } = options;
  const least = weighing.slack === 0 ? weighing.atLeast(floor) : floor;
  return { seed, gap, floor: least, bound, heuristic, reductions, deletion, simd };
}
