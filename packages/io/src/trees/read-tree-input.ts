// The input of `conrbds ktree` and `conrbds steiner`: a whole problem in an STP file, or a network beside a table.

import { NameTable, type NodeKey } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import type { GraphReading, InputFile, Reading } from "@conrbds/tables";
import {
  checkConditionsUsed,
  checkOptions,
  conditionsFor,
  firstStatement,
  inputConditions,
  joinReadings,
  openFile,
  type TextFile,
  type TreeOptions,
} from "@conrbds/tables/internal";
import { networkIn } from "../graph/read-network";
import { checkedGraph } from "../read-input";
import { parseStp, type StpProblem } from "../steinlib";
import { joinWeights, namedEdges } from "../weighted-graph";
import { numbersIn } from "../weights";
import { scorePValues, warnOfPValues } from "./p-values";

export interface TreeInput extends Reading {
  /** Only for a problem that is all in one STP file. */
  variant?: StpProblem["variant"];
  names: string[];
  /** As the solvers take them, parallel ones included. */
  edges: [NodeKey, NodeKey, number?][];
  /** What every edge costs, unless each has its own cost in third place. */
  edgeCost?: number;
  /** What a vertex gains; below 0, what it costs. */
  weights: Map<string, number>;
  terminals: string[];
  root?: string;
  directed: boolean;
}

const STP_OPENING = /^(33D32945|SECTION\s+(Graph|Comments?|Terminals|NodeWeights|Coordinates|Presolve|Tree)\b)/i;
const FORMATS = { terminals: "SteinLib", prizes: "SteinLib, with prizes", subgraph: "SteinLib, a subgraph problem" };

function fromStp(file: TextFile, options: TreeOptions): TreeInput {
  file.requireWhole();
  const { graph, variant, gains, terminals, root, directed, warnings } = parseStp(file);
  const { costColumn, pThreshold, minScore, edgeCost } = options;
  const idle = Object.entries({
    "--cost-column": costColumn,
    "--p-threshold": pThreshold,
    "--min-score": minScore,
    "--where": inputConditions(options)[0],
    "--edge-cost": variant === "subgraph" ? undefined : edgeCost,
  }).find(([, value]) => value !== undefined);
  if (idle) throw file.error(`It holds the whole problem, so ${idle[0]} does nothing. Leave it out.`);
  const weights = new Map(Array.from(gains, ([node, gain]) => [String(node), gain]));
  for (const [node, { weight }] of graph.nodes) if (weight > 0) weights.set(String(node), -weight);
  const counts = [
    counted(graph.nodes.length, "vertex", "vertices"),
    counted(graph.edges.length, directed ? "arc" : "edge"),
    terminals.length > 0 && counted(terminals.length, "terminal"),
    gains.size > 0 && counted(gains.size, variant === "prizes" ? "prize" : "weight"),
  ];
  return {
    variant,
    names: graph.nodes.map(([node]) => String(node)),
    edges: graph.edges,
    edgeCost: variant === "subgraph" ? (edgeCost ?? 0) : undefined,
    weights,
    terminals: terminals.map(String),
    root: root?.toString(),
    directed,
    ...joinReadings(file.report("graph", FORMATS[variant], counts.filter(Boolean).join(", ")), {
      sources: [],
      warnings,
    }),
  };
}

async function weigh(
  network: GraphReading,
  input: InputFile,
  options: TreeOptions,
): Promise<Reading & Pick<TreeInput, "names" | "weights">> {
  const file = await openFile(input, options);
  file.tree = options;
  const vertices = new NameTable(network.names);
  const numbers = await numbersIn(file, (name) => vertices.find(name) !== undefined);
  const { names, weights: given, warnings } = joinWeights(network, { ...numbers, warnings: [] });
  const { pThreshold } = options;
  if (pThreshold === undefined) warnOfPValues(file, given);
  if (pThreshold === undefined && given.size < names.length)
    file.note(`0 for the ${counted(names.length - given.size, "vertex", "vertices")} without a row`);
  const weights = pThreshold === undefined ? given : scorePValues(file, given, names, pThreshold);
  const report = file.report("weights", "weights", counted(given.size, "name"));
  return { names, weights, ...joinReadings({ sources: network.sources, warnings }, report) };
}

/** Beside `weights`, an STP file gives only its graph. */
export async function readTreeInput(
  files: { graph: InputFile; weights?: InputFile },
  options: TreeOptions,
): Promise<TreeInput> {
  checkOptions(options);
  const file = await openFile(files.graph, options, { inPieces: true });
  const isStp = STP_OPENING.test(firstStatement(file.text));
  if (isStp && !files.weights) return fromStp(file, options);
  if (isStp) file.warn(`Only its graph was read, as ${files.weights?.name} takes the place of its terminals.`);
  if (!files.weights && options.pThreshold !== undefined)
    throw file.error("--p-threshold is for a table of p-values. Give one beside this network.");
  file.tree = options;
  const { costed, ...read } = await networkIn(file);
  const network = checkedGraph(read, options);
  const edgeCost = costed ? undefined : (options.edgeCost ?? (options.command === "steiner" ? 1 : 0));
  if (edgeCost) network.sources[0].summary += `; each edge costs ${edgeCost}`;
  const { names, sources, warnings } = network;
  if (!files.weights) checkConditionsUsed(conditionsFor(options, "weights"), []);
  const weighed = files.weights ? await weigh(network, files.weights, options) : { weights: new Map() };
  const edges = costed ?? namedEdges(network);
  return { names, sources, warnings, ...weighed, edges, edgeCost, terminals: [], directed: false };
}
