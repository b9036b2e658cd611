// The parts of Algorithm 1 that its printed form and our default have in common.

import type { Adjacency, Steps } from "@conrbds/core";
import { type Decision, type ExactOptions, exactSteps, type Finding, GroupJoiner } from "@conrbds/exact";
import { markedReds, weightedReds } from "./events";
import { findHeavyTree } from "./heavy-tree";
import type { Tree } from "./lemma-16";
import { type RoutedFinding, type Run, weighedTree } from "./run";
import { purpleComponents } from "./separation";
import { sparsify } from "./sparsify";

/** The small-t branch: Theorem 4. */
export function* solveSmallT(run: Run, decision: Decision, options: ExactOptions): Steps<RoutedFinding> {
  const { colorings, ...finding } = yield* exactSteps(decision, run.meter, options);
  if (colorings === 0) return { ...finding, route: "counting" };
  Object.assign(run.counts, { colorings, smallT: true });
  run.listener?.(() => ({ step: "small-t", selection: finding.selection }));
  return { ...finding, route: "small-t" };
}

/**
 * Lemma 6 assumes that no red covers t alone. Such a red is a solution if it can be joined to the required ones, and is
 * otherwise marked in `excluded`.
 */
export function* joinLargeRed(run: Run, excluded: Uint8Array): Steps<Finding> {
  const { decision, residual, accuracy, meter } = run;
  const reds = [...residual.degrees.keys()].filter((red) => residual.degrees[red] >= accuracy.t);
  if (reds.length === 0) return { status: "none", selection: null };
  const finding = yield* new GroupJoiner(decision).join([reds], meter);
  run.listener?.(() => ({ step: "large-reds", reds, selection: finding.selection }));
  for (const red of reds) excluded[red] = 1;
  return finding;
}

/** Steps 2 to 5 for one colouring: a tree that weighs t, if there is one. */
export function* tryColoring(run: Run, conflicts: Adjacency, purple: Uint8Array, excluded: Uint8Array): Steps<Tree> {
  const { decision, residual, accuracy } = run;
  const { instance, k, required } = decision;
  for (let red = 0; red < purple.length; red++) if (excluded[red]) purple[red] = 0;
  const { components, kept, weights } = sparsify(residual.instance, purpleComponents(conflicts, purple, accuracy.k));
  run.meter.spend(20 * purple.length + instance.cover.targets.length);
  const query = { weights, k, required, excluded: kept.map((bit) => 1 - bit), atLeast: accuracy.t };
  const tree = yield* findHeavyTree(run, query);
  run.counts.colorings++;
  run.listener?.(() => ({
    step: "coloring",
    purple: markedReds(purple),
    components,
    weights: weightedReds(weights),
    tree: weighedTree(instance, tree),
  }));
  return tree;
}

/** A rough count for sparsifying once and finding one tree. */
export function stepsPerColoring({ decision: { instance } }: Run): number {
  return 40 * instance.reds.length + instance.cover.targets.length + 2 * (instance.graph?.targets.length ?? 0) + 5000;
}
