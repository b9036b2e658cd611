import {
  type GraphInput,
  InputError,
  indexGraph,
  rowOf,
  runSteps,
  runStepsAsync,
  type Steps,
  WorkMeter,
} from "@conrbds/core";
import { KeyedGraph } from "@conrbds/steiner/internal";
import { embedPattern } from "./color-coding";
import { isContradictory, KTreeOutcome, weightCeiling } from "./query";
import { readQuery, type TreeOptions, type TreeResult, WholeQuery } from "./weighted-graph";

export interface TreeCopy extends TreeResult {
  /** From each node of the pattern to its node in the graph. */
  mapping: Map<string, string>;
}

function inPreorder(pattern: GraphInput): { names: string[]; parents: Int32Array } {
  const { keys, adjacency } = indexGraph(pattern);
  const places = new Map<number, number>();
  const parents: number[] = [];
  const stack = keys.length > 0 ? [[0, -1]] : [];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [node, parent] = top;
    if (places.has(node)) continue;
    places.set(node, parents.length);
    for (const child of rowOf(adjacency, node)) stack.push([child, parents.length]);
    parents.push(parent);
  }
  if (places.size < keys.length || adjacency.targets.length !== 2 * (keys.length - 1)) {
    throw new InputError("The pattern is not a tree. Give a connected graph with at least one node and no cycle.");
  }
  return { names: [...places.keys()].map((node) => keys[node]), parents: Int32Array.from(parents) };
}

function start(input: GraphInput, pattern: GraphInput, options: TreeOptions): [Steps<TreeCopy>, () => void] {
  const meter = new WorkMeter(options);
  const { names, parents } = inPreorder(pattern);
  const keyed = new KeyedGraph(input);
  // The pattern sets the size, so a k that is meant for `maxWeightKTree` is harmless.
  const whole = new WholeQuery(keyed, readQuery(keyed, parents.length, options, ["k"]));
  const { graph, query } = whole;
  const outcome = new KTreeOutcome();
  outcome.bound = weightCeiling(query);
  let nodes: string[] = [];
  const onCopy = (images: number[]): void => {
    if (outcome.offer(images, query)) nodes = images.map((node) => keyed.keys[node]);
  };
  function* steps(): Steps<TreeCopy> {
    const run = { graph, query, options, meter };
    if (isContradictory(query) || (yield* embedPattern(run, parents, onCopy))) outcome.finish();
    return {
      ...whole.verdict(outcome, options, meter.stoppedBy),
      nodes,
      edges: nodes.slice(1).map((node, i) => [nodes[parents[i + 1]], node]),
      mapping: new Map(nodes.map((node, i) => [names[i], node])),
    };
  }
  return [steps(), () => options.onProgress?.(whole.progress(outcome, meter.seconds))];
}

/** Weighted tree isomorphism (Proposition 14): the heaviest subgraph, not necessarily induced, shaped like `pattern`. */
export function maxWeightTreeCopy(graph: GraphInput, pattern: GraphInput, options: TreeOptions = {}): TreeCopy {
  return runSteps(...start(graph, pattern, options));
}

/** As `maxWeightTreeCopy`, but the event loop keeps turning. */
export async function maxWeightTreeCopyAsync(
  graph: GraphInput,
  pattern: GraphInput,
  options: TreeOptions = {},
): Promise<TreeCopy> {
  return runStepsAsync(...start(graph, pattern, options));
}
