// A floor that lies close to what the heaviest vertices weigh together rules out most of the graph, far sooner than the
// search could set to work. Let μ be the weight of the last vertex that fits if vertices need not connect. A tree falls
// short of those vertices by at least μ − w for each lighter vertex on a path in it.

import { type Adjacency, IndexedHeap, type Steps, type WorkMeter } from "@conrbds/core";
import { TreeSearch } from "@conrbds/steiner/internal";
import { type KTreeQuery, type NarrowedQuery, unnarrowed } from "./query";
import { problemOf, regionOf } from "./region";

/** More than the rounding errors of any sum of weights, as a share of it. */
const MARGIN = 1e-9;
/** Dropping vertices can lower the ceiling. A round that takes this share off the slack is repeated. */
const WORTH_REPEATING = 0.2;

/** μ, and the most by which a tree may fall short. */
export function measure({ weights, k, required, excluded, atLeast }: NarrowedQuery): {
  multiplier: number;
  slack: number;
} {
  const places = k - required.length;
  const heaviest = new IndexedHeap(Math.min(places, weights.length));
  let multiplier = places > 0 ? 0 : Infinity;
  for (let v = 0; v < weights.length; v++) {
    if (weights[v] <= multiplier || excluded[v] || required.includes(v)) continue;
    heaviest.push(heaviest.size === places ? heaviest.pop() : heaviest.size, weights[v]);
    if (heaviest.size === places) multiplier = heaviest.leastKey;
  }
  const best = required.map((v) => weights[v]);
  for (; heaviest.size > 0; heaviest.pop()) best.push(heaviest.leastKey);
  return { multiplier, slack: best.reduce((sum, weight) => sum + weight + MARGIN * Math.abs(weight), -atLeast) };
}

/** The vertices of which every tree holds one: a required one, or else those of at least the average weight. */
function startsOf({ weights, k, required, excluded, atLeast }: NarrowedQuery): number[] {
  if (required.length > 0) return [required[0]];
  const average = (atLeast * (1 - MARGIN)) / k;
  const starts: number[] = [];
  for (let v = 0; v < weights.length; v++) if (weights[v] >= average && !excluded[v]) starts.push(v);
  return starts;
}

/** Excludes the vertices that no path of k from a start reaches within `slack`, by the rounds of Bellman and Ford. */
function reach(
  graph: Adjacency,
  query: NarrowedQuery,
  multiplier: number,
  slack: number,
  meter: WorkMeter,
): NarrowedQuery {
  const { offsets, targets } = graph;
  const { weights, k, required, excluded } = query;
  const reducedCosts = new Float64Array(weights.length);
  for (let v = 0; v < reducedCosts.length; v++)
    reducedCosts[v] = excluded[v] ? Infinity : Math.max(0, multiplier - weights[v]);
  for (const v of required) reducedCosts[v] = 0;
  const losses = new Float64Array(weights.length).fill(Infinity);
  const queuedIn = new Int32Array(weights.length);
  let changed = startsOf(query).filter((v) => reducedCosts[v] <= slack);
  for (const v of changed) losses[v] = reducedCosts[v];
  for (let round = 1; round < k && changed.length > 0; round++) {
    const following: number[] = [];
    let work = 0;
    for (const v of changed) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const next = targets[arc];
        const loss = losses[v] + reducedCosts[next];
        if (loss > slack || loss >= losses[next]) continue;
        losses[next] = loss;
        if (queuedIn[next] < round) following.push(next);
        queuedIn[next] = round;
      }
      work += 4 + offsets[v + 1] - offsets[v];
    }
    meter.spend(work);
    changed = following;
  }
  meter.spend(10 * weights.length);
  const unreached = new Uint8Array(weights.length);
  let left = 0;
  for (let v = 0; v < losses.length; v++) {
    if (losses[v] < Infinity) left++;
    else unreached[v] = 1;
  }
  return { ...query, excluded: unreached, left };
}

/** The same query, which must not contradict itself, with more vertices excluded; `undefined` if no tree reaches its floor. */
export function narrow(graph: Adjacency, given: KTreeQuery, meter: WorkMeter): NarrowedQuery | undefined {
  let query = unnarrowed(given);
  const { weights, required, atLeast } = query;
  if (atLeast <= (required.length > 0 ? -Infinity : 0)) return query;
  for (let before = Infinity; ; ) {
    const { multiplier, slack } = measure(query);
    meter.spend(2 * weights.length);
    if (slack < 0) return undefined;
    if (slack >= (1 - WORTH_REPEATING) * before) return query;
    before = slack;
    query = reach(graph, query, multiplier, slack, meter);
    if (query.left === 0 || required.some((v) => query.excluded[v])) return undefined;
  }
}

/** As `narrow`, by the search's dearer and stronger bounds. The floor must be above 0 if no vertex is required. */
export function* narrowByBounds(
  graph: Adjacency,
  query: NarrowedQuery,
  meter: WorkMeter,
): Steps<NarrowedQuery | undefined> {
  const { weights, required, atLeast } = query;
  const region = regionOf(graph, query);
  const possible = yield* new TreeSearch(problemOf(region)).possibleVertices(meter);
  const excluded = new Uint8Array(weights.length).fill(1);
  const enoughAlone = required.length === 0 ? atLeast * (1 - MARGIN) : Infinity;
  let left = 0;
  for (let place = 0; place < possible.length; place++) {
    const v = region.vertices[place];
    if (!possible[place] && weights[v] < enoughAlone) continue;
    excluded[v] = 0;
    left++;
  }
  return left === 0 || required.some((v) => excluded[v]) ? undefined : { ...query, excluded, left };
}
