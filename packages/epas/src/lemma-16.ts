// Step 5 in 2^O(k) polynomial time (Lemma 16): list the trees on at most k vertices, and find the heaviest copy of each
// by colour coding.

import { type Adjacency, type PlainGraph, rowOf, type Steps, type WorkMeter } from "@conrbds/core";
import { perfectHashFamily } from "@conrbds/families";
import { freeTrees, type KTreeOutcome, type KTreeQuery, maxWeightTreeCopy } from "@conrbds/ktree";

/** No `vertices` means that no tree reaches the query's `atLeast`, if it is `complete`. */
export type Tree = Pick<KTreeOutcome, "vertices" | "weight" | "complete">;

/** The graph without its excluded vertices. */
interface Host {
  vertices: number;
  edges: number;
  required: number;
}

/** Reading a vertex or an edge by its key, and starting a call. */
const STEPS_PER_KEY = 200;
const STEPS_PER_CALL = 20_000;

function stepsForCopy({ vertices, edges, required }: Host, size: number): number {
  const colorings = perfectHashFamily(vertices - required, size - required).estimatedSize;
  return colorings * (3 ** size * vertices + 2 ** size * edges) + STEPS_PER_KEY * (vertices + edges) + STEPS_PER_CALL;
}

function treeSizes({ vertices, required }: Host, k: number): number[] {
  const least = Math.max(1, required);
  return Array.from({ length: Math.min(k, vertices) - least + 1 }, (_, i) => least + i);
}

/** The tables alone are then out of reach, and planning the families would take long. */
const HOPELESS_SIZE = 30;

export function estimateLemma16(host: Host, k: number): number {
  if (Math.min(k, host.vertices) >= HOPELESS_SIZE) return Infinity;
  // Otter's estimate of the number of trees (Proposition 15).
  const trees = (size: number): number => Math.max(1, (0.535 * 2.956 ** size) / size ** 2.5);
  return treeSizes(host, k).reduce((sum, size) => sum + trees(size) * stepsForCopy(host, size), 0);
}

export function hostOf({ offsets, targets }: Adjacency, { weights, excluded, required = [] }: KTreeQuery): Host {
  const host = { vertices: 0, edges: 0, required: required.length };
  for (let vertex = 0; vertex < weights.length; vertex++) {
    if (excluded?.[vertex]) continue;
    host.vertices++;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) if (!excluded?.[targets[arc]]) host.edges += 0.5;
  }
  return host;
}

function withKeys(graph: Adjacency, { weights, excluded }: KTreeQuery): PlainGraph {
  const kept = [...weights.keys()].filter((vertex) => !excluded?.[vertex]);
  const later = (vertex: number) => [...rowOf(graph, vertex)].filter((other) => other > vertex && !excluded?.[other]);
  return {
    nodes: kept.map((vertex) => [vertex, { weight: weights[vertex] }] as const),
    edges: kept.flatMap((vertex) => later(vertex).map((other) => [vertex, other] as const)),
  };
}

/** The query's `atLeast` must be above 0, unless it has required vertices. It pauses between trees only. */
export function* byLemma16(graph: Adjacency, query: KTreeQuery, meter: WorkMeter): Steps<Tree> {
  const { weights, k, required = [], excluded, atLeast = -Infinity } = query;
  const best: Tree = { vertices: null, weight: -Infinity, complete: true };
  if (required.some((vertex) => excluded?.[vertex])) return best;
  const host = hostOf(graph, query);
  const keyed = withKeys(graph, query);
  for (const size of treeSizes(host, k)) {
    for (const parents of freeTrees(size)) {
      const pattern = { nodes: [0], edges: [...parents.entries()].slice(1) };
      const workLimit = Math.max(0, meter.workLimit - meter.work);
      const timeLimit = Math.max(0, meter.timeLimit - meter.seconds);
      const copy = maxWeightTreeCopy(keyed, pattern, { required, workLimit, timeLimit });
      const vertices = copy.nodes.map(Number).sort((a, b) => a - b);
      const weight = vertices.reduce((sum, vertex) => sum + weights[vertex], 0);
      if (vertices.length > 0 && weight > best.weight && weight >= atLeast) Object.assign(best, { vertices, weight });
      meter.spend(copy.stoppedBy === "work-limit" ? workLimit : stepsForCopy(host, size));
      yield;
      if (meter.exhausted() || copy.stoppedBy) return { ...best, complete: false };
    }
  }
  return best;
}
