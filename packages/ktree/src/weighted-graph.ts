import {
  type Adjacency,
  type Attributes,
  InputError,
  type Limits,
  type NodeKey,
  PairList,
  type StopReason,
} from "@conrbds/core";
import { checkCallback, checkOptions, LIMIT_OPTIONS, type WholeWeights, wholeWeights } from "@conrbds/core/internal";
import type { NodeWeight } from "@conrbds/steiner";
import type { KeyedGraph } from "@conrbds/steiner/internal";
import type { ColoringOptions } from "./colorings";
import { type KTreeOutcome, type KTreeQuery, weightCeiling } from "./query";

export interface TreeProgress {
  seconds: number;
  /** Of the best tree so far; `null` before the first. */
  weight: number | null;
  bound: number | null;
}

export interface TreeOptions extends Limits, ColoringOptions {
  /** Of either sign. Default: the attribute `weight`. A node without one weighs 0. */
  nodeWeight?: NodeWeight;
  /** Another name for `nodeWeight`. */
  weight?:
    | string
    | ReadonlyMap<NodeKey, number>
    | Readonly<Record<string, number>>
    | ((key: string, attributes: Attributes) => number);
  required?: readonly NodeKey[];
  forbidden?: readonly NodeKey[];
  onProgress?: (progress: TreeProgress) => void;
}

export interface TreeResult {
  /** "feasible" is a tree that is not proven best: a limit was reached, or the colourings were random. */
  status: "optimal" | "feasible" | "infeasible" | "probably-infeasible" | "unknown";
  nodes: string[];
  edges: [string, string][];
  /** Of its nodes, less its edges' costs. 0 when there is no tree. */
  weight: number;
  /** Proven: no tree is heavier. `null` when none exists. */
  bound: number | null;
  /** Of its nodes, if the options give costs or a budget. */
  cost?: number;
  /** Only if the costs had to be rounded: the most by which the tree may pass the budget. */
  costTolerance?: number;
  stoppedBy?: StopReason | "gap" | "memory-limit";
  /** Only if the weights had to be rounded: the most by which a tree may be heavier than an `optimal` one. */
  tolerance?: number;
  /** With random colourings: the chance that a better answer was missed. */
  errorProbability?: number;
}

const TREE_OPTIONS = ["nodeWeight", "weight", "required", "forbidden", "coloring", "error", "seed", "onProgress"];

/** `own` names the options of the caller. */
export function readQuery(graph: KeyedGraph, k: number, options: TreeOptions, own: string[] = []): KTreeQuery {
  // A `KTreeQuery` that has been given a `weight` is a fair set of options.
  const fromQuery = options?.weight === undefined ? [] : ["weights"];
  checkOptions(options, [...own, ...TREE_OPTIONS, ...LIMIT_OPTIONS, ...fromQuery], { prizes: "nodeWeight" });
  const { nodeWeight, weight, onProgress } = options;
  checkCallback("onProgress", onProgress);
  if (nodeWeight !== undefined && weight !== undefined && nodeWeight !== weight) {
    throw new InputError("Both nodeWeight and weight are given, and each means a node's weight. Drop one.");
  }
  const required = graph.find("required node", options.required ?? []);
  const excluded = graph.exclude(options.forbidden, required);
  const weights = graph.nodeWeights(nodeWeight ?? weight ?? "weight", weight === undefined ? "nodeWeight" : "weight");
  return { weights, k, required, excluded };
}

export function adjacencyOf({ ends, keys }: KeyedGraph): Adjacency {
  const pairs = new PairList();
  for (let end = 0; end < ends.length; end += 2) pairs.add(ends[end], ends[end + 1]);
  return pairs.toGraph(keys.length);
}

/** What the methods with tables work on. Weights are whole, and rounded upward if at all, so that bounds stay true. */
export class WholeQuery {
  readonly graph: Adjacency;
  readonly query: KTreeQuery;
  private readonly whole: WholeWeights;

  constructor(
    keyed: KeyedGraph,
    private readonly given: KTreeQuery,
  ) {
    this.graph = adjacencyOf(keyed);
    this.whole = wholeWeights(given.weights, { rounding: "up" });
    this.query = { ...given, weights: this.whole.values };
  }

  progress({ weight, bound }: KTreeOutcome, seconds: number): TreeProgress {
    return { seconds, weight: finite(this.whole.toWeight(weight)), bound: finite(this.whole.toWeight(bound)) };
  }

  verdict(
    outcome: KTreeOutcome,
    options: ColoringOptions,
    stoppedBy?: StopReason,
  ): Omit<TreeResult, "nodes" | "edges"> {
    const { whole, given } = this;
    const { coloring, error = 0.001 } = options;
    const { vertices, complete } = outcome;
    const { tolerance } = whole;
    const exact = vertices ? whole.toWeight(outcome.weight) : 0;
    const weight = vertices && tolerance > 0 ? vertices.reduce((sum, v) => sum + given.weights[v], 0) : exact;
    const found = { weight, bound: finite(whole.toWeight(outcome.bound)), ...(tolerance > 0 && { tolerance }) };
    if (!complete) return { status: vertices ? "feasible" : "unknown", ...found, stoppedBy };
    // This bound holds whatever random colourings may have missed.
    const ceiling = weightCeiling(this.query);
    if (coloring !== "random" || outcome.weight >= ceiling) {
      return vertices ? { status: "optimal", ...found, bound: weight } : { status: "infeasible", ...found };
    }
    const status = vertices ? "feasible" : "probably-infeasible";
    return { status, ...found, bound: whole.toWeight(ceiling), errorProbability: error };
  }
}

export function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
