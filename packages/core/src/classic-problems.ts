import { PairList, rowOf, transpose } from "./adjacency";
import {
  type CostOptions,
  createInstance,
  INSTANCE_OPTIONS,
  type Sets,
  type WeightOptions,
  withCostOptions,
  withWeights,
} from "./create-instance";
import { InputError } from "./errors";
import type { GraphInput } from "./graph-input";
import type { Instance } from "./instance";
import { checkSpelling } from "./options";

/** A graph, or an instance whose reds, graph and costs are to be reused. */
type Network = GraphInput | Pick<Instance, "reds" | "graph" | "costs">;
type Options = WeightOptions & CostOptions;

function readNetwork(network: Network): Pick<Instance, "reds" | "costs"> & { graph: NonNullable<Instance["graph"]> } {
  const isInstance = typeof network === "object" && network !== null && "reds" in network;
  const { reds, graph, costs } = isInstance ? network : createInstance({ graph: network, cover: [] });
  if (!graph) throw new InputError("This problem is defined on a graph. Give one.");
  return { reds, graph, ...(costs && { costs }) };
}

function withOptions(instance: Instance, options: Options): Instance {
  checkSpelling(options, INSTANCE_OPTIONS);
  return withCostOptions(withWeights(instance, options.weights ?? []), options);
}

function unitWeights(count: number): Float64Array {
  return new Float64Array(count).fill(1);
}

/** Connected partial dominating set: a vertex covers itself and its neighbours. */
export function dominatingSet(network: Network, options: Options = {}): Instance {
  const base = readNetwork(network);
  const { reds, graph } = base;
  const offsets = graph.offsets.map((offset, red) => offset + red);
  const targets = new Int32Array(offsets[reds.length]);
  for (let red = 0; red < reds.length; red++) {
    let end = offsets[red];
    let i = graph.offsets[red];
    while (i < graph.offsets[red + 1] && graph.targets[i] < red) targets[end++] = graph.targets[i++];
    targets[end++] = red;
    while (i < graph.offsets[red + 1]) targets[end++] = graph.targets[i++];
  }
  const cover = { offsets, targets };
  return withOptions({ ...base, blues: reds, cover, weights: unitWeights(reds.length) }, options);
}

/** Connected partial vertex cover: a vertex covers its edges. An edge is named `a--b`, its ends in sorted order. */
export function vertexCover(network: Network, options: Options = {}): Instance {
  const base = readNetwork(network);
  const { reds, graph } = base;
  // Quoting keeps the edges (a--b, c) and (a, b--c) apart.
  const ends = reds.map((name) => (/--|^[-"]|-$/.test(name) ? JSON.stringify(name) : name));
  const blues: string[] = [];
  const incidences = new PairList();
  for (let red = 0; red < reds.length; red++) {
    for (const other of rowOf(graph, red)) {
      if (other < red) continue;
      incidences.add(red, blues.length);
      incidences.add(other, blues.length);
      blues.push(reds[red] < reds[other] ? `${ends[red]}--${ends[other]}` : `${ends[other]}--${ends[red]}`);
    }
  }
  const cover = incidences.toRows(reds.length);
  return withOptions({ ...base, blues, cover, weights: unitWeights(blues.length) }, options);
}

/** Sets, or an instance whose cover is to be reused. */
type SetSystem = Sets | Instance;

function readSets(sets: SetSystem): Instance {
  const isInstance = (sets as Instance | undefined)?.weights instanceof Float64Array;
  return isInstance ? { ...(sets as Instance), graph: null } : createInstance({ cover: sets as Sets });
}

/** Maximum coverage: choose sets, with no connectivity constraint. */
export function maxCoverage(sets: SetSystem, options: Options = {}): Instance {
  return withOptions(readSets(sets), options);
}

/** Partial hitting set: choose elements, each of which covers the sets that hold it. */
export function hittingSet(sets: SetSystem, options: Options = {}): Instance {
  const { reds, blues, cover, costs } = readSets(sets);
  if (costs) throw new InputError("These sets have costs, but a hitting set chooses elements. Give those the costs.");
  const swapped = transpose(cover, blues.length);
  return withOptions(
    { reds: blues, blues: reds, graph: null, cover: swapped, weights: unitWeights(reds.length) },
    options,
  );
}
