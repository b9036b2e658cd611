// The shortest-path heuristic of Takahashi and Matsuyama: join the nearest wanted vertex to the tree until none is left.
// On the true costs of a classic instance its tree is within twice the optimum.
// Source: docs/mathematics.md#bibliography.
import { IndexedHeap } from "@conrbds/core";
import type { Network, Tree } from "../network/network";

/** Extends the tree to the marked vertices that it can reach. `costs` has the cost of each slot's arc. */
export function growTree(
  network: Network,
  from: Tree,
  isWanted: Uint8Array,
  costs: Float64Array,
  mostUsage = Infinity,
): Tree {
  const { size, offsets, targets, twins, edges, usages } = network;
  const tree = { vertices: [...from.vertices], edges: [...from.edges] };
  const inTree = new Uint8Array(size);
  const distances = new Float64Array(size).fill(Infinity);
  /** The slot, in a vertex's own row, of the arc by which it is reached. */
  const ways = new Int32Array(size);
  const heap = new IndexedHeap(size);
  let missing = 0;
  let usage = 0;
  for (let v = 0; v < size; v++) missing += isWanted[v];
  const take = (v: number): void => {
    inTree[v] = 1;
    missing -= isWanted[v];
    usage += usages[v];
    distances[v] = 0;
    heap.push(v, 0);
  };
  for (const v of from.vertices) take(v);
  const path: number[] = [];
  while (missing > 0 && heap.size > 0 && usage <= mostUsage) {
    const v = heap.pop();
    if (isWanted[v] && !inTree[v]) {
      for (let u = v; !inTree[u]; u = targets[ways[u]]) path.push(u);
      for (let u = path.pop(); u !== undefined; u = path.pop()) {
        take(u);
        tree.vertices.push(u);
        tree.edges.push(edges[ways[u]]);
      }
      continue;
    }
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const next = targets[i];
      const distance = distances[v] + costs[twins[i]];
      if (distance >= distances[next]) continue;
      distances[next] = distance;
      ways[next] = twins[i];
      heap.push(next, distance);
    }
  }
  return tree;
}
