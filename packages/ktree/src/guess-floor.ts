// A small tree often weighs nearly as much as the heaviest vertices together. So a floor is guessed just below those,
// and lowered until a tree reaches it. While floors leave little of the graph, that costs less than one pass of the
// search, which then needs only what the last floor leaves. Where a few heavy vertices lie among many light ones, no
// such floor is reached. The floor then comes from the best tree among the heavy ones and their common neighbours.

import { type Adjacency, rowOf, type Steps, WorkMeter } from "@conrbds/core";
import { exactWeights } from "@conrbds/core/internal";
import { charging, KTreeSolver } from "./k-tree-solver";
import { measure, narrow, narrowByBounds } from "./narrow";
import { heaviestFirst, isContradictory, type KTreeQuery, unnarrowed } from "./query";
import { regionOf } from "./region";

/** The first floor is this share below the ceiling. Each later one is so many times as far. */
const FIRST_SHORTFALL = 1 / 64;
const GROWTH = 1.5;
/** Guessing ends once a floor leaves this share of the vertices. */
const MOST_LEFT = 0.25;
/** Guessing is futile if the last vertex that fits weighs less than this share of the average. */
const SKEWED_BELOW = 0.5;
/** How many vertices count as heavy, for each one that the tree may hold. */
const HEAVY_PER_SLOT = 2;
/** The search among them may take about as long as one bound on the whole graph. */
const CORE_STEPS_PER_ARC = 20;
const LEAST_CORE_STEPS = 10_000;

/** Excludes all but the heavy vertices, the required ones, and those that join two of these. */
function outsideCore(graph: Adjacency, query: KTreeQuery): Uint8Array {
  const { weights, k, required = [], excluded } = query;
  const links = new Int32Array(weights.length);
  for (const v of [...required, ...heaviestFirst(query).slice(0, HEAVY_PER_SLOT * k)]) {
    links[v] += 2;
    for (const next of rowOf(graph, v)) links[next]++;
  }
  return new Uint8Array(weights.length).map((_, v) => (links[v] < 2 || excluded?.[v] ? 1 : 0));
}

/** Keeps the core's best tree, and every tree that is heavier. */
export function* excludeByCore(graph: Adjacency, query: KTreeQuery, meter: WorkMeter): Steps<Uint8Array | undefined> {
  const share = new WorkMeter({ workLimit: LEAST_CORE_STEPS + CORE_STEPS_PER_ARC * graph.targets.length });
  const inCore = { ...query, excluded: outsideCore(graph, query) };
  const { vertices, weight, complete } = yield* charging(new KTreeSolver(graph).solve(inCore, share), share, meter);
  if (!complete || !vertices || weight <= 0) return query.excluded;
  const step = exactWeights(query.weights)?.toWeight(1) ?? 0;
  let heavier = narrow(graph, { ...query, atLeast: weight + step / 2 }, meter);
  if (heavier?.required.length === 0) {
    // Bounds are stronger from a root, and often no heavier tree can do without the heaviest vertex.
    const root = vertices.reduce((best, v) => (query.weights[v] > query.weights[best] ? v : best));
    const isIndispensable = !narrow(graph, { ...heavier, excluded: heavier.excluded.with(root, 1) }, meter);
    if (isIndispensable) heavier = heavier.excluded[root] ? undefined : { ...heavier, required: [root] };
  }
  heavier &&= yield* narrowByBounds(graph, heavier, meter);
  const excluded = heavier?.excluded ?? new Uint8Array(query.weights.length).fill(1);
  for (const v of vertices) excluded[v] = 0;
  return excluded;
}

/** Keeps a heaviest tree. */
export function* excludeByGuessing(
  graph: Adjacency,
  query: KTreeQuery,
  meter: WorkMeter,
): Steps<Uint8Array | undefined> {
  if (isContradictory(query)) return query.excluded;
  const { multiplier, slack: ceiling } = measure({ ...unnarrowed(query), atLeast: 0 });
  if (multiplier * query.k < SKEWED_BELOW * ceiling) return yield* excludeByCore(graph, query, meter);
  for (let share = FIRST_SHORTFALL; share < 1 && ceiling > 0 && !meter.exhausted(); share *= GROWTH) {
    const narrowed = narrow(graph, { ...query, atLeast: (1 - share) * ceiling }, meter);
    if (!narrowed) continue;
    if (narrowed.left > MOST_LEFT * query.weights.length) return yield* excludeByCore(graph, query, meter);
    const region = regionOf(graph, narrowed);
    const { vertices } = yield* new KTreeSolver(region.graph).findAny(region.query, meter);
    if (vertices) return narrowed.excluded;
  }
  return query.excluded;
}
