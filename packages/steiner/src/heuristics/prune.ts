// The best subtree of a tree, by the strong pruning of Johnson, Minkoff and Phillips: from the leaves up, a branch stays
// if it gains or holds a terminal.
// Source: docs/mathematics.md#bibliography.
import { across } from "../network/editable";
import type { Network, Tree } from "../network/network";

/** A tree by places: each has a parent at an earlier place, and the cost of its vertex and of the edge above. */
export interface Branches {
  parents: Int32Array;
  costs: Float64Array;
  /** Nonzero on the paths from the first place to the terminals. */
  needed: Uint8Array;
}

export function branchesOf({ size, ends, lengths, weights, isTerminal }: Network, { vertices, edges }: Tree): Branches {
  const places = new Int32Array(size);
  const parents = new Int32Array(vertices.length);
  const costs = new Float64Array(vertices.length);
  const needed = new Uint8Array(vertices.length);
  costs[0] = weights[vertices[0]];
  for (let place = 1; place < vertices.length; place++) {
    const v = vertices[place];
    const edge = edges[place - 1];
    places[v] = place;
    parents[place] = places[across(ends, edge, v)];
    costs[place] = weights[v] + lengths[edge];
  }
  for (let place = vertices.length - 1; place >= 0; place--) {
    if (needed[place] || isTerminal[vertices[place]]) needed[place] = needed[parents[place]] = 1;
  }
  return { parents, costs, needed };
}

/** The places from `top` down that are marked, and whose parents are kept. */
export function subtree({ vertices, edges }: Tree, parents: Int32Array, top: number, marked: Uint8Array): Tree {
  const kept = new Uint8Array(vertices.length);
  const part: Tree = { vertices: [vertices[top]], edges: [] };
  kept[top] = 1;
  for (let place = top + 1; place < vertices.length; place++) {
    if (!marked[place] || !kept[parents[place]]) continue;
    kept[place] = 1;
    part.vertices.push(vertices[place]);
    part.edges.push(edges[place - 1]);
  }
  return part;
}

/** If the network has terminals, the tree must start at one. The capacity is ignored. */
export function prune(network: Network, tree: Tree): Tree {
  const { parents, costs, needed } = branchesOf(network, tree);
  const stays = needed.slice();
  for (let place = parents.length - 1; place > 0; place--) {
    if (costs[place] < 0) stays[place] = 1;
    if (stays[place]) costs[parents[place]] += costs[place];
  }
  let top = 0;
  for (let place = 1, least = costs[0]; place < parents.length && !needed[0]; place++) {
    const cost = costs[place] - network.lengths[tree.edges[place - 1]];
    if (cost >= least) continue;
    least = cost;
    top = place;
  }
  return subtree(tree, parents, top, stays);
}
