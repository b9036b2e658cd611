// Trees from costs or from a dual: grow one to every prize that is worth its usage, then cut it back.
import type { Context } from "../context";
import { arcCosts, type Network, passWork, type Tree } from "../network/network";
import { fit } from "./fit";
import { growTree } from "./grow-tree";
import { prune } from "./prune";
import { span } from "./span";

/** A tree is grown to this many times the capacity before it is fitted, so that there is a choice. */
const OVERGROWTH = 4;

export interface Lead {
  start: number;
  /** After the limits have been relaxed into them. */
  weights: Float64Array;
  /** A dual's reduced costs. The tree then keeps to the arcs that are paid for, as far as they lead. */
  reduced?: Float64Array;
  /** Scales each arc's cost. */
  shake?: () => number;
}

function cutBack(network: Network, tree: Tree): Tree {
  const first = network.capacity < Infinity ? fit(network, tree) : prune(network, span(network, tree.vertices));
  return first.vertices.length < tree.vertices.length ? prune(network, span(network, first.vertices)) : first;
}

/** Offers a tree and returns it. It may not fit the capacity. */
export function suggestTree(network: Network, lead: Lead, { incumbent, meter, off }: Context): Tree {
  const { terminals, prized, isTerminal, capacity } = network;
  const { start, weights, reduced, shake } = lead;
  const costs = arcCosts(network, weights);
  if (shake) for (let i = 0; i < costs.length; i++) if (costs[i] < Infinity) costs[i] *= shake();
  const isWanted = isTerminal.slice();
  for (const v of prized) if (weights[v] < 0) isWanted[v] = 1;
  let tree: Tree = { vertices: [start], edges: [] };
  if (reduced) {
    const paid = costs.slice();
    for (let i = 0; i < paid.length; i++) if (reduced[i] > 0) paid[i] = Infinity;
    tree = growTree(network, tree, isWanted, paid);
  }
  const held = tree.vertices.reduce((count, v) => count + isTerminal[v], 0);
  if (held < terminals.length || !reduced)
    tree = growTree(network, tree, capacity < Infinity ? isTerminal : isWanted, costs);
  if (capacity < Infinity) {
    for (const v of prized) isWanted[v] = 1;
    tree = growTree(network, tree, isWanted, costs, OVERGROWTH * capacity + 20);
  }
  tree = cutBack(network, tree);
  meter.spend(3 * passWork(network));
  if (!off.has("heuristics")) incumbent.offer(network, tree);
  return tree;
}
