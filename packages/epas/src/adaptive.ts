// The adaptive separation colours only the reds that get in the way. Weigh each red by its degree in the residual
// instance of the reds fixed in. These weights never undercount, so if no tree is heavy enough there is no solution.
// A heavy tree that covers too little holds a conflict, by Lemma 11: fix one end in, which removes its overlaps from
// the weights, or out. The "no" is proven, but the branching has no time bound of its own: see `separateByDefault`.

import { coveredWeight, type Instance, rowOf, type Steps } from "@conrbds/core";
import { type Decision, type Residual, residualOf, residualTarget } from "@conrbds/exact";
import { weightedReds } from "./events";
import { findHeavyTree } from "./heavy-tree";
import { type RoutedFinding, type Run, weighedTree } from "./run";

interface Conflict {
  reds: [number, number];
  shared: number;
}

/** The pair that shares the most weight, the red of higher degree first; `null` if none shares any. */
function worstConflict({ cover, weights }: Instance, degrees: Float64Array, tree: readonly number[]): Conflict | null {
  const reds = tree.filter((red) => degrees[red] > 0).sort((a, b) => degrees[b] - degrees[a]);
  const holder = new Int32Array(weights.length).fill(-1);
  let worst: Conflict | null = null;
  for (const [place, first] of reds.entries()) {
    for (const blue of rowOf(cover, first)) holder[blue] = first;
    for (const second of reds.slice(place + 1)) {
      const shared = rowOf(cover, second).reduce(
        (sum, blue) => (holder[blue] === first ? sum + weights[blue] : sum),
        0,
      );
      if (shared > (worst?.shared ?? 0)) worst = { reds: [first, second], shared };
    }
  }
  return worst;
}

export function* separateAdaptively(run: Run): Steps<RoutedFinding> {
  const { decision, meter, accuracy } = run;
  const { instance, k } = decision;
  const enough = run.residual.covered + (1 - accuracy.epsilon) * accuracy.t;
  const route = "adaptive";
  const open: [Decision, Residual?][] = [[decision, run.residual]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [node, residual = residualOf(node)] = next;
    const { required, forbidden } = node;
    const { degrees: weights, excluded } = residual;
    const target = residualTarget(node, residual);
    meter.spend(instance.cover.targets.length + 4 * instance.blues.length);
    const tree = yield* findHeavyTree(run, { weights, k, required, excluded, atLeast: target });
    const { vertices } = tree;
    const fallsShort = vertices && coveredWeight(instance, vertices) < enough;
    const conflict = fallsShort ? worstConflict(residual.instance, weights, vertices) : null;
    run.listener?.(() => ({
      step: "branch",
      fixedIn: [...required],
      fixedOut: forbidden.slice(decision.forbidden.length),
      target,
      weights: weightedReds(weights),
      tree: weighedTree(instance, tree),
      conflict,
    }));
    if (vertices && !conflict) return { status: "found", selection: vertices, route };
    if (conflict) {
      const [red] = conflict.reds;
      // Fixing a red out leaves the others' degrees as they are.
      const without = { ...residual, degrees: weights.with(red, 0), excluded: excluded.with(red, 1) };
      open.push([{ ...node, forbidden: [...forbidden, red] }, without], [{ ...node, required: [...required, red] }]);
    }
    yield;
    if (!tree.complete || (open.length > 0 && meter.exhausted())) return { status: "stopped", selection: null, route };
  }
  return { status: "none", selection: null, route };
}
