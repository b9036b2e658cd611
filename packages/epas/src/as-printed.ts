// Algorithm 1 as section 5 of the paper gives it, on the residual instance of the required reds. The only changes are
// those that soundness needs, and each is called a correction.

import { InputError, type Instance, type Steps } from "@conrbds/core";
import { estimateExact, refuseIfOutOfReach } from "@conrbds/exact";
import { bicliqueFreeness } from "./biclique";
import { conflictDegreeBound, conflictsAbove } from "./conflict-graph";
import { conflictEvent } from "./events";
import { estimateLemma16, type Tree } from "./lemma-16";
import type { RoutedFinding, Run } from "./run";
import { coloringsOf } from "./separation";
import { joinLargeRed, solveSmallT, stepsPerColoring, tryColoring } from "./stages";

export const THEOREM_4 = { coloring: "deterministic", asPrinted: true } as const;
export const REMEDY = "As printed, only tiny instances are in reach: run the default form, or the method search.";

const measured = new WeakMap<Instance["cover"], { least: number; most: number }>();

/** Checks the theorems' conditions, and returns d: the given one, or else the least that is known to hold. */
export function printedD(instance: Instance, given?: number): number {
  if (instance.weights.some((weight) => weight !== 1)) {
    throw new InputError("As printed, the schemes count blues, so their weights must all be 1. Run the default form.");
  }
  const { least, most } = measured.get(instance.cover) ?? bicliqueFreeness(instance);
  measured.set(instance.cover, { least, most });
  if (given === undefined || given >= least) return given ?? most;
  throw new InputError(
    `d is ${given}, but there are ${given} reds that share ${given} blues, or more. Give ${most}, or leave d out.`,
  );
}

export function* algorithm1(run: Run, d: number): Steps<RoutedFinding> {
  const { decision, residual, accuracy, meter, counts } = run;
  const { k, t, epsilon } = accuracy;

  // Small t: Theorem 4.
  const leastLargeT = (k * k * d) / epsilon;
  if (t < leastLargeT) {
    const reason = `With d = ${d}, t = ${t} is below k²d/ε = ${Number(leastLargeT.toPrecision(6))}`;
    refuseIfOutOfReach(estimateExact(decision, THEOREM_4) ?? 0, `${reason} and goes to Theorem 4, which`, REMEDY);
    return yield* solveSmallT(run, decision, THEOREM_4);
  }

  // "Else singleton solution", in the proof of Lemma 6. A correction: such a red must reach the required ones.
  const excluded = residual.excluded.slice();
  const singleton = yield* joinLargeRed(run, excluded);
  if (singleton.status !== "none") return { ...singleton, route: "join" };

  // Step 2 is sized first, so that a refusal comes at once: the (n, k, kΔ) family of Proposition 7, with Lemma 6's Δ.
  const reds = [...excluded.keys()].filter((red) => !excluded[red] && !decision.required.includes(red));
  const familyFor = (degree: number) => coloringsOf(reds, excluded.length, k, degree, { separation: "universal" });
  const degreeBound = Math.floor(conflictDegreeBound(accuracy, d));
  const smallestHost = { vertices: Math.min(decision.k, excluded.length), edges: 0, required: 0 };
  refuseIfOutOfReach(
    familyFor(degreeBound).estimatedSize * (stepsPerColoring(run) + estimateLemma16(smallestHost, decision.k)),
    `Algorithm 1, with the lopsided-universal family for k = ${k} and d = ${d} on ${reds.length} reds,`,
    REMEDY,
  );

  // Step 1, Definition 5: reds conflict when they share at least εt/k² blues. Rounded down, the safe side.
  const threshold = ((epsilon * t) / (k * k)) * (1 - 1e-12);
  const conflicts = yield* conflictsAbove(threshold, residual.instance, meter, excluded);
  if (!conflicts) return { status: "stopped", selection: null, route: "universal" };
  counts.conflictDegree = conflicts.maxDegree;
  run.listener?.(() => conflictEvent(conflicts, threshold));

  // Steps 2 to 5, for the heaviest tree over all colourings. Δ passes its bound only if a given d is false.
  let heaviest: Tree = { vertices: null, weight: -Infinity, complete: true };
  let isStopped = false;
  for (const purple of familyFor(Math.max(degreeBound, conflicts.maxDegree))) {
    const tree = yield* tryColoring(run, conflicts, purple, excluded);
    if (tree.vertices && tree.weight > heaviest.weight) heaviest = tree;
    yield;
    isStopped = !tree.complete || meter.exhausted();
    if (isStopped) break;
  }

  // By Lemma 11 a tree of weight t covers (1 − ε)t. By Lemma 13 a solution would have given one.
  if (heaviest.vertices) return { status: "found", selection: heaviest.vertices, route: "universal" };
  return { status: isStopped ? "stopped" : "none", selection: null, route: "universal" };
}
