import { InputError, NameTable, rowOf } from "@conrbds/core";
import type { GraphReading, InputFile, NumbersReading, ReadOptions } from "@conrbds/tables";
import { joinReadings } from "@conrbds/tables/internal";
import { type NamedGraph, withIsolated } from "./graph/network";
import { readGraph } from "./read-input";
import { readNumbers } from "./weights";

export interface WeightedGraphReading extends GraphReading {
  /** Each edge of `graph` once, by name. */
  edges: [string, string][];
  weights: Map<string, number>;
}

/** Each edge once. */
export function namedEdges({ names, graph }: NamedGraph): [string, string][] {
  const edges: [string, string][] = [];
  names.forEach((name, vertex) => {
    for (const other of rowOf(graph, vertex)) if (other > vertex) edges.push([name, names[other]]);
  });
  return edges;
}

/** A name that only the weights have is an isolated vertex, as it would be in a cover. */
export function joinWeights(network: GraphReading, numbers: NumbersReading): Omit<WeightedGraphReading, "edges"> {
  const table = new NameTable(network.names);
  const { names } = table;
  const weights = new Map([...numbers.values].map(([name, value]) => [names[table.add(name)], value]));
  const strays = names.length - network.names.length;
  if (strays === weights.size) {
    throw new InputError("None of its names is in the graph. Check that both files name vertices the same way.", {
      file: numbers.sources[0].file,
    });
  }
  const { sources, warnings } = joinReadings(network, numbers);
  if (strays > 0) {
    warnings.push(`${strays} of the ${weights.size} weighted names are not in the graph; each is an isolated vertex.`);
  }
  return { names, graph: withIsolated(network.graph, names.length), weights, sources, warnings };
}

/** A graph with a weight of either sign on its vertices. A name that only the weights have is an isolated vertex. */
export async function readWeightedGraph(
  graphFile: InputFile,
  weightsFile: InputFile,
  options: ReadOptions = {},
): Promise<WeightedGraphReading> {
  const joined = joinWeights(await readGraph(graphFile, options), await readNumbers(weightsFile, options));
  return { ...joined, edges: namedEdges(joined) };
}
