import type { Draft } from "./draft";
import type { Network, Tree } from "./network";
import { firstOf, listOrigin, type Origin } from "./origin";

type Costs = Pick<Draft, "lengths" | "weights" | "fixedCost">;

export function costOfTree({ lengths, weights, fixedCost }: Costs, { vertices, edges }: Tree): number {
  let cost = fixedCost;
  for (const e of edges) cost += lengths[e];
  for (const v of vertices) cost += weights[v];
  return cost;
}

export function fits({ loads, isTerminal, room, slots }: Readonly<Draft>, { vertices }: Tree): boolean {
  if (vertices.reduce((load, v) => load + loads[v], 0) > room) return false;
  return vertices.reduce((count, v) => count + 1 - isTerminal[v], 0) <= slots;
}

/** The best tree so far. Every search looks only for a strictly cheaper one. */
export class Incumbent {
  isFound = false;
  origin: Origin;

  /** A tree must cost less than `cost` to be of interest. */
  constructor(public cost: number) {}

  /** The tree must hold the network's terminals. It is ignored if it does not fit. */
  offer(network: Readonly<Draft>, tree: Tree): void {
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

  /** For the only terminal, or any vertex of a draft without terminals. */
  offerAlone(draft: Readonly<Draft>, v: number): void {
    const exists = draft.isTerminal[v] || draft.contents[v] !== undefined;
    if (exists && draft.fixedCost + draft.weights[v] < this.cost) this.offer(draft, { vertices: [v], edges: [] });
  }

  /** Marks the network's terminals, and the vertices that begin with a vertex of this tree. */
  verticesIn({ contents, isTerminal }: Network): Uint8Array {
    const own = new Set<Origin>(listOrigin(this.origin));
    return isTerminal.map((isIn, v) => (isIn || own.has(firstOf(contents[v])) ? 1 : 0));
  }

  /** The most that a better tree may spend in the network. */
  limitIn(network: Readonly<Draft>): number {
    return this.cost - 1 - network.fixedCost;
  }
}
