import {
  type Attributes,
  type GraphInput,
  InputError,
  type NodeKey,
  quoteName,
  unknownNameError,
  visitGraph,
} from "@conrbds/core";
import { across } from "../network/editable";
import type { Tree } from "../network/network";
import { applyNodeWeight, callInOrder, checkedNumber, type EdgeWeight, type NodeWeight } from "./weight-rules";

/** Leaves room to add weights in any order. */
const LARGEST_TOTAL = 1e290;

function withFiniteTotal(values: Float64Array): Float64Array {
  if (values.reduce((sum, value) => sum + Math.abs(value), 0) <= LARGEST_TOTAL) return values;
  throw new InputError("The weights are too large to add up. Divide them all by a common factor.");
}

/** A caller's graph in integers, with every edge kept: loops and parallel edges too. */
export class KeyedGraph {
  readonly keys: string[] = [];
  readonly attributes: Attributes[] = [];
  /** Source, then target, of each edge. */
  readonly ends: Int32Array;
  /** Nonzero for an edge that is not marked as undirected. */
  readonly oneWay: Uint8Array;
  private readonly edges = { keys: [] as (string | undefined)[], attributes: [] as Attributes[] };
  private readonly indices = new Map<string, number>();

  constructor(graph: GraphInput) {
    const ends: number[] = [];
    const oneWay: number[] = [];
    visitGraph(graph, {
      node: (key, attributes) => {
        this.indices.set(key, this.keys.push(key) - 1);
        this.attributes.push(attributes);
      },
      edge: (source, target, attributes, undirected, key) => {
        ends.push(this.indices.get(source) as number, this.indices.get(target) as number);
        oneWay.push(undirected ? 0 : 1);
        this.edges.keys.push(key);
        this.edges.attributes.push(attributes);
      },
    });
    this.ends = new Int32Array(ends);
    this.oneWay = new Uint8Array(oneWay);
  }

  /** The distinct vertices with these keys. `role` names one of them in a message. */
  find(role: string, keys: Iterable<NodeKey>): number[] {
    if (typeof keys !== "object" || typeof keys?.[Symbol.iterator] !== "function") {
      throw new InputError(`The ${role}s are not a list. Give an array of node keys.`);
    }
    return Array.from(new Set(Array.from(keys, String)), (key) => {
      const index = this.indices.get(key);
      if (index === undefined) throw unknownNameError(role, key, this.keys);
      return index;
    });
  }

  /** Marks the forbidden nodes, none of which may be among `needed`. */
  exclude(forbidden: Iterable<NodeKey> | undefined, needed: readonly number[]): Uint8Array {
    const excluded = new Uint8Array(this.keys.length);
    for (const v of this.find("forbidden node", forbidden ?? [])) excluded[v] = 1;
    const both = needed.find((v) => excluded[v]);
    if (both === undefined) return excluded;
    throw new InputError(`${quoteName(this.keys[both])} is both required and forbidden. Take it off one list.`);
  }

  /** Of either sign. A node without one weighs 0, but some node must have one. */
  nodeWeights(rule: NodeWeight, option: string): Float64Array {
    const given = applyNodeWeight(this, rule, option);
    if (given.length > 0 && given.every((value) => value === undefined)) {
      const what = typeof rule === "string" ? `the attribute ${quoteName(rule)}` : "a weight";
      throw new InputError(`No node has ${what}. Check the ${option} option against the graph.`);
    }
    const check = (value: unknown = 0, v: number): number =>
      checkedNumber(value, -Infinity, () => `weight of ${quoteName(this.keys[v])}`);
    return withFiniteTotal(new Float64Array(given.map(check)));
  }

  nodeCosts(given: unknown[]): Float64Array {
    const check = (value: unknown, v: number): number =>
      checkedNumber(value, 0, () => `cost of node ${quoteName(this.keys[v])}`);
    return withFiniteTotal(Float64Array.from(given, check));
  }

  /** What nodes take of a budget. Each needs a cost, unless there is a `fallback`; some node must have its own. */
  budgetedCosts(rule: NodeWeight, fallback?: number): Float64Array {
    const given = applyNodeWeight(this, rule, "nodeCost");
    const lacking = fallback === undefined ? given.findIndex((cost) => cost == null) : -1;
    if (given.length > 0 && given.every((cost) => cost == null)) {
      const what = typeof rule === "string" ? `the attribute ${quoteName(rule)}` : "a cost";
      throw new InputError(`No node has ${what}. Check the nodeCost option against the graph.`);
    }
    if (lacking < 0) return this.nodeCosts(given.map((cost) => cost ?? fallback));
    throw new InputError(`The node ${quoteName(this.keys[lacking])} has no cost. Give it one, or set defaultCost.`);
  }

  /** `attributesFirst` is for a function of the attributes, the source and the target. */
  edgeCosts(rule: EdgeWeight | undefined, option: string, attributesFirst = false): Float64Array {
    const given = this.applyEdgeWeight(rule, option, attributesFirst);
    const endName = (end: number): string => quoteName(this.keys[this.ends[end]]);
    const costs = new Float64Array(given.length);
    for (let e = 0; e < costs.length; e++) {
      costs[e] = checkedNumber(given[e], 0, () => `cost of the edge from ${endName(2 * e)} to ${endName(2 * e + 1)}`);
    }
    return withFiniteTotal(costs);
  }

  private applyEdgeWeight(rule: EdgeWeight | undefined, option: string, attributesFirst: boolean): unknown[] {
    const { keys, attributes, ends, oneWay, edges } = this;
    if (rule === undefined) return edges.attributes.map((own) => own.weight ?? 1);
    if (typeof rule !== "function") return edges.attributes.map((own) => (typeof rule === "string" ? own[rule] : rule));
    const keyFirst = (key: string, own: Attributes, e: number): unknown => {
      const [source, target] = [ends[2 * e], ends[2 * e + 1]];
      return rule(key, own, keys[source], keys[target], attributes[source], attributes[target], !oneWay[e]);
    };
    const older = rule as unknown as (attributes: Attributes, source: string, target: string) => number;
    const keyless = (_: string, own: Attributes, e: number): unknown =>
      older(own, keys[ends[2 * e]], keys[ends[2 * e + 1]]);
    const items = { keys: edges.keys.map((key, e) => key ?? String(e)), attributes: edges.attributes };
    return attributesFirst
      ? callInOrder(items, keyless, keyFirst, option, "(attributes, source, target)")
      : callInOrder(items, keyFirst, keyless, option, "(edge, attributes, source, target)");
  }

  /** Edges are parent, then child. */
  name({ vertices, edges }: Tree): { nodes: string[]; edges: [string, string][] } {
    const { keys, ends } = this;
    return {
      nodes: vertices.map((v) => keys[v]),
      edges: edges.map((edge, place) => [keys[across(ends, edge, vertices[place + 1])], keys[vertices[place + 1]]]),
    };
  }
}
