import { DisjointSets } from "./disjoint-sets";
import type { Origin } from "./origin";

/**
 * An instance being edited. A tree costs the fixed cost, the lengths of its edges and the weights of its vertices.
 * All are whole numbers, so that every tie is seen as one.
 */
export interface EditableNetwork {
  /** Edge e joins `ends[2e]` and `ends[2e + 1]`; the first is −1 once it is deleted. */
  ends: Int32Array;
  /** Nonzero for an end that its edge may not enter. */
  closed: Uint8Array;
  lengths: Float64Array;
  origins: Origin[];
  /** Below 0 for a prize. A terminal's weight, usage and contents have moved to the fixed part. */
  weights: Float64Array;
  /** What each vertex takes of `capacity`. All 0 when that is unlimited. */
  usages: Float64Array;
  contents: Origin[];
  isTerminal: Uint8Array;
  /** A terminal; or −1, when no end is closed and any vertex of a tree can serve as its root. */
  root: number;
  capacity: number;
  /** The most vertices besides the terminals. Where this is limited, `capacity` is too. */
  mostVertices: number;
  fixedCost: number;
  fixed: Origin;
}

export function editableCopy(edited: Readonly<EditableNetwork>): EditableNetwork {
  return {
    ends: edited.ends.slice(),
    closed: edited.closed.slice(),
    lengths: edited.lengths.slice(),
    origins: edited.origins.slice(),
    weights: edited.weights.slice(),
    usages: edited.usages.slice(),
    contents: edited.contents.slice(),
    isTerminal: edited.isTerminal.slice(),
    root: edited.root,
    capacity: edited.capacity,
    mostVertices: edited.mostVertices,
    fixedCost: edited.fixedCost,
    fixed: edited.fixed,
  };
}

/** The end of an edge that is at v. */
export function endAt(ends: Int32Array, edge: number, v: number): number {
  return ends[2 * edge] === v ? 2 * edge : 2 * edge + 1;
}

/** The vertex that an edge joins v to. */
export function across(ends: Int32Array, edge: number, v: number): number {
  return ends[endAt(ends, edge, v) ^ 1];
}

export function deleteEdge(edited: EditableNetwork, edge: number): void {
  edited.ends[2 * edge] = -1;
}

/** Forbids entering by one end of an edge. The edited network must have a root. */
export function closeEnd(edited: EditableNetwork, end: number): void {
  edited.closed[end] = 1;
  if (edited.closed[end ^ 1]) deleteEdge(edited, end >> 1);
}

export function countEdges({ ends }: Readonly<EditableNetwork>): number {
  let count = 0;
  for (let end = 0; end < ends.length; end += 2) if (ends[end] >= 0) count++;
  return count;
}

/** Whether a tree can hold v without coming nearer to any limit. */
export function usesNothing({ usages, mostVertices }: Readonly<EditableNetwork>, v: number): boolean {
  return usages[v] === 0 && mostVertices === Infinity;
}

/** Whether the terminals alone pass a limit. */
export function isOverfull({ capacity, mostVertices }: Readonly<EditableNetwork>): boolean {
  return capacity < 0 || mostVertices < 0;
}

function empty(edited: EditableNetwork, v: number): void {
  edited.weights[v] = edited.usages[v] = 0;
  edited.contents[v] = undefined;
}

export function makeTerminal(edited: EditableNetwork, v: number): void {
  edited.fixedCost += edited.weights[v];
  edited.capacity -= edited.usages[v];
  if (!edited.isTerminal[v]) edited.mostVertices--;
  if (edited.contents[v] !== undefined) edited.fixed = [edited.fixed, edited.contents[v]];
  empty(edited, v);
  edited.isTerminal[v] = 1;
}

/**
 * Makes an edge and its end v part of `host`: a tree has all of them or none. The caller moves v's other edges.
 * Where vertices are limited, one of the two must be a terminal.
 */
export function absorb(edited: EditableNetwork, host: number, v: number, edge: number): void {
  edited.weights[host] += edited.weights[v] + edited.lengths[edge];
  edited.usages[host] += edited.usages[v];
  edited.contents[host] = [edited.contents[host], [edited.origins[edge], edited.contents[v]]];
  if (edited.isTerminal[host] && !edited.isTerminal[v]) edited.mostVertices--;
  if (edited.isTerminal[host] || edited.isTerminal[v]) makeTerminal(edited, host);
  if (edited.root === v) edited.root = host;
  empty(edited, v);
  edited.isTerminal[v] = 0;
  deleteEdge(edited, edge);
}

/** Merges the ends of the edges, skipping those that would close a cycle. */
export function contract(edited: EditableNetwork, edges: readonly number[]): void {
  const { ends } = edited;
  const merged = new DisjointSets(edited.weights.length);
  for (const edge of edges) {
    if (ends[2 * edge] < 0) continue;
    const v = merged.find(ends[2 * edge]);
    const host = merged.find(ends[2 * edge + 1]);
    if (merged.join(v, host)) absorb(edited, host, v, edge);
  }
  for (let end = 0; end < ends.length; end++) if (ends[end] >= 0) ends[end] = merged.find(ends[end]);
}
