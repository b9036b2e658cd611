// The input of `conrbds ktree` and `conrbds steiner`: a whole problem in an STP file, or a network beside tables.

import { type Adjacency, InputError, indexGraph, NameTable, type NodeKey, rowOf } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { firstStatement, type InputFile } from "@conrbds/tables/file";
import { readNetwork } from "../graph/read-network";
import { parseStp, type StpProblem } from "../graph/steinlib";
import type { TreeEdge } from "../graph/tree-edges";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { NameSet } from "../join/name-set";
import { warnOfNames } from "../join/name-warnings";
import type { GraphReading, InputFiles, Reading } from "../reading/input";
import { READ_OPTIONS, type ReadOptions, TREE_OPTIONS, type TreeOptions } from "../reading/options";
import { Reader, type TextFile } from "../reading/reader";
import { AttributeColumns, type Attributes } from "../values/attributes";
import { warnOfOddValues } from "../values/odd-values";
import { scorePValues } from "../values/p-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows, type Values } from "../values/values";
import { findAmounts, settleCosts } from "./amounts";
import { Constraints, type Lists, listLayer, readLists } from "./constraints";
import { warnOfUnusedColumns } from "./unused-columns";

export interface TreeInput extends Reading {
  /** Only for a problem that is all in one STP file. */
  variant?: StpProblem["variant"];
  names: readonly string[];
  /** As the solvers take them, parallel ones included. */
  edges: [NodeKey, NodeKey, number?][];
  /** The same without directions. A benchmark file has it only if it was needed. */
  graph?: Adjacency;
  /** What every edge costs, unless each has its own cost in third place. */
  edgeCost?: number;
  /** What a vertex gains; below 0, what it costs. */
  weights: Map<string, number>;
  nodeCosts?: Map<string, number>;
  /** With the root, and whatever else is required. */
  terminals: string[];
  forbidden: string[];
  root?: string;
  directed: boolean;
  /** The vertices that only the weights name. */
  absent: string[];
  /** What `maxDegree` did. */
  note?: string;
}

export type TreeFiles = Pick<InputFiles, "weights" | "costs" | "aliases"> & { graph: InputFile };
type Graph = Pick<TreeInput, "variant" | "edges" | "graph" | "edgeCost" | "weights" | "root" | "directed">;

const STP_OPENING = /^(33D32945|SECTION\s+(Graph|Comments?|Terminals|NodeWeights|Coordinates|Presolve|Tree)\b)/i;
const FORMATS = { terminals: "SteinLib", prizes: "SteinLib, with prizes", subgraph: "SteinLib, a subgraph problem" };

function readStp(file: TextFile, constraints: Constraints): [Graph, NameSet] {
  file.requireWhole();
  const { graph, variant, gains, terminals, root, directed, warnings } = parseStp(file);
  for (const warning of warnings) file.warn(warning);
  const weights = new Map(Array.from(gains, ([node, gain]) => [String(node), gain]));
  for (const [node, { weight }] of graph.nodes) if (weight > 0) weights.set(String(node), -weight);
  const counts = [
    counted(graph.nodes.length, "vertex", "vertices"),
    counted(graph.edges.length, directed ? "arc" : "edge"),
    terminals.length > 0 && counted(terminals.length, "terminal"),
    gains.size > 0 && counted(gains.size, variant === "prizes" ? "prize" : "weight"),
  ];
  file.describe(FORMATS[variant], counts.filter(Boolean).join(", "));
  if (file.options.directed === directed) file.use("directed");
  const vertices = new NameSet({ names: graph.nodes.map(([node]) => String(node)) }, "the input");
  for (const terminal of terminals) constraints.required.add(vertices.find(String(terminal)) as number);
  const edgeCost = variant === "subgraph" ? (file.use("edgeCost") ?? 0) : undefined;
  return [{ variant, edges: graph.edges, edgeCost, weights, root: root?.toString(), directed }, vertices];
}

/** Each edge once. */
function namedEdges(names: readonly string[], graph: Adjacency): [string, string][] {
  const edges: [string, string][] = [];
  names.forEach((name, vertex) => {
    for (const other of rowOf(graph, vertex)) if (other > vertex) edges.push([name, names[other]]);
  });
  return edges;
}

/** A name that only the weights have is a vertex without edges, as it would be in a cover. */
function joinWeights(values: Values, vertices: NameSet): Float64Array {
  const places = joinRows(values, vertices, {
    absent: "add",
    fate: "kept without neighbours",
    mayChoose: true,
    leads: true,
  });
  const given = collect(values, places, vertices.names, { isSigned: true });
  for (const [row, place] of places.entries())
    if (Number.isNaN(given[place] ?? 0)) values.file.leaveOut(`without a ${values.what}`, values.lines[row]);
  return given;
}

function weightsOf(
  values: Values,
  given: Float64Array,
  names: readonly string[],
  cheapestEdge: number,
): Map<string, number> {
  const { file } = values;
  const [pThreshold, signs] = [file.use("pThreshold"), file.use("signs")];
  warnOfOddValues(values, given, cheapestEdge);
  const areP = typeof pThreshold === "number";
  const lacking = given.filter(Number.isNaN).length;
  if (lacking > 0) file.note(`${areP ? "p = 1" : 0} for the ${counted(lacking, "vertex", "vertices")} without a row`);
  const weights = areP
    ? scorePValues(file, given, names, pThreshold)
    : signs === "absolute"
      ? given.map(Math.abs)
      : given;
  return new Map(
    names.flatMap((name, i): [string, number][] => (Number.isNaN(weights[i]) ? [] : [[name, weights[i]]])),
  );
}

