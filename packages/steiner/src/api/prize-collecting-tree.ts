import { type GraphInput, type NodeKey, runSteps, runStepsAsync, WorkMeter } from "@conrbds/core";
import { KeyedGraph } from "./keyed-graph";
import { type Run, startSearch } from "./run";
import { checkTreeOptions, type SearchOptions, type SteinerResult } from "./steiner-options";
import type { EdgeWeight, NodeWeight } from "./weight-rules";

export interface PrizeCollectingOptions extends SearchOptions {
  /** A node's prize; below 0, its cost. Default: the attribute `weight`. A node without one has 0. */
  nodeWeight?: NodeWeight;
  /** An edge's cost, 0 or more. Default: the attribute `weight` where set, else 1. */
  edgeWeight?: EdgeWeight;
  /** The tree holds it, and starts there. */
  root?: NodeKey;
  /** Nodes that the tree must hold, whatever their prizes. */
  terminals?: Iterable<NodeKey>;
  /** Edges must point away from the root, unless graphology marks them as undirected. Default: false. */
  directed?: boolean;
}

function prepare(input: GraphInput, options: PrizeCollectingOptions): Run {
  checkTreeOptions(options, ["root", "directed"], { prizes: "nodeWeight", costs: "edgeWeight" });
  const meter = new WorkMeter(options);
  const graph = new KeyedGraph(input);
  const { nodeWeight = "weight", edgeWeight, root, directed } = options;
  const roots = root == null ? undefined : graph.find("root", [root]);
  const terminals = [...new Set([...(roots ?? []), ...graph.find("terminal", options.terminals ?? [])])];
  const problem = {
    ends: graph.ends,
    lengths: graph.edgeCosts(edgeWeight, "edgeWeight"),
    weights: graph.nodeWeights(nodeWeight, "nodeWeight").map((prize) => 0 - prize),
    terminals,
    excluded: graph.exclude(options.forbidden, terminals),
  };
  return startSearch(graph, directed ? { ...problem, oneWay: graph.oneWay, roots } : problem, options, meter);
}

/**
 * The tree with the least `cost`: that of its edges and nodes, plus the prizes that it leaves out. Exact; exponential
 * at worst, and usually quick on tens of thousands of nodes. At a limit it returns the best tree so far with a bound.
 */
export function prizeCollectingTree(graph: GraphInput, options: PrizeCollectingOptions = {}): SteinerResult {
  return runSteps(...prepare(graph, options));
}

/** As `prizeCollectingTree`, but lets the event loop turn, so that `signal` can stop it. */
export async function prizeCollectingTreeAsync(
  graph: GraphInput,
  options: PrizeCollectingOptions = {},
): Promise<SteinerResult> {
  return runStepsAsync(...prepare(graph, options));
}
