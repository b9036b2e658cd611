// One or two files by themselves, for a program that does its own assembling.

import { NameTable } from "@conrbds/core";
import type { InputFile } from "@conrbds/tables/file";
import { readNetwork } from "../graph/read-network";
import { NameSet } from "../join/name-set";
import { warnOfNames } from "../join/name-warnings";
import type { GraphReading, NumbersReading } from "../reading/input";
import type { ReadOptions } from "../reading/options";
import { Reader } from "../reading/reader";
import { warnOfOddValues } from "../values/odd-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows } from "../values/values";
import { WEIGHT_RULES, weighVertices } from "../values/vertex-weights";
import { namedEdges } from "./read-tree-input";

export async function readGraph(file: InputFile, options: ReadOptions = {}): Promise<GraphReading> {
  const reader = new Reader(options);
  const { vertices, graph } = await readNetwork(await reader.open("graph", file));
  warnOfNames(reader.input, vertices.names);
  return { names: [...vertices.names], graph: vertices.graphFrom(graph), ...reader.finish("part") };
}

/** Reads rows of a name and a number. */
export async function readNumbers(input: InputFile, options: ReadOptions = {}): Promise<NumbersReading> {
  const reader = new Reader(options);
  const values = await readValueTable(await reader.open("weights", input), "weight");
  const set = new NameSet({ names: new NameTable(values.names).names }, input.name);
  const numbers = collect({ ...values, places: values.names.map((name) => set.find(name) ?? -1) }, set, {
    isSigned: true,
    isComplete: true,
  });
  warnOfOddValues(values, numbers);
  return { values: new Map(set.names.map((name, i) => [name, numbers[i]])), ...reader.finish("part") };
}

export interface WeightedGraphReading extends GraphReading {
  /** Each edge of `graph` once, by name. */
  edges: [string, string][];
  weights: Map<string, number>;
}

/** A graph with a weight of either sign on its vertices. A name that only the weights have is an isolated vertex. */
export async function readWeightedGraph(
  graphFile: InputFile,
  weightsFile: InputFile,
  options: ReadOptions = {},
): Promise<WeightedGraphReading> {
  const reader = new Reader(options);
  const { vertices, graph: listed } = await readNetwork(await reader.open("graph", graphFile));
  const values = await readValueTable(await reader.open("weights", weightsFile), "weight", vertices.knows);
  const weights = weighVertices(joinRows(values, vertices, WEIGHT_RULES), vertices);
  const [names, graph] = [[...vertices.names], vertices.graphFrom(listed)];
  warnOfNames(reader.input, names);
  return { names, graph, edges: namedEdges(names, graph), weights, ...reader.finish("part") };
}