/** The weights, or else the terminals, say what the vertices are called. */
async function readNetworkWith(
  reader: Reader,
  file: TextFile,
  files: TreeFiles,
  lists: Lists,
  constraints: Constraints,
): Promise<[Graph, NameSet, Attributes]> {
  const {
    vertices,
    graph: listed,
    attributes,
    treeEdges,
  } = await readNetwork(file, new AttributeColumns(["cost", "locks"]));
  const values =
    files.weights && (await readValueTable(await reader.open("weights", files.weights), "weight", vertices.knows));
  const weighed = new NameTable(values?.names);
  const named = await readLists(reader, lists, (name) => vertices.knows(name) || weighed.find(name) !== undefined);
  const wanted = values
    ? weighed
    : new NameTable(named.flatMap(({ role, names }) => (role === "require" ? names : [])));
  const usesGraphNames = !values && wanted.names.every((name) => vertices.find(name) !== undefined);
  if (files.aliases)
    await applyAliases(await reader.open("aliases", files.aliases), vertices, usesGraphNames ? [] : [wanted]);
  const given = values && joinWeights(values, vertices);
  for (const list of named)
    constraints.addList(list, vertices, !values && !files.aliases && list === named[0] && list.role === "require");
  constraints.addLocks(file, attributes.locks, (row) => vertices.placeOf(row), vertices.naming.names);
  const graph = vertices.graphFrom(listed);
  const edges: TreeEdge[] = treeEdges?.list(vertices) ?? namedEdges(vertices.names, graph);
  const edgeCost = treeEdges?.hasCosts
    ? undefined
    : (file.use("edgeCost") ?? (file.options.command === "steiner" ? 1 : 0));
  if (edgeCost) file.note(`each edge costs ${edgeCost}`);
  warnOfNames(reader.input, vertices.names);
  const cheapestEdge = edges.reduce((least, [, , cost = edgeCost]) => (cost && cost < least ? cost : least), 1);
  const weights = values && given ? weightsOf(values, given, vertices.names, cheapestEdge) : new Map();
  return [{ edges, graph, edgeCost, weights, directed: treeEdges?.isDirected ?? false }, vertices, attributes];
}

/** Beside `weights`, an STP file gives only its graph. */
export async function readTreeInput(
  files: TreeFiles,
  options: TreeOptions,
  { root: typedRoot, ...lists }: Lists & { root?: string } = {},
): Promise<TreeInput> {
  // To these commands, the older name means the edges' costs.
  const { costColumn, edgeCostColumn = costColumn, nodeCostColumn, ...others } = options;
  const reader = new Reader({ ...others, nodeCostColumn, edgeCostColumn } as TreeOptions, [
    ...READ_OPTIONS,
    ...TREE_OPTIONS,
  ]);
  reader.input.use("command");
  const file = await reader.open("graph", files.graph, files.costs ? { costColumn: "none" } : {});
  const isStp = STP_OPENING.test(firstStatement(file.text));
  if (isStp && files.weights)
    file.warn(`Only its graph was read, as ${files.weights.name} takes the place of its terminals.`);
  if (isStp && !files.weights && files.aliases)
    throw file.error("It holds the whole problem, so --aliases does nothing. Leave it out.");
  const constraints = new Constraints();
  const all = { ...lists, require: [...(lists.require ?? []), ...(typedRoot === undefined ? [] : [typedRoot])] };
  const [read, vertices, attributes = {}] =
    isStp && !files.weights ? readStp(file, constraints) : await readNetworkWith(reader, file, files, all, constraints);
  if (read.variant)
    for (const list of await readLists(reader, all, vertices.knows)) constraints.addList(list, vertices);
  const { names } = vertices;
  const root =
    typedRoot === undefined
      ? read.root
      : names[join(listLayer(reader.withoutFile(""), [typedRoot]), vertices, { absent: "refuse" })[0]];
  if (read.root !== undefined && root !== read.root)
    throw new InputError(`The file has the root ${read.root}. Drop --root, or change the file.`);
  if (root !== undefined) constraints.required.add(vertices.find(root) as number);
  const given = await findAmounts(reader, "cost", files.costs, { reds: vertices, attributes }, constraints);
  const { maxDegree } = lists;
  const note =
    maxDegree === undefined
      ? undefined
      : constraints.forbidHubs(read.graph ?? indexGraph({ nodes: names, edges: read.edges }).adjacency, maxDegree);
  const { costs } = settleCosts(reader.input, given, vertices, constraints.forbidden);
  const nodeCosts = costs && new Map(names.map((name, i) => [name, costs[i]]));
  const { required: terminals, forbidden } = constraints.named(vertices);
  warnOfUnusedColumns(reader, given !== undefined);
  return {
    ...read,
    names,
    nodeCosts,
    terminals,
    forbidden,
    root,
    absent: vertices.added,
    note,
    ...reader.finish("all"),
  };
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
  const weights = weightsOf(values, joinWeights(values, vertices), vertices.names, 1);
  const [names, graph] = [[...vertices.names], vertices.graphFrom(listed)];
  warnOfNames(reader.input, names);
  return { names, graph, edges: namedEdges(names, graph), weights, ...reader.finish("part") };
}
