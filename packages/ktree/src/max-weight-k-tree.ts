import {
  type Adjacency,
  checkCount,
  type GraphInput,
  InputError,
  runSteps,
  runStepsAsync,
  type Steps,
  spanningTree,
  WorkMeter,
} from "@conrbds/core";
import type { EdgeWeight } from "@conrbds/steiner";
import { across, KeyedGraph, type TreeProblem, TreeSearch, treeFrom } from "@conrbds/steiner/internal";
import { byColorCoding, byTreeIsomorphism } from "./color-coding";
import { excludeByGuessing } from "./guess-floor";
import { BUDGET_OPTIONS, type BudgetOptions, NodeCosts } from "./node-costs";
import { KTreeOutcome, type KTreeQuery, treeProblem, unnarrowed } from "./query";
import { problemOf, regionOf } from "./region";
import { adjacencyOf, finite, readQuery, type TreeOptions, type TreeResult, WholeQuery } from "./weighted-graph";

/** For a tree of any size. */
export interface SubgraphOptions extends TreeOptions, BudgetOptions {
  /** The most nodes. */
  k?: number;
  /** An edge's cost, 0 or more, which the tree pays. Default: none. */
  edgeWeight?: EdgeWeight;
  /** Stop once the weight is within this share of the bound, such as 0.01. Default 0: go on to a proof. */
  gap?: number;
  /** Default "branch-and-bound". "tree-isomorphism" is the paper's Lemma 16. */
  method?: "branch-and-bound" | "color-coding" | "tree-isomorphism";
}

export interface KTreeOptions extends SubgraphOptions {
  k: number;
}

/** A caller's question in indices. */
interface Question {
  graph: KeyedGraph;
  query: KTreeQuery;
  costs?: NodeCosts;
  /** If unequal costs limit the tree. */
  resource?: TreeProblem["resource"];
}

type Run = [Steps<TreeResult>, () => void];

const TABLE_METHODS = { "color-coding": byColorCoding, "tree-isomorphism": byTreeIsomorphism };

function heaviestFirst(vertices: readonly number[], { weights }: KTreeQuery): number[] {
  return vertices.toSorted((a, b) => weights[b] - weights[a] || a - b);
}

/** The problem on what guessing leaves of the graph, and the numbers that its vertices had. */
function* worthSearching(
  graph: Adjacency,
  query: KTreeQuery,
  meter: WorkMeter,
): Steps<{ problem: TreeProblem; vertices: Int32Array }> {
  const excluded = yield* excludeByGuessing(graph, query, meter);
  const region = regionOf(graph, unnarrowed({ ...query, excluded }));
  return { problem: problemOf(region), vertices: region.vertices };
}

function bySearch({ graph, query, costs, resource }: Question, options: SubgraphOptions, meter: WorkMeter): Run {
  const { edgeWeight, gap, seed, onProgress } = options;
  const lengths = edgeWeight === undefined ? undefined : graph.edgeCosts(edgeWeight, "edgeWeight");
  let search: TreeSearch | undefined;
  function* steps(): Steps<TreeResult> {
    const isPlain = !lengths && !resource && query.k < graph.keys.length;
    const { problem, vertices } = isPlain
      ? yield* worthSearching(adjacencyOf(graph), query, meter)
      : { problem: { ...treeProblem(graph.ends, query, lengths), ...(resource && { resource }) }, vertices: undefined };
    search = new TreeSearch(problem, { gap, seed });
    const { status, tree, cost, bound, ...rest } = yield* search.run(meter);
    const original = (v: number): number => vertices?.[v] ?? v;
    const found = tree?.vertices.toSorted((a, b) => problem.weights[a] - problem.weights[b] || a - b) ?? [];
    const nodes = found.map(original);
    const rooted = tree && found.length > 0 ? treeFrom(found[0], problem, tree.edges) : { vertices: [], edges: [] };
    const edges = rooted.edges.map((edge, place): [string, string] => {
      const child = rooted.vertices[place + 1];
      return [graph.keys[original(across(problem.ends, edge, child))], graph.keys[original(child)]];
    });
    const named = { nodes: nodes.map((v) => graph.keys[v]), edges };
    return { status, weight: tree ? 0 - cost : 0, bound: finite(0 - bound), ...costs?.of(nodes), ...rest, ...named };
  }
  const report = (): void =>
    onProgress?.({
      seconds: meter.seconds,
      weight: search ? finite(0 - search.cost) : null,
      bound: search ? finite(0 - search.bound) : null,
    });
  return [steps(), report];
}

function byTables(question: Question, options: SubgraphOptions, meter: WorkMeter): Run {
  const { graph: keyed, query: given, costs, resource } = question;
  const method = options.method as keyof typeof TABLE_METHODS;
  if (!Object.hasOwn(TABLE_METHODS, method)) {
    throw new InputError(`The method is ${method}. Choose branch-and-bound, color-coding or tree-isomorphism.`);
  }
  if (resource) {
    throw new InputError(
      `The method ${method} counts nodes, so it takes no budget with unequal costs. Use branch-and-bound.`,
    );
  }
  if (given.k === Infinity || options.edgeWeight !== undefined) {
    throw new InputError(`The method ${method} needs k, and takes no edge costs. Use branch-and-bound.`);
  }
  const whole = new WholeQuery(keyed, given);
  const { graph, query } = whole;
  const outcome = new KTreeOutcome();
  function* steps(): Steps<TreeResult> {
    yield* TABLE_METHODS[method]({ graph, query, options, meter }, outcome);
    const nodes = heaviestFirst(outcome.vertices ?? [], given);
    return {
      ...whole.verdict(outcome, options, meter.stoppedBy),
      ...costs?.of(nodes),
      nodes: nodes.map((v) => keyed.keys[v]),
      edges: spanningTree(graph, nodes).map(([parent, child]) => [keyed.keys[parent], keyed.keys[child]]),
    };
  }
  return [steps(), () => options.onProgress?.(whole.progress(outcome, meter.seconds))];
}

function start(input: GraphInput, options: SubgraphOptions): Run {
  const graph = new KeyedGraph(input);
  const query = readQuery(graph, options?.k ?? Infinity, options, [
    "k",
    "edgeWeight",
    "gap",
    "method",
    ...BUDGET_OPTIONS,
  ]);
  if (options.k !== undefined) checkCount("k", options.k);
  const costs = NodeCosts.read(graph, options);
  const { k, resource } = costs?.limit(query.k) ?? { k: query.k };
  const { method = "branch-and-bound" } = options;
  const question = { graph, query: { ...query, k }, costs, resource };
  return (method === "branch-and-bound" ? bySearch : byTables)(question, options, new WorkMeter(options));
}

/**
 * The heaviest connected set of nodes, within k and the budget if those are given, heaviest node first. It is empty if
 * every tree weighs 0 or less.
 */
export function maxWeightKTree(graph: GraphInput, options: SubgraphOptions = {}): TreeResult {
  return runSteps(...start(graph, options));
}

/** As `maxWeightKTree`, but the event loop keeps turning, so `signal` can be aborted from outside. */
export async function maxWeightKTreeAsync(graph: GraphInput, options: SubgraphOptions = {}): Promise<TreeResult> {
  return runStepsAsync(...start(graph, options));
}
