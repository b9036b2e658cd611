import type { Instance, InstanceInput, Problem, Steps, WorkMeter } from "@conrbds/core";
import {
  type BudgetQuestion,
  type DecisionQuestion,
  type DecisionResult,
  type Finding,
  joinRequired,
} from "@conrbds/exact";
import { decideByName, handOver } from "@conrbds/exact/internal";
import { separateAdaptively } from "./adaptive";
import { algorithm1, printedD } from "./as-printed";
import { estimateColorings, excludeReds, separateByColorings } from "./colorings";
import type { EpasEvent, Listener } from "./events";
import { type EpasOptions, SCHEME_OPTIONS } from "./options";
import { type EpasCounts, type EpasRoute, type RoutedFinding, type Run, startRun } from "./run";

export type EpasDetails = EpasCounts & { route: EpasRoute };
export type EpasFinding = Finding & EpasDetails;

/**
 * (1 − ε)t, rounded down so that whole weights are not held to more.
 * @internal
 */
export function relaxedTarget(t: number, epsilon: number): number {
  return Math.max(0, t - epsilon * t - 4 * Number.EPSILON * t);
}

/** The adaptive separation, until it has spent what the universal one is predicted to need. */
function separateByDefault(run: Run): Steps<RoutedFinding> {
  return handOver(run.meter, {
    quick: separateAdaptively(run),
    *predict() {
      // A run of its own stays out of the counts and the trace. Discarding reds is dear, and the bound needs none.
      const trial = startRun(run.decision, run.meter, { ...run.options, shortcuts: false });
      return yield* estimateColorings(trial, yield* excludeReds(trial), "universal");
    },
    bounded: () => separateByColorings(run, "universal"),
  });
}

function* decide(run: Run): Steps<RoutedFinding> {
  const { decision, options, counts } = run;
  const { k, t } = run.accuracy;
  const { separation = "adaptive" } = options;
  if (options.asPrinted) counts.d = printedD(decision.instance, options.d);
  run.listener?.(() => ({ step: "residual", covered: run.residual.covered, target: t, slots: k }));
  if (t <= 0) {
    const finding = yield* joinRequired(decision, run.meter);
    run.listener?.(() => ({ step: "join", selection: finding.selection }));
    return { ...finding, route: "join" };
  }
  if (k <= 0) return { status: "none", selection: null, route: "counting" };
  if (counts.d !== undefined) return yield* algorithm1(run, counts.d);
  return yield* separation === "adaptive" ? separateByDefault(run) : separateByColorings(run, separation);
}

/** `epas` in indices, as a generator that can pause. The loss is at most ε times what the required reds leave of t. */
export function* epasSteps(
  problem: Problem,
  meter: WorkMeter,
  options: EpasOptions,
  listener?: Listener<EpasEvent>,
): Steps<EpasFinding> {
  const run = { ...startRun(problem, meter, options), listener };
  const finding = yield* decide(run);
  return { ...finding, ...run.counts };
}

/**
 * Theorem 1: at most k connected reds that cover (1 − ε)t, or a proof that no k reds cover t. With unit weights and no
 * K_{d,d} in the coverage graph it takes 2^O(k²d/ε) polynomial time. It blocks.
 */
export function epas(
  instance: Instance | InstanceInput,
  options: (DecisionQuestion | BudgetQuestion) & EpasOptions,
): DecisionResult<EpasDetails> {
  return decideByName(instance, options, {
    options: SCHEME_OPTIONS,
    decide: (decision, meter) => epasSteps(decision, meter, options),
    relax: ({ t }) => ({ t: relaxedTarget(t, options.epsilon) }),
  });
}

/** The steps that a "no" takes with each of the paper's separations. One is absent if a limit ends its measuring. */
export function* estimateEpas(
  problem: Problem,
  meter: WorkMeter,
  options: Omit<EpasOptions, "separation" | "asPrinted" | "d">,
): Steps<{ random?: number; universal?: number }> {
  const run = startRun(problem, meter, options);
  if (run.accuracy.t <= 0 || run.accuracy.k <= 0) return { random: 0, universal: 0 };
  const excluded = yield* excludeReds(run);
  const random = yield* estimateColorings(run, excluded, "random");
  return { random, universal: yield* estimateColorings(run, excluded, "universal") };
}
