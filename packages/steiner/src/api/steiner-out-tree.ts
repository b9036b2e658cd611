import {
  type GraphInput,
  InputError,
  type NodeKey,
  runSteps,
  runStepsAsync,
  type Steps,
  WorkMeter,
} from "@conrbds/core";
import type { TreeProblem } from "../network/problem";
import { WholeProblem } from "../network/whole-problem";
import { solveByTable } from "../search/table-search";
import type { OutTreeSettings } from "../tables/estimate";
import { KeyedGraph } from "./keyed-graph";
import { type Run, startSearch } from "./run";
import { checkTreeOptions, readCosts, type SteinerOptions, type SteinerResult } from "./steiner-options";

export interface SteinerOutTreeOptions extends SteinerOptions, OutTreeSettings {
  root?: NodeKey;
  /** The nodes that may be the root. With neither this nor `root`, any may. */
  roots?: Iterable<NodeKey>;
}

function* byTable(
  graph: KeyedGraph,
  given: TreeProblem,
  options: OutTreeSettings,
  meter: WorkMeter,
): Steps<SteinerResult> {
  const whole = new WholeProblem(given);
  const { status, tree, bound } = yield* solveByTable(whole.problem, meter, options);
  const cost = tree ? whole.costOf(tree) : Infinity;
  const result = { status, ...graph.name(tree ?? { vertices: [], edges: [] }), cost, bound: cost };
  if (status === "optimal" || status === "infeasible") return { ...result, ...whole.rounding };
  return { ...result, bound: Math.min(whole.toCost(bound), cost), stoppedBy: meter.stoppedBy };
}

function prepare(input: GraphInput, options: SteinerOutTreeOptions): Run {
  const { directed, ...rest } = { ...options } as SteinerOutTreeOptions & { directed?: unknown };
  if (directed === false) throw new InputError("An out-tree follows directions. To ignore them, use steinerTree.");
  checkTreeOptions(rest, ["weight", "root", "roots", "method"], { costs: "nodeWeight" });
  const meter = new WorkMeter(options);
  const graph = new KeyedGraph(input);
  const costs = readCosts(graph, rest);
  const terminals = graph.find("terminal", rest.terminals);
  const { root, method = "auto", onProgress } = options;
  if (root !== undefined && options.roots) throw new InputError("Both root and roots are given. Drop one.");
  const rootKeys = root === undefined ? options.roots : [root];
  const roots = rootKeys && graph.find("root", rootKeys);
  const excluded = graph.exclude(options.forbidden, [...terminals, ...(roots?.length === 1 ? roots : [])]);
  const problem = { ends: graph.ends, oneWay: graph.oneWay, ...costs, terminals, roots, excluded };
  if (method === "auto") return startSearch(graph, problem, options, meter);
  const report = (): void => onProgress?.({ seconds: meter.seconds, work: meter.work, cost: Infinity, bound: 0 });
  return [byTable(graph, problem, options, meter), report];
}

/**
 * The cheapest tree whose edges point away from its root, `nodes[0]`, and that holds every terminal. Exact; exponential
 * at worst, and often quick with hundreds of terminals. At a limit it returns the best tree so far with a lower bound.
 */
export function steinerOutTree(graph: GraphInput, options: SteinerOutTreeOptions): SteinerResult {
  return runSteps(...prepare(graph, options));
}

/** As `steinerOutTree`, but lets the event loop turn, so that `signal` can stop it. */
export async function steinerOutTreeAsync(graph: GraphInput, options: SteinerOutTreeOptions): Promise<SteinerResult> {
  return runStepsAsync(...prepare(graph, options));
}
