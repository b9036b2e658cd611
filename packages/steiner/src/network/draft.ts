import { DisjointSets } from "./disjoint-sets";
import type { Origin } from "./origin";

/**
 * An instance being edited. A tree costs the fixed cost, the lengths of its edges and the weights of its vertices.
 * All are whole numbers, so that every tie is seen as one.
 */
export interface Draft {
  /** Edge e joins `ends[2e]` and `ends[2e + 1]`; the first is −1 once it is deleted. */
  ends: Int32Array;
  /** Nonzero for an end that its edge may not enter. */
  closed: Uint8Array;
  lengths: Float64Array;
  origins: Origin[];
  /** Below 0 for a prize. A terminal's weight, load and contents have moved to the fixed part. */
  weights: Float64Array;
  /** What each vertex takes of `room`. All 0 when that is unlimited. */
  loads: Float64Array;
  contents: Origin[];
  isTerminal: Uint8Array;
  /** A terminal; or −1, when no end is closed and any vertex of a tree can serve as its root. */
  root: number;
  room: number;
  /** The most vertices besides the terminals. Where this is limited, `room` is too. */
  slots: number;
  fixedCost: number;
  fixed: Origin;
}

export function draftOf(draft: Readonly<Draft>): Draft {
  return {
    ends: draft.ends.slice(),
    closed: draft.closed.slice(),
    lengths: draft.lengths.slice(),
    origins: draft.origins.slice(),
    weights: draft.weights.slice(),
    loads: draft.loads.slice(),
    contents: draft.contents.slice(),
    isTerminal: draft.isTerminal.slice(),
    root: draft.root,
    room: draft.room,
    slots: draft.slots,
    fixedCost: draft.fixedCost,
    fixed: draft.fixed,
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

export function deleteEdge(draft: Draft, edge: number): void {
  draft.ends[2 * edge] = -1;
}

/** Forbids entering by one end of an edge. The draft must have a root. */
export function closeEnd(draft: Draft, end: number): void {
  draft.closed[end] = 1;
  if (draft.closed[end ^ 1]) deleteEdge(draft, end >> 1);
}

export function countEdges({ ends }: Readonly<Draft>): number {
  let count = 0;
  for (let end = 0; end < ends.length; end += 2) if (ends[end] >= 0) count++;
  return count;
}

/** Whether a tree can hold v without coming nearer to any limit. */
export function takesNoRoom({ loads, slots }: Readonly<Draft>, v: number): boolean {
  return loads[v] === 0 && slots === Infinity;
}

/** Whether the terminals alone pass a limit. */
export function isOverfull({ room, slots }: Readonly<Draft>): boolean {
  return room < 0 || slots < 0;
}

function empty(draft: Draft, v: number): void {
  draft.weights[v] = draft.loads[v] = 0;
  draft.contents[v] = undefined;
}

export function makeTerminal(draft: Draft, v: number): void {
  draft.fixedCost += draft.weights[v];
  draft.room -= draft.loads[v];
  if (!draft.isTerminal[v]) draft.slots--;
  if (draft.contents[v] !== undefined) draft.fixed = [draft.fixed, draft.contents[v]];
  empty(draft, v);
  draft.isTerminal[v] = 1;
}

/**
 * Makes an edge and its end v part of `host`: a tree has all of them or none. The caller moves v's other edges.
 * Where slots are limited, one of the two must be a terminal.
 */
export function absorb(draft: Draft, host: number, v: number, edge: number): void {
  draft.weights[host] += draft.weights[v] + draft.lengths[edge];
  draft.loads[host] += draft.loads[v];
  draft.contents[host] = [draft.contents[host], [draft.origins[edge], draft.contents[v]]];
  if (draft.isTerminal[host] && !draft.isTerminal[v]) draft.slots--;
  if (draft.isTerminal[host] || draft.isTerminal[v]) makeTerminal(draft, host);
  if (draft.root === v) draft.root = host;
  empty(draft, v);
  draft.isTerminal[v] = 0;
  deleteEdge(draft, edge);
}

/** Merges the ends of the edges, skipping those that would close a cycle. */
export function contract(draft: Draft, edges: readonly number[]): void {
  const { ends } = draft;
  const merged = new DisjointSets(draft.weights.length);
  for (const edge of edges) {
    if (ends[2 * edge] < 0) continue;
    const v = merged.find(ends[2 * edge]);
    const host = merged.find(ends[2 * edge + 1]);
    if (merged.join(v, host)) absorb(draft, host, v, edge);
  }
  for (let end = 0; end < ends.length; end++) if (ends[end] >= 0) ends[end] = merged.find(ends[end]);
}
