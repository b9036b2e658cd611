// Steps 3 and 4, and Lemma 3. Within a purple component each blue goes to one red only, so weights add up exactly
// there (Property 9), and reds of different components share little (Property 10).

import {
  type Adjacency,
  checkCount,
  checkNonNegative,
  checkSpelling,
  type Instance,
  PairList,
  runSteps,
  WorkMeter,
} from "@conrbds/core";
import { checkInstance } from "@conrbds/core/internal";
import type { Chance } from "@conrbds/exact";
import type { Family } from "@conrbds/families";
import { type Accuracy, type ConflictGraph, conflictGraph } from "./conflict-graph";
import { checkEpsilon } from "./options";
import { purpleComponents, separatingColorings } from "./separation";

export interface Sparsifier {
  components: number[][];
  /** Marks the reds of the components. */
  kept: Uint8Array;
  /** Equation 6: the weight of the blues that each red kept. */
  weights: Float64Array;
}

/** A blue goes to the first red of the component that covers it. */
function shareOut(
  { cover, blues }: Instance,
  components: readonly number[][],
  give: (red: number, blue: number) => void,
): void {
  const lastComponent = new Int32Array(blues.length).fill(-1);
  components.forEach((component, index) => {
    for (const red of component) {
      for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
        if (lastComponent[cover.targets[i]] !== index) give(red, cover.targets[i]);
        lastComponent[cover.targets[i]] = index;
      }
    }
  });
}

/** G_spar: the blues that each red keeps. */
export function sparsifiedGraph(instance: Instance, components: readonly number[][]): Adjacency {
  checkInstance(instance);
  const incidences = new PairList();
  shareOut(instance, components, (red, blue) => incidences.add(red, blue));
  return incidences.toRows(instance.reds.length);
}

export function sparsify(instance: Instance, components: number[][]): Sparsifier {
  checkInstance(instance);
  const kept = new Uint8Array(instance.reds.length);
  const weights = new Float64Array(kept.length);
  for (const component of components) for (const red of component) kept[red] = 1;
  shareOut(instance, components, (red, blue) => {
    weights[red] += instance.weights[blue];
  });
  return { components, kept, weights };
}

export interface SparsifierOptions extends Accuracy, Chance {
  /** Default "universal". With "random", the second promise fails for a given set with probability `error`. */
  separation?: "universal" | "random";
}

/**
 * Lemma 3. For every set S of at most k reds, with w(S) the sum of its weights:
 * each sparsifier that keeps all of S has w(S) − εt ≤ covered(S), and some sparsifier keeps S with covered(S) ≤ w(S).
 */
export function neighborhoodSparsifiers(instance: Instance, options: SparsifierOptions): Family<Sparsifier> {
  checkInstance(instance);
  checkSpelling(options, ["k", "t", "epsilon", "separation", "error", "seed"]);
  const { k, t, epsilon, separation = "universal" } = options ?? {};
  checkCount("k", k);
  checkNonNegative("t", t);
  checkEpsilon(epsilon);
  const conflicts = runSteps(conflictGraph(instance, options, new WorkMeter())) as ConflictGraph;
  const colorings = separatingColorings(conflicts, k, { ...options, separation });
  return {
    estimatedSize: colorings.estimatedSize,
    get size() {
      return colorings.size;
    },
    *[Symbol.iterator]() {
      for (const purple of colorings) yield sparsify(instance, purpleComponents(conflicts, purple, k));
    },
  };
}
