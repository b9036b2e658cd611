import type { NodeKey } from "@conrbds/core";

/** A vertex of a tree that was found. A connector is there only to join others. */
export interface Member {
  name: string;
  weight: number;
  role: "root" | "terminal" | "scoring" | "connector";
  /** The neighbour towards the first vertex, which has none. */
  parent?: string;
  /** Of the edge from the parent. */
  cost: number;
  /** What the vertex takes of a budget, if vertices have costs. */
  nodeCost?: number;
}

interface TreeProblem {
  edges: [NodeKey, NodeKey, number?][];
  /** What every edge costs, unless each has its own cost in third place. */
  edgeCost?: number;
  weights: ReadonlyMap<string, number>;
  terminals: string[];
  root?: string;
  directed: boolean;
}

/** In the order of the tree's `nodes`. Its `edges` are parent, then child. */
export function membersOf(
  input: TreeProblem,
  tree: { nodes: string[]; edges: [string, string][] },
  nodeCosts?: ReadonlyMap<string, number>,
): Member[] {
  const { weights, root, edgeCost, directed } = input;
  const terminals = new Set(input.terminals);
  const parents = new Map(tree.edges.map(([parent, child]) => [child, parent]));
  const costs = new Map<string, number>();
  const offer = (parent: string, child: string, cost: number): void => {
    if (parents.get(child) === parent) costs.set(child, Math.min(cost, costs.get(child) ?? Infinity));
  };
  for (const [source, target, cost = 0] of edgeCost === undefined ? input.edges : []) {
    offer(String(source), String(target), cost);
    if (!directed) offer(String(target), String(source), cost);
  }
  return tree.nodes.map((name) => {
    const [weight, parent] = [weights.get(name) ?? 0, parents.get(name)];
    const role = name === root ? "root" : terminals.has(name) ? "terminal" : weight > 0 ? "scoring" : "connector";
    const cost = parent === undefined ? 0 : (edgeCost ?? costs.get(name) ?? 0);
    return { name, weight, role, parent, cost, nodeCost: nodeCosts?.get(name) };
  });
}
