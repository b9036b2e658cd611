import type { TreeProblem } from "@conrbds/steiner/internal";

/** A maximum-weight k-tree question in vertex indices. */
export interface KTreeQuery {
  /** Of either sign. */
  readonly weights: Float64Array;
  readonly k: number;
  /** Distinct. */
  readonly required?: readonly number[];
  /** Nonzero for a vertex that may not be used. */
  readonly excluded?: Uint8Array;
  /** Lighter trees are of no interest. */
  readonly atLeast?: number;
}

export interface NarrowedQuery extends Required<KTreeQuery> {
  /** How many vertices are not excluded. */
  readonly left: number;
}

export function unnarrowed(given: KTreeQuery): NarrowedQuery {
  const { weights, k, required = [], excluded = new Uint8Array(weights.length), atLeast = -Infinity } = given;
  let left = 0;
  for (let v = 0; v < excluded.length; v++) if (!excluded[v]) left++;
  return { weights, k, required, excluded, atLeast, left };
}

/** A search writes to this as it goes, so that a caller can report progress between its steps. */
export class KTreeOutcome {
  /** The heaviest tree so far, ascending; `null` if there is none. */
  vertices: number[] | null = null;
  weight = -Infinity;
  /** No tree of interest is heavier. */
  bound = Infinity;
  /** False when a limit ended the search. */
  complete = false;

  offer(vertices: Iterable<number>, { weights, atLeast = -Infinity }: KTreeQuery): boolean {
    const ascending = [...vertices].sort((a, b) => a - b);
    const weight = ascending.reduce((sum, vertex) => sum + weights[vertex], 0);
    if (weight <= this.weight || weight < atLeast) return false;
    this.vertices = ascending;
    this.weight = weight;
    return true;
  }

  finish(): this {
    this.complete = true;
    this.bound = this.weight;
    return this;
  }
}

/** Vertices of positive weight that are neither excluded nor required, heaviest first. */
export function heaviestFirst({ weights, required = [], excluded }: KTreeQuery): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; vertex < weights.length; vertex++) {
    if (weights[vertex] > 0 && !excluded?.[vertex] && !required.includes(vertex)) vertices.push(vertex);
  }
  return vertices.sort((a, b) => weights[b] - weights[a] || a - b);
}

/** The best set if it need not be connected. */
export function heaviestSet(query: KTreeQuery): number[] {
  const { k, required = [] } = query;
  return [...required, ...heaviestFirst(query).slice(0, Math.max(0, k - required.length))];
}

export function isContradictory({ k, required = [], excluded }: KTreeQuery): boolean {
  return required.length > k || required.some((vertex) => excluded?.[vertex]);
}

/** No tree is heavier; −Infinity if the query contradicts itself. */
export function weightCeiling(query: KTreeQuery): number {
  if (isContradictory(query)) return -Infinity;
  const ascending = heaviestSet(query).sort((a, b) => a - b);
  return ascending.reduce((sum, vertex) => sum + query.weights[vertex], 0);
}

/** The same question as the cheapest tree: a weight is a prize, and each vertex takes one of k places. */
export function treeProblem(ends: Int32Array, query: KTreeQuery, lengths?: Float64Array): TreeProblem {
  const { weights, k, required = [], excluded, atLeast = -Infinity } = query;
  return {
    ends,
    lengths: lengths ?? new Float64Array(ends.length / 2),
    weights: weights.map((weight) => 0 - weight),
    terminals: required,
    excluded,
    resource: k < weights.length ? { usages: new Float64Array(weights.length).fill(1), capacity: k } : undefined,
    maxCost: 0 - atLeast,
  };
}
