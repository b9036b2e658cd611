// A small tree often weighs nearly as much as the heaviest vertices together. So a floor is guessed just below those,
// and lowered until a tree reaches it. While floors leave little of the graph, that costs less than one pass of the
// search, which then needs only what the last floor leaves.

import type { Adjacency, Budget, Steps } from "@conrbds/core";
import { KTreeSolver } from "./k-tree-solver";
import { narrow } from "./narrow";
import { type KTreeQuery, weightCeiling } from "./query";

/** The first floor is this share below the ceiling. Each later one is so many times as far. */
const FIRST_SHORTFALL = 1 / 64;
const GROWTH = 1.5;
/** Guessing ends once a floor leaves this share of the vertices. */
const MOST_LEFT = 0.25;

/** Excludes only vertices that no heaviest tree holds. */
export function* excludeByGuessing(graph: Adjacency, query: KTreeQuery, budget: Budget): Steps<Uint8Array | undefined> {
  const ceiling = weightCeiling(query);
  for (let share = FIRST_SHORTFALL; share < 1 && ceiling > 0 && !budget.exhausted(); share *= GROWTH) {
    const narrowed = narrow(graph, { ...query, atLeast: (1 - share) * ceiling }, budget);
    if (!narrowed) continue;
    if (narrowed.left > MOST_LEFT * query.weights.length) break;
    const { vertices } = yield* new KTreeSolver(graph).findAny(narrowed, budget);
    if (vertices) return narrowed.excluded;
  }
  return query.excluded;
}
