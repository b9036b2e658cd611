import { type Adjacency, RELATIVE_TOLERANCE } from "@conrbds/core";
import { ShortestPaths } from "@conrbds/core/internal";

/** A directed Steiner problem on the vertices 0 to n − 1. With neither cost given, every vertex costs 1. */
export interface OutTreeProblem {
  /** Row v lists the heads of the arcs that leave v. */
  arcs: Adjacency;
  terminals: ArrayLike<number>;
  /** The tree also holds at least one vertex of each group. A group counts as one terminal in the running time. */
  groups?: readonly ArrayLike<number>[];
  /** The vertices that may be the root. Default: all. */
  roots?: ArrayLike<number>;
  /** In the order of `arcs.targets`; finite, 0 or more. */
  arcCosts?: ArrayLike<number>;
  /** 0 or more; `Infinity` forbids a vertex. */
  vertexCosts?: ArrayLike<number>;
  /** A dearer tree counts as none. A low value saves much work. */
  maxCost?: number;
}

/** Arcs in rows, each with the cost of the arc and of its head. */
export interface CostedArcs extends Adjacency {
  costs: Float64Array;
  /** Each arc's place in the problem's `arcs.targets`. */
  ids: Int32Array;
}

/** The part of a problem that a tree within the cost limit can use, renumbered. */
export interface Kernel {
  /** The problem's number for each vertex. */
  vertices: number[];
  out: CostedArcs;
  into: CostedArcs;
  /** Bit i is set where the vertex satisfies goal i. */
  masks: Int32Array;
  /** The most that may hang below each vertex without passing the cost limit. */
  allowance: Float64Array;
  roots: number[];
  rootCosts: number[];
}

function reverse({ offsets, targets, costs, ids }: CostedArcs): CostedArcs {
  const count = offsets.length - 1;
  const arcCount = offsets[count];
  const reversed = {
    offsets: new Int32Array(count + 1),
    targets: new Int32Array(arcCount),
    costs: new Float64Array(arcCount),
    ids: new Int32Array(arcCount),
  };
  for (let i = 0; i < arcCount; i++) reversed.offsets[targets[i]]++;
  for (let v = 0; v < count; v++) reversed.offsets[v + 1] += reversed.offsets[v];
  for (let v = count - 1; v >= 0; v--) {
    for (let i = offsets[v + 1] - 1; i >= offsets[v]; i--) {
      const place = --reversed.offsets[targets[i]];
      reversed.targets[place] = v;
      reversed.costs[place] = costs[i];
      reversed.ids[place] = ids[i];
    }
  }
  return reversed;
}

/** Hears of each arc that shortens the way to its head. */
export type Via = (tail: number, slot: number) => void;

/** Shortest paths from every finite entry of `distances`, in place. */
export function spread(arcs: CostedArcs, distances: Float64Array, limit: number, onArc?: Via): Float64Array {
  return new ShortestPaths().run(arcs, distances, { lengths: arcs.costs, limit, onArc });
}

function restrict(arcs: CostedArcs, vertices: number[], places: Int32Array): CostedArcs {
  const offsets = new Int32Array(vertices.length + 1);
  const targets = new Int32Array(arcs.targets.length);
  const costs = new Float64Array(targets.length);
  const ids = new Int32Array(targets.length);
  let end = 0;
  vertices.forEach((v, place) => {
    for (let i = arcs.offsets[v]; i < arcs.offsets[v + 1]; i++) {
      if (places[arcs.targets[i]] < 0 || arcs.targets[i] === v) continue;
      targets[end] = places[arcs.targets[i]];
      costs[end] = arcs.costs[i];
      ids[end++] = arcs.ids[i];
    }
    offsets[place + 1] = end;
  });
  return { offsets, targets: targets.subarray(0, end), costs, ids };
}

export function vertexCost({ arcCosts, vertexCosts }: OutTreeProblem, vertex: number): number {
  return vertexCosts ? vertexCosts[vertex] : arcCosts ? 0 : 1;
}

/** Keeps the vertices on a path from a root to a goal within the limit. `undefined` when no root reaches every goal. */
export function buildKernel(problem: OutTreeProblem, goals: readonly ArrayLike<number>[]): Kernel | undefined {
  const { offsets, targets } = problem.arcs;
  const count = offsets.length - 1;
  const limit = Math.min((problem.maxCost ?? Infinity) * (1 + RELATIVE_TOLERANCE), Number.MAX_VALUE);
  const arcs = { offsets, targets, costs: new Float64Array(targets.length), ids: new Int32Array(targets.length) };
  for (let i = 0; i < offsets[count]; i++) {
    arcs.costs[i] = (problem.arcCosts?.[i] ?? 0) + vertexCost(problem, targets[i]);
    arcs.ids[i] = i;
  }
  const reversed = reverse(arcs);
  const nearest = new Float64Array(count).fill(Infinity);
  let roots = problem.roots ? Array.from(problem.roots) : Array.from(nearest.keys());
  for (const goal of goals) {
    const distances = new Float64Array(count).fill(Infinity);
    for (let i = 0; i < goal.length; i++) distances[goal[i]] = 0;
    spread(reversed, distances, limit);
    roots = roots.filter((root) => vertexCost(problem, root) + distances[root] <= limit);
    if (roots.length === 0) return undefined;
    for (let v = 0; v < count; v++) nearest[v] = Math.min(nearest[v], distances[v]);
  }
  const fromRoot = new Float64Array(count).fill(Infinity);
  for (const root of roots) fromRoot[root] = vertexCost(problem, root);
  spread(arcs, fromRoot, limit);

  const vertices: number[] = [];
  const places = new Int32Array(count).fill(-1);
  for (let v = 0; v < count; v++) if (fromRoot[v] + nearest[v] <= limit) places[v] = vertices.push(v) - 1;
  const masks = new Int32Array(vertices.length);
  goals.forEach((goal, bit) => {
    for (let i = 0; i < goal.length; i++) if (places[goal[i]] >= 0) masks[places[goal[i]]] |= 1 << bit;
  });
  const out = restrict(arcs, vertices, places);
  return {
    vertices,
    out,
    into: reverse(out),
    masks,
    allowance: Float64Array.from(vertices, (v) => limit - fromRoot[v]),
    roots: roots.map((root) => places[root]),
    rootCosts: roots.map((root) => vertexCost(problem, root)),
  };
}

/** What both methods fill in: the cheapest way to reach a set of goals from a vertex, not counting that vertex. */
export interface SubtreeTable {
  cost(goals: number, vertex: number): number;
  /** The place in `kernel.out` of the only arc by which that subtree leaves the vertex, or −1 if it splits there. */
  firstArc(goals: number, vertex: number): number;
}
