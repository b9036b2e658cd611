// What a dual leaves of an arc's cost is the least that using the arc adds to the bound. A tree that uses it also
// holds a path from the root to it, and one from it to a leaf, which is a terminal or a prize.
import { ShortestPaths } from "@conrbds/core/internal";
import { closeEnd, deleteEdge, type EditableNetwork, makeTerminal } from "../network/editable";
import { endOf, type Network } from "../network/network";
import { type Dual, rootCost } from "./lagrangian-dual";

function spread(network: Network, reduced: Float64Array, sources: number[], outward: boolean, limit: number) {
  const distances = new Float64Array(network.size).fill(Infinity);
  for (const source of sources) distances[source] = 0;
  return new ShortestPaths().run(network, distances, {
    lengths: reduced,
    places: outward ? network.twins : undefined,
    limit,
  });
}

/** `Infinity` where the distance is above `most`. */
export function distancesFromRoot(
  network: Network,
  reduced: Float64Array,
  root: number,
  most = Infinity,
): Float64Array {
  return spread(network, reduced, [root], true, most);
}

/** For each vertex, the least that holding it adds to the dual's base. Without a root it serves as one. */
export function costsOfHolding(network: Network, dual: Dual, most: number): Float64Array {
  if (dual.root >= 0) return distancesFromRoot(network, dual.ascent.reduced, dual.root, most);
  return network.weights.map((_, v) => rootCost(dual, v));
}

/** Deletes the arcs that no tree within `limit` uses, and makes terminals of the prizes that none misses. */
export function reduceByDual(network: Network, dual: Dual, limit: number, edited: EditableNetwork): void {
  const { size, offsets, targets, twins, edges, terminals, prized } = network;
  const { root } = dual;
  const { reduced, prizesLeft } = dual.ascent;
  const gap = limit - dual.bound;
  const slack = limit - dual.base;
  const above = costsOfHolding(network, dual, gap);
  const leaves = [...terminals, ...prized].filter((v) => v !== root);
  const below = spread(network, reduced, leaves, false, gap);
  if (root >= 0) below[root] = Infinity;
  for (let v = 0; v < size; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const u = targets[i];
      if (reduced[i] + below[v] <= slack - above[u]) continue;
      if (edited.root >= 0) closeEnd(edited, endOf(network, i));
      // Where any root will do, an edge must be usable both ways. From a given root, one way is enough.
      else if (root < 0 || reduced[twins[i]] + below[u] > slack - above[v]) deleteEdge(edited, edges[i]);
    }
  }
  for (const v of prized) if (prizesLeft[v] > gap) makeTerminal(edited, v);
}
