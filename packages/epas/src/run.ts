import { coveredWeight, type Instance, type Problem, type WorkMeter } from "@conrbds/core";
import { asDecision, type Decision, type Finding, type Residual, residualOf, residualTarget } from "@conrbds/exact";
import type { Accuracy } from "./conflict-graph";
import type { EpasEvent, Listener, WeighedTree } from "./events";
import type { Tree } from "./lemma-16";
import { checkEpasOptions, type EpasOptions, type Separation } from "./options";

/**
 * What answered: a separation; "small-t", which is Theorem 4; "join", a Steiner tree on reds that reach t by
 * themselves; or "counting", when too few reds or blues are left to reach t.
 */
export type EpasRoute = Separation | "small-t" | "join" | "counting";

/** What one call ran. */
export interface EpasCounts {
  /** Δ of the conflict graph. The adaptive separation does not build one. */
  conflictDegree?: number;
  /** Of the reds, or of the blues when `smallT`. */
  colorings: number;
  /** Maximum-weight k-trees computed. */
  trees: number;
  /** Those of them that came from Lemma 16, and not from branch and bound. */
  lemma16Trees: number;
  /** Whether Theorem 4 answered. */
  smallT: boolean;
  /** As printed: the d that was used. */
  d?: number;
}

export type RoutedFinding = Finding & { route: EpasRoute };

/** What the steps of one call share. */
export interface Run {
  decision: Decision;
  options: EpasOptions;
  meter: WorkMeter;
  residual: Residual;
  /** The k and t of the residual instance. */
  accuracy: Accuracy;
  counts: EpasCounts;
  listener?: Listener<EpasEvent>;
}

export function startRun(problem: Problem, meter: WorkMeter, options: EpasOptions): Run {
  const decision = asDecision(problem);
  checkEpasOptions(options);
  const residual = residualOf(decision);
  const k = decision.k - decision.required.length;
  return {
    decision,
    options,
    meter,
    residual,
    accuracy: { k, t: residualTarget(decision, residual), epsilon: options.epsilon },
    counts: { colorings: 0, trees: 0, lemma16Trees: 0, smallT: false },
  };
}

export function weighedTree(instance: Instance, { vertices, weight }: Tree): WeighedTree | null {
  return vertices && { reds: vertices, weight, covered: coveredWeight(instance, vertices) };
}
