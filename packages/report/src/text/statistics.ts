import { type Adjacency, type Instance, labelComponents, selectionCost, totalWeight } from "@conrbds/core";
import { checkInstance } from "@conrbds/core/internal";
import { findHubs, type Hub } from "./hubs";

export interface Spread {
  min: number;
  median: number;
  mean: number;
  max: number;
}

export interface Statistics {
  reds: number;
  blues: number;
  /** Distinct, undirected, without loops. */
  edges: number;
  incidences: number;
  totalWeight: number;
  /** Only if the reds have costs. */
  costs?: Spread & { total: number };
  /** Blues that no red covers. */
  uncoverable: number;
  /** Blues of a red. */
  coverSizes: Spread;
  /** Without connectivity this and the next two are `null`. */
  components: { count: number; largest: number; isolated: number } | null;
  degrees: Spread | null;
  hubs: Hub[] | null;
}

function rowLengths({ offsets }: Adjacency): Int32Array {
  return offsets.subarray(1).map((end, row) => end - offsets[row]);
}

/** `values` are sorted in place. */
function spreadOf(values: Int32Array | Float64Array, total: number): Spread {
  const count = values.sort().length;
  if (count === 0) return { min: 0, median: 0, mean: 0, max: 0 };
  const median = (values[(count - 1) >> 1] + values[count >> 1]) / 2;
  return { min: values[0], median, mean: total / count, max: values[count - 1] };
}

function componentsOf(graph: Adjacency): Statistics["components"] {
  const { labels, count } = labelComponents(graph);
  const sizes = new Int32Array(count);
  for (const label of labels) sizes[label]++;
  return {
    count,
    largest: sizes.reduce((a, b) => Math.max(a, b), 0),
    isolated: sizes.filter((size) => size === 1).length,
  };
}

/** Sizes and shape, in about the time that it takes to read the instance. */
export function statisticsOf(instance: Instance): Statistics {
  checkInstance(instance);
  const { reds, blues, graph, cover, costs } = instance;
  const total = costs ? selectionCost(instance, [...reds.keys()]) : 0;
  const covered = new Uint8Array(blues.length);
  for (let i = 0; i < cover.targets.length; i++) covered[cover.targets[i]] = 1;
  return {
    reds: reds.length,
    blues: blues.length,
    edges: graph ? graph.targets.length / 2 : 0,
    incidences: cover.targets.length,
    totalWeight: totalWeight(instance),
    ...(costs && { costs: { ...spreadOf(costs.slice(), total), total } }),
    uncoverable: blues.length - covered.reduce((sum, flag) => sum + flag, 0),
    coverSizes: spreadOf(rowLengths(cover), cover.targets.length),
    components: graph && componentsOf(graph),
    degrees: graph && spreadOf(rowLengths(graph), graph.targets.length),
    hubs: graph && findHubs(instance),
  };
}
