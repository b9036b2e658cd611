// The special distance test of Duin and Volgenant. Cut a path between the ends of an edge at its terminals: if
// every piece is shorter than the edge, one piece can replace the edge in any tree.
// Source: docs/mathematics.md#bibliography.
import { deleteEdge, type EditableNetwork } from "../network/editable";
import type { Network } from "../network/network";
import type { Layer } from "./nearest-terminals";

/** The longest piece needed between two terminals, from a minimum spanning tree of the links between Voronoi regions. */
function terminalBottlenecks(network: Network, { bases, distances }: Layer): (a: number, b: number) => number {
  const { ends, lengths, weights, size } = network;
  const links = new Map<number, number>();
  for (let e = 0; e < lengths.length; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    if (bases[u] === bases[v]) continue;
    const pair = Math.min(bases[u], bases[v]) * size + Math.max(bases[u], bases[v]);
    const length = distances[u] + weights[u] + lengths[e] + weights[v] + distances[v];
    if (length < (links.get(pair) ?? Infinity)) links.set(pair, length);
  }
  // Union by size without compression: the forest is shallow, and its links get longer towards the top.
  const parents = new Int32Array(size);
  const joinedAt = new Float64Array(size).fill(Infinity);
  const sizes = new Int32Array(size).fill(1);
  const top = (v: number): number => (joinedAt[v] === Infinity ? v : top(parents[v]));
  for (const [pair, length] of [...links].sort((a, b) => a[1] - b[1])) {
    const [small, large] = [top(Math.floor(pair / size)), top(pair % size)].sort((a, b) => sizes[a] - sizes[b]);
    if (small === large) continue;
    parents[small] = large;
    joinedAt[small] = length;
    sizes[large] += sizes[small];
  }
  return (first, second) => {
    let longest = 0;
    for (let a = first, b = second; a !== b; ) {
      longest = Math.min(joinedAt[a], joinedAt[b]);
      if (joinedAt[a] < joinedAt[b]) a = parents[a];
      else b = parents[b];
    }
    return longest;
  };
}

/** Strictly shorter pieces only, so the edges are in no cheapest tree and can all go at once. */
export function deleteBySpecialDistance(network: Network, layers: Layer[], edited: EditableNetwork): void {
  const { ends, lengths } = network;
  const bottleneck = terminalBottlenecks(network, layers[0]);
  for (let e = 0; e < lengths.length; e++) {
    const u = ends[2 * e];
    const v = ends[2 * e + 1];
    for (const from of layers) {
      if (from.distances[u] >= lengths[e]) continue;
      for (const to of layers) {
        if (to.distances[v] < lengths[e] && bottleneck(from.bases[u], to.bases[v]) < lengths[e]) deleteEdge(edited, e);
      }
    }
  }
}
