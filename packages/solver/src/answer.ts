import type { Guarantee, Problem, Result, WorkMeter } from "@conrbds/core";
import type { SolveOptions } from "./options";

/** What a method claims, in indices. Nothing in it is trusted until `toResult` has checked it. */
export interface Answer {
  /** With t, `null` unless it reaches t. */
  selection: readonly number[] | null;
  /**
   * Proven. With k or a budget, no selection covers more (−Infinity if there is none); with t alone, none is cheaper
   * (Infinity if there is none). It alone decides "optimal" and "infeasible".
   */
  bound: number;
  /** Whether the method ran to its end, rather than to a limit or the gap. */
  finished: boolean;
  /** The looser k or t that the selection keeps to, with the promise in words. That k stands for the budget too. */
  relaxed?: { guarantee: Guarantee; k?: number; t?: number };
  /** The chance that a randomised method's `null` is wrong. */
  errorProbability?: number;
  /** Never set by a method: a proof, in words, that there is no selection. */
  obstacle?: string;
  details?: Result["details"];
}

export interface MethodContext {
  /** It has passed `screen`: the required reds can be joined, and some component holds t. */
  problem: Problem;
  options: SolveOptions;
  meter: WorkMeter;
  /** Call at every tick. `soFar` is evaluated only when someone is listening. */
  report(soFar: () => Answer): void;
}

export type Method = (context: MethodContext) => Promise<Answer>;
