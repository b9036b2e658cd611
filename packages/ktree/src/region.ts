import type { Adjacency } from "@conrbds/core";
import { edgeEnds } from "@conrbds/core/internal";
import type { TreeProblem } from "@conrbds/steiner/internal";
import { type NarrowedQuery, treeProblem } from "./query";

/** A query and its graph without the excluded vertices, renumbered in the same order. */
export interface Region {
  graph: Adjacency;
  query: NarrowedQuery;
  /** The number that each vertex had. */
  vertices: Int32Array;
}

export function regionOf({ offsets, targets }: Adjacency, query: NarrowedQuery): Region {
  const { excluded, left } = query;
  const places = new Int32Array(excluded.length);
  const vertices = new Int32Array(left);
  const weights = new Float64Array(left);
  let mostArcs = 0;
  for (let v = 0, place = 0; v < excluded.length; v++) {
    if (excluded[v]) continue;
    places[v] = place;
    weights[place] = query.weights[v];
    vertices[place++] = v;
    mostArcs += offsets[v + 1] - offsets[v];
  }
  const rows = new Int32Array(left + 1);
  const arcs = new Int32Array(mostArcs);
  for (let place = 0, end = 0; place < left; place++) {
    const v = vertices[place];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) if (!excluded[targets[i]]) arcs[end++] = places[targets[i]];
    rows[place + 1] = end;
  }
  const required = query.required.map((v) => places[v]);
  return {
    graph: { offsets: rows, targets: arcs.subarray(0, rows[left]) },
    query: { ...query, weights, required, excluded: new Uint8Array(left) },
    vertices,
  };
}

export function problemOf({ graph, vertices, query }: Region): TreeProblem {
  return treeProblem(edgeEnds(graph, vertices.length), query);
}
