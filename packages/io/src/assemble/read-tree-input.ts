// The input of `conrbds ktree` and `conrbds steiner`: a whole problem in an STP file, or a network beside tables.

import { type Adjacency, indexGraph, NameTable, type NodeKey } from "@conrbds/core";
import { counted, edgesOf } from "@conrbds/core/internal";
import { firstStatement, type InputFile } from "@conrbds/tables/file";
import { readNetwork } from "../graph/read-network";
import { STP_OPENING, StpParser, type StpProblem } from "../graph/steinlib";
import type { TreeEdge } from "../graph/tree-edges";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { findMatches } from "../join/match";
import { NameSet } from "../join/name-set";
import { warnOfNames } from "../join/name-warnings";
import { type Lists, listLayer, readLists } from "../lists/read-lists";
import type { InputFiles, Reading } from "../reading/input";
import { TREE_OPTIONS, type TreeOptions } from "../reading/options";
import { Reader, type TextFile } from "../reading/reader";
import { readValueTable } from "../values/value-table";
import { joinRows } from "../values/values";
import { WEIGHT_RULES, weighVertices } from "../values/vertex-weights";
import { RedFacts } from "./red-facts";
import { warnOfUnusedColumns } from "./unused-columns";

export interface TreeInput extends Reading {
  /** Only for a problem that is all in one STP file. */
  variant?: StpProblem["variant"];
  names: readonly string[];
  /** As the solvers take them, parallel ones included. */
  edges: [NodeKey, NodeKey, number?][];
  /** The same without directions, unless they come from an STP file. */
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
  /** What the lists did. */
  notes: string[];
}

const FORMATS = { terminals: "SteinLib", prizes: "SteinLib, with prizes", subgraph: "SteinLib, a subgraph problem" };

/** Each edge once. */
export function namedEdges(names: readonly string[], graph: Adjacency): [string, string][] {
  return edgesOf(graph).map(([one, other]) => [names[one], names[other]]);
}

type TreeFiles = Pick<InputFiles, "weights" | "costs" | "aliases"> & { graph: InputFile };
type TreeLists = Lists & { root?: string };

/** The problem before its costs of vertices and what it forbids. */
interface TreeDraft
  extends Pick<TreeInput, "variant" | "edges" | "graph" | "edgeCost" | "weights" | "root" | "directed"> {
  vertices: NameSet;
  facts: RedFacts;
}

async function draftFromStp(reader: Reader, file: TextFile, lists: Lists): Promise<TreeDraft> {
  const { graph, variant, gains, terminals, root, directed } = new StpParser(file).toProblem();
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
  const facts = new RedFacts(reader, vertices, {});
  for (const terminal of terminals) facts.required.add(vertices.find(String(terminal)) as number);
  for (const list of await readLists(reader, "require", lists, vertices.knows)) facts.require(list);
  const edgeCost = variant === "subgraph" ? (file.use("edgeCost") ?? 0) : undefined;
  return { variant, edges: graph.edges, edgeCost, weights, root: root?.toString(), directed, vertices, facts };
}

/** The weights, or else the terminals, say what the vertices are called. */
async function draftFromNetwork(reader: Reader, file: TextFile, files: TreeFiles, lists: Lists): Promise<TreeDraft> {
  const { vertices, graph: listed, attributes, treeEdges } = await readNetwork(file, ["cost", "locks"]);
  const table = files.weights && (await reader.open("weights", files.weights));
  const values = table && (await readValueTable(table, "weight", vertices.knows));
  const weighed = new NameTable(values?.names);
  const isKnown = (name: string): boolean => vertices.knows(name) || weighed.find(name) !== undefined;
  const required = await readLists(reader, "require", lists, isKnown);
  const wanted = values ? weighed : new NameTable(required.flatMap(({ names }) => names));
  const sides = wanted.names.every((name) => vertices.find(name) !== undefined) ? [] : [wanted];
  if (files.aliases) await applyAliases(await reader.open("aliases", files.aliases), vertices, sides);
  const joined = values && joinRows(values, vertices, WEIGHT_RULES);
  const { naming } = !values && !files.aliases && required[0] ? findMatches(required[0], vertices).best : vertices;
  if (naming !== vertices.naming) vertices.rename(naming);
  const facts = new RedFacts(reader, vertices, attributes);
  for (const list of required) facts.require(list);
  warnOfNames(reader.input, vertices.names);
  const graph = vertices.graphFrom(listed);
  const edges: TreeEdge[] = treeEdges?.list(vertices) ?? namedEdges(vertices.names, graph);
  const usualCost = file.options.command === "steiner" ? 1 : 0;
  const edgeCost = treeEdges?.hasCosts ? undefined : (file.use("edgeCost") ?? usualCost);
  if (edgeCost) file.note(`each edge costs ${edgeCost}`);
  const cheapestEdge = edges.reduce((least, [, , cost = edgeCost]) => (cost && cost < least ? cost : least), 1);
  const weights = joined ? weighVertices(joined, vertices, cheapestEdge) : new Map();
  return { edges, graph, edgeCost, weights, directed: treeEdges?.isDirected ?? false, vertices, facts };
}

/** Beside `weights` or `aliases`, an STP file gives only its graph. */
export async function readTreeInput(files: TreeFiles, options: TreeOptions, lists: TreeLists): Promise<TreeInput> {
  // To these commands, the older name means the edges' costs.
  const { costColumn, edgeCostColumn = costColumn, nodeCostColumn, ...others } = options;
  const reader = new Reader({ ...others, nodeCostColumn, edgeCostColumn } as TreeOptions, TREE_OPTIONS);
  reader.input.use("command");
  const file = await reader.open("graph", files.graph, files.costs ? { costColumn: "none" } : {});
  const [isStp, table] = [STP_OPENING.test(firstStatement(file.text)), files.weights ?? files.aliases];
  if (isStp && table) file.warn(`Only its graph was read, and not its terminals, as ${table.name} is given too.`);
  const all = { ...lists, require: (lists.require ?? []).concat(lists.root ?? []) };
  const { vertices, facts, ...draft } = await (isStp && !table
    ? draftFromStp(reader, file, all)
    : draftFromNetwork(reader, file, files, all));
  const { names, added: absent } = vertices;
  const typed = lists.root ?? draft.root;
  const root = typed && names[join(listLayer(reader.input, [typed]), vertices, { absent: "refuse" })[0]];
  if (draft.root && root !== draft.root)
    throw file.error(`It has the root ${draft.root}. Drop --root, or change the file.`);
  if (root) facts.required.add(vertices.find(root) as number);
  const costs = await facts.amounts("cost", files.costs);
  await facts.forbid(lists, () => draft.graph ?? indexGraph({ nodes: names, edges: draft.edges }).adjacency);
  const [nodeCosts, { required: terminals, forbidden }] = [facts.costs(costs), facts.names];
  warnOfUnusedColumns(reader, costs !== undefined);
  const notes = [...reader.input.notes];
  return { ...draft, names, nodeCosts, terminals, forbidden, root, absent, notes, ...reader.finish("all") };
}
