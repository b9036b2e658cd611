// Algorithm 1 with a random or universal separation, as it runs unless `asPrinted`. The measured Δ takes the place of
// Lemma 6's bound, which makes it correct for every t and every coverage graph: K_{d,d}-freeness and a large t only
// keep Δ small. Of its two branches it takes the one predicted to be cheaper, so the paper's time bound holds.

import type { Adjacency, Steps } from "@conrbds/core";
import { estimateExact, MOST_STEPS, refuseIfOutOfReach } from "@conrbds/exact";
import type { Family } from "@conrbds/families";
import { KTreeSolver } from "@conrbds/ktree";
import { conflictGraph, conflictThreshold, sampleConflictDegree } from "./conflict-graph";
import { conflictEvent, markedReds } from "./events";
import type { RoutedFinding, Run } from "./run";
import { fewestColorings, separatingColorings } from "./separation";
import { joinLargeRed, solveSmallT, stepsPerColoring, tryColoring } from "./stages";

type Separation = "random" | "universal";

/** Excludes the reds that lie in no tree whose degrees reach t. */
function* discardLightReds(run: Run, excluded: Uint8Array): Steps<void> {
  const { instance, k, required } = run.decision;
  const query = { weights: run.residual.degrees, k, required, excluded, atLeast: run.accuracy.t };
  const candidates = yield* new KTreeSolver(instance.graph).candidates(query, run.meter);
  const reds = [...excluded.keys()].filter((red) => !excluded[red] && !candidates[red]);
  for (const red of reds) excluded[red] = 1;
  run.listener?.(() => ({ step: "discard", reds }));
}

/** Marks the reds that no colouring needs, unless that already settles the question. */
export function* excludeReds(run: Run): Steps<RoutedFinding | Uint8Array> {
  const excluded = run.residual.excluded.slice();
  const joined = yield* joinLargeRed(run, excluded);
  if (joined.status !== "none") return { ...joined, route: "join" };
  if (run.options.shortcuts ?? true) yield* discardLightReds(run, excluded);
  return excluded;
}

function* tryColorings(
  run: Run,
  conflicts: Adjacency,
  family: Family<Uint8Array>,
  excluded: Uint8Array,
  route: Separation,
): Steps<RoutedFinding> {
  for (const purple of family) {
    const tree = yield* tryColoring(run, conflicts, purple, excluded);
    // Lemma 11: it covers all but εt of its weight.
    if (tree.vertices) return { status: "found", selection: tree.vertices, route };
    yield;
    if (!tree.complete || run.meter.exhausted()) return { status: "stopped", selection: null, route };
  }
  // Lemma 13: a separated solution would have weighed t.
  const isProven = route === "universal" || run.counts.conflictDegree === 0;
  return { status: isProven ? "none" : "probably-none", selection: null, route };
}

/** The cheaper of the two branches of Algorithm 1, not yet started. */
interface Branch {
  steps: number;
  /** Δ in words. */
  degree: string;
  run(): Steps<RoutedFinding>;
}

function* chooseBranch(run: Run, excluded: Uint8Array, separation: Separation): Steps<RoutedFinding | Branch> {
  const { decision, options, residual, accuracy, meter, counts } = run;
  const { shortcuts, error, seed } = options;

  const reduced = { ...decision, forbidden: markedReds(excluded) };
  const exact = { coloring: separation === "random" ? "random" : "deterministic", shortcuts, error, seed } as const;
  const smallT = { steps: estimateExact(reduced, exact) ?? Infinity, run: () => solveSmallT(run, reduced, exact) };
  const stepsForOne = stepsPerColoring(run);
  // A large conflict graph takes seconds to build, and one red often shows that it would be of no use.
  const sampled = sampleConflictDegree(residual.instance, accuracy, excluded);
  const leastSteps = sampled ? fewestColorings(sampled, accuracy.k, { separation, error }) * stepsForOne : 0;
  if (leastSteps > MOST_STEPS)
    return { ...smallT, steps: Math.min(leastSteps, smallT.steps), degree: `${sampled} or more` };

  const conflicts = yield* conflictGraph(residual.instance, accuracy, meter, excluded);
  if (!conflicts) return { status: "stopped", selection: null, route: separation };
  const degree = String(conflicts.maxDegree);
  counts.conflictDegree = conflicts.maxDegree;
  run.listener?.(() => conflictEvent(conflicts, conflictThreshold(accuracy)));
  const family = separatingColorings(conflicts, accuracy.k, { separation, error, seed });
  const steps = family.estimatedSize * stepsForOne;
  if (conflicts.maxDegree > 0 && smallT.steps < steps) return { ...smallT, degree };
  return { steps, degree, run: () => tryColorings(run, conflicts, family, excluded, separation) };
}

/** The steps of a "no" after `excludeReds`; `undefined` if a limit ends the measuring. */
export function* estimateColorings(
  run: Run,
  excluded: RoutedFinding | Uint8Array,
  separation: Separation,
): Steps<number | undefined> {
  const branch = "status" in excluded ? excluded : yield* chooseBranch(run, excluded, separation);
  if ("steps" in branch) return branch.steps;
  return branch.status === "stopped" ? undefined : 0;
}

export function* separateByColorings(run: Run, separation: Separation): Steps<RoutedFinding> {
  const excluded = yield* excludeReds(run);
  const branch = "status" in excluded ? excluded : yield* chooseBranch(run, excluded, separation);
  if ("status" in branch) return branch;
  refuseIfOutOfReach(
    branch.steps,
    `The EPAS with ${separation} separation, at a conflict degree of ${branch.degree},`,
    "Use the adaptive separation, a larger epsilon, or the method search.",
  );
  return yield* branch.run();
}
