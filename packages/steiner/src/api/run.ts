import type { Steps, WorkMeter } from "@conrbds/core";
import type { TreeProblem } from "../network/problem";
import { TreeSearch } from "../search/tree-search";
import type { KeyedGraph } from "./keyed-graph";
import type { SearchOptions, SteinerResult } from "./steiner-options";

/** The work, and what to call at each tick: the arguments of `runSteps`. */
export type Run = [Steps<SteinerResult>, () => void];

export function startSearch(graph: KeyedGraph, problem: TreeProblem, options: SearchOptions, meter: WorkMeter): Run {
  const { gap, seed, memoryLimit, onProgress } = options;
  const search = new TreeSearch(problem, { gap, seed, memoryLimit, countsMissedPrizes: true });
  function* steps(): Steps<SteinerResult> {
    const { tree = { vertices: [], edges: [] }, status, ...outcome } = yield* search.run(meter);
    return { status, ...graph.name(tree), ...outcome };
  }
  const report = (): void =>
    onProgress?.({ seconds: meter.seconds, work: meter.work, cost: search.cost, bound: search.bound });
  return [steps(), report];
}
