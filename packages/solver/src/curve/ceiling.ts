import type { Instance, Problem } from "@conrbds/core";
import { inSteps, weighingOf } from "@conrbds/core/internal";

function mostByOneRed({ cover, weights, reds }: Instance): number {
  let most = 0;
  for (let red = 0; red < reds.length; red++) {
    let weight = 0;
    for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) weight += weights[cover.targets[i]];
    most = Math.max(most, weight);
  }
  return most;
}

/** What a proven `bound` for one point of a curve proves about another. */
export function ceilingAfter(known: Problem, bound: number, { k = Infinity, budget = Infinity }: Problem): number {
  const { k: knownK = Infinity, budget: knownBudget = Infinity, required } = known;
  if (budget > knownBudget) return Infinity;
  if (k <= knownK) return bound;
  // A larger selection shrinks to a smaller one leaf by leaf, unless its leaves are required.
  if (required.length > 1 || required.length > knownK) return Infinity;
  const weighing = weighingOf(known.instance);
  const ceiling = weighing.atMost(bound) + (k - knownK) * mostByOneRed(inSteps(known).instance);
  return weighing.toWeight(ceiling * (1 + 2 * weighing.slack));
}
