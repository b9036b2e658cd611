import { type GraphInput, InputError, runSteps, runStepsAsync, WorkMeter } from "@conrbds/core";
import { KeyedGraph } from "./keyed-graph";
import { type Run, startSearch } from "./run";
import { checkTreeOptions, readCosts, type SteinerOptions, type SteinerResult } from "./steiner-options";

export interface SteinerTreeOptions extends SteinerOptions {}

function prepare(input: GraphInput, options: SteinerTreeOptions): Run {
  if ((options as { root?: unknown } | undefined)?.root !== undefined) {
    throw new InputError("An undirected tree has no root. Make it a terminal, or use steinerOutTree.");
  }
  checkTreeOptions(options ?? {}, ["weight"], { costs: "nodeWeight" });
  const meter = new WorkMeter(options);
  const graph = new KeyedGraph(input);
  const costs = readCosts(graph, options ?? {});
  const terminals = graph.find("terminal", options?.terminals);
  const excluded = graph.exclude(options.forbidden, terminals);
  return startSearch(graph, { ends: graph.ends, ...costs, terminals, excluded }, options, meter);
}

/**
 * The cheapest tree that joins the terminals, whatever the edges' directions. Exact; exponential at worst, and
 * usually quick up to some tens of terminals. At a limit it returns the best tree so far with a lower bound.
 */
export function steinerTree(graph: GraphInput, options: SteinerTreeOptions): SteinerResult {
  return runSteps(...prepare(graph, options));
}

/** As `steinerTree`, but lets the event loop turn, so that `signal` can stop it. */
export async function steinerTreeAsync(graph: GraphInput, options: SteinerTreeOptions): Promise<SteinerResult> {
  return runStepsAsync(...prepare(graph, options));
}
