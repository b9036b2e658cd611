import type { EditableNetwork } from "./editable";
import type { Network, Tree } from "./network";
import { firstOf, listOrigin, type Origin } from "./origin";

type Costs = Pick<EditableNetwork, "lengths" | "weights" | "fixedCost">;

export function costOfTree({ lengths, weights, fixedCost }: Costs, { vertices, edges }: Tree): number {
  let cost = fixedCost;
  for (const e of edges) cost += lengths[e];
  for (const v of vertices) cost += weights[v];
  return cost;
}

export function fits(
  { usages, isTerminal, capacity, mostVertices }: Readonly<EditableNetwork>,
  { vertices }: Tree,
): boolean {
  if (vertices.reduce((usage, v) => usage + usages[v], 0) > capacity) return false;
  return vertices.reduce((count, v) => count + 1 - isTerminal[v], 0) <= mostVertices;
}

/** The best tree so far. Every search looks only for a strictly cheaper one. */
export class Incumbent {
  isFound = false;
  origin: Origin;

  /** A tree must cost less than `cost` to be of interest. */
  constructor(public cost: number) {}

  /** The tree must hold the network's terminals. It is ignored if it does not fit. */
  offer(network: Readonly<EditableNetwork>, tree: Tree): void {
    const cost = costOfTree(network, tree);
    if (cost >= this.cost || !fits(network, tree)) return;
    this.cost = cost;
    this.isFound = true;
    this.origin = network.fixed;
    for (const e of tree.edges) this.origin = [this.origin, network.origins[e]];
    for (const v of tree.vertices) this.origin = [this.origin, network.contents[v]];
  }

  offerEmpty(): void {
    if (this.cost <= 0) return;
    this.cost = 0;
    this.isFound = true;
    this.origin = undefined;
  }

  offerEdges(network: Network, edges: number[]): void {
    const vertices = new Set(edges.flatMap((e) => [network.ends[2 * e], network.ends[2 * e + 1]]));
    this.offer(network, { vertices: [...vertices], edges });
  }

  /** For the only terminal, or any vertex of an editable network without terminals. */
  offerAlone(edited: Readonly<EditableNetwork>, v: number): void {
    const exists = edited.isTerminal[v] || edited.contents[v] !== undefined;
    if (exists && edited.fixedCost + edited.weights[v] < this.cost) this.offer(edited, { vertices: [v], edges: [] });
  }

  /** Marks the network's terminals, and the vertices that begin with a vertex of this tree. */
  verticesIn({ contents, isTerminal }: Network): Uint8Array {
    const own = new Set<Origin>(listOrigin(this.origin));
    return isTerminal.map((isIn, v) => (isIn || own.has(firstOf(contents[v])) ? 1 : 0));
  }

  /** The most that a better tree may spend in the network. */
  limitIn(network: Readonly<EditableNetwork>): number {
    return this.cost - 1 - network.fixedCost;
  }
}
