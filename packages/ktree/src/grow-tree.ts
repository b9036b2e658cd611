import { type Adjacency, labelComponents, type WorkMeter } from "@conrbds/core";
import type { NarrowedQuery } from "./query";

/** Breadth-first searches out of a tree. A vertex that is worth −Infinity may not be used. */
class Paths {
  /** −1 everywhere between searches. */
  private readonly parents: Int32Array;
  private readonly gains: Float64Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly worth: Float64Array,
    private readonly meter: WorkMeter,
  ) {
    this.parents = new Int32Array(worth.length).fill(-1);
    this.gains = new Float64Array(worth.length);
    this.queue = new Int32Array(worth.length);
  }

  /**
   * The shortest path, within `mostVertices`, that gains most for its length. It ends the search at a path that
   * no other could beat, since no vertex is worth more than `most`.
   */
  best(tree: number[], mostVertices: number, most: number): number[] {
    const { worth, parents, gains, queue } = this;
    const { offsets, targets } = this.graph;
    let reached = 0;
    for (const v of tree) {
      queue[reached++] = parents[v] = v;
      gains[v] = 0;
    }
    let bestRate = 0;
    let end = tree[0];
    let work = 0;
    for (let length = 1, head = 0; length <= mostVertices && head < reached && bestRate < most; length++) {
      for (const levelEnd = reached; head < levelEnd; head++) {
        const v = queue[head];
        for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
          const next = targets[arc];
          if (parents[next] >= 0 || worth[next] === -Infinity) continue;
          parents[next] = v;
          gains[next] = gains[v] + worth[next];
          queue[reached++] = next;
          if (gains[next] <= bestRate * length) continue;
          bestRate = gains[next] / length;
          end = next;
        }
        work += 4 + offsets[v + 1] - offsets[v];
      }
    }
    this.meter.spend(work);
    const path: number[] = [];
    for (let v = end; parents[v] !== v; v = parents[v]) path.push(v);
    for (let place = 0; place < reached; place++) parents[queue[place]] = -1;
    return path;
  }
}

/** Of the vertices that weigh `most`, one with the most room to grow. */
function chooseStart(graph: Adjacency, { weights, excluded }: NarrowedQuery, most: number): number {
  const first = weights.indexOf(most);
  if (first === weights.lastIndexOf(most)) return first;
  const { labels, count } = labelComponents(graph, excluded);
  const sizes = new Int32Array(count);
  for (let v = 0; v < labels.length; v++) if (labels[v] >= 0) sizes[labels[v]]++;
  let start = -1;
  for (let v = 0; v < labels.length; v++) {
    if (labels[v] < 0 || weights[v] < most) continue;
    if (start < 0 || sizes[labels[v]] > sizes[labels[start]]) start = v;
  }
  return start;
}

/** A heavy tree, found greedily; `null` if it fails to join the required vertices. */
export function growTree(graph: Adjacency, query: NarrowedQuery, meter: WorkMeter): number[] | null {
  const { weights, required, excluded, left } = query;
  const k = Math.min(query.k, left);
  const worth = new Float64Array(weights.length);
  let most = -Infinity;
  let largest = 0;
  for (let v = 0; v < worth.length; v++) {
    worth[v] = excluded[v] ? -Infinity : weights[v];
    most = Math.max(most, worth[v]);
    if (!excluded[v]) largest = Math.max(largest, Math.abs(weights[v]));
  }
  // The required vertices come first, whatever the way to them.
  const bonus = k * k * (largest + 1);
  const tree = [required[0] ?? chooseStart(graph, query, most)];
  for (const v of required) worth[v] = bonus;
  const paths = new Paths(graph, worth, meter);
  meter.spend(8 * worth.length);
  const isJoined = (): boolean => required.every((v) => tree.includes(v));
  for (let grown = 0; grown < tree.length; ) {
    grown = tree.length;
    tree.push(...paths.best(tree, k - grown, isJoined() ? most : bonus));
  }
  return isJoined() ? tree : null;
}
