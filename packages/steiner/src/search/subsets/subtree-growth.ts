// Grows the subtrees of one set of terminals along edges, and keeps those that a cheapest tree could contain.
//
// By bound: the rest of the tree still has to enter every set of the dual that holds the top vertex or one of the
// other terminals. By separator, after Iwata and Shigemura: the rest of the tree must join the top vertex to the other
// terminals while avoiding every vertex from which the set can be reached more cheaply, or it would hang there instead.
// Source: docs/mathematics.md#bibliography.
import { IndexedHeap } from "@conrbds/core";
import type { Network } from "../../network/network";
import type { Forest, LabelList } from "./labels";
import type { TerminalSets } from "./terminal-sets";

/** What a dual ascent has left. */
export interface Moats {
  total: number;
  /** Entry v·terminals + j: the charges of those sets of terminal j that hold v. */
  depths: Float64Array;
  /** By reduced costs. */
  fromRoot: Float64Array;
}

export class SubtreeGrowth {
  /** Steps taken since the caller last cleared it. */
  work = 0;
  private readonly fromRoot: Float64Array;
  private readonly depths: Float64Array;
  /** For each terminal, the others in its moat, deepest first. */
  private readonly enclosed: number[][];

  private memberCount = 0;
  private readonly members: Int32Array;
  /** For each member, the depth in its moat of the deepest terminal outside the set. */
  private readonly shared: Float64Array;
  private charges = 0;
  private readonly outside: Uint8Array;

  private readonly heap: IndexedHeap;
  private readonly distances: Float64Array;
  private readonly excesses: Float64Array;
  /** As the parts in `Forest`, but an extension names the vertex below instead of its subtree. */
  private readonly ways: Int32Array;
  private readonly viable: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly settled: Int32Array;
  private settledCount = 0;
  /** 0 beyond the search, 1 settled and closed to the rest of the tree, 2 the same but next to it, 3 part of it. */
  private readonly states: Uint8Array;
  private readonly queue: Int32Array;
  private readonly subtrees: Int32Array;

  constructor(
    private readonly network: Network,
    { depths, fromRoot }: Moats,
    private readonly forest: Forest,
  ) {
    const { size, terminals } = network;
    this.depths = depths;
    this.fromRoot = fromRoot;
    this.enclosed = terminals.map((_, j) => {
      const depth = (other: number): number => depths[terminals[other] * terminals.length + j];
      return [...terminals.keys()]
        .filter((other) => other !== j && depth(other) > 0)
        .sort((a, b) => depth(b) - depth(a));
    });
    this.members = new Int32Array(terminals.length);
    this.shared = new Float64Array(terminals.length);
    this.outside = new Uint8Array(size);
    this.heap = new IndexedHeap(size);
    this.distances = new Float64Array(size).fill(Infinity);
    this.excesses = new Float64Array(size);
    this.ways = new Int32Array(2 * size);
    this.viable = new Uint8Array(size);
    this.touched = new Int32Array(size);
    this.settled = new Int32Array(size);
    this.states = new Uint8Array(size);
    this.queue = new Int32Array(size);
    this.subtrees = new Int32Array(size);
  }

  /** Adds to `survivors` what grows, within `slack` of the bound, from the `labels` of one set among `seeds`. */
  grow(sets: TerminalSets, seeds: LabelList, labels: Int32Array, slack: number, survivors: LabelList): void {
    const set = seeds.fields[4 * labels[0]];
    this.select(sets, set);
    let viableSeeds = 0;
    for (const label of labels) {
      const v = seeds.fields[4 * label + 1];
      const cost = seeds.excesses[label] + this.chargesBelow(v);
      viableSeeds += this.reach(v, cost, slack, seeds.fields[4 * label + 2], seeds.fields[4 * label + 3]);
    }
    this.work += 2 * this.members.length + labels.length * (10 + 2 * this.memberCount);
    if (viableSeeds > 0) {
      this.spread(viableSeeds, slack);
      this.dropSeparated();
      this.collect(set, survivors);
    }
    this.heap.clear();
    for (let i = 0; i < this.touchedCount; i++) {
      this.distances[this.touched[i]] = Infinity;
      this.viable[this.touched[i]] = 0;
    }
    this.touchedCount = 0;
  }

  private select(sets: TerminalSets, set: number): void {
    const { terminals } = this.network;
    this.memberCount = 0;
    this.charges = 0;
    for (let j = 0; j < terminals.length; j++) this.outside[terminals[j]] = sets.has(set, j) ? 0 : 1;
    for (let j = 0; j < terminals.length; j++) {
      if (this.outside[terminals[j]]) continue;
      const others = this.enclosed[j];
      let i = 0;
      while (i < others.length && !this.outside[terminals[others[i]]]) i++;
      this.shared[this.memberCount] = i < others.length ? this.depths[terminals[others[i]] * terminals.length + j] : 0;
      this.members[this.memberCount++] = j;
      this.charges += this.depths[terminals[j] * terminals.length + j];
    }
  }

  /** The members' charges that a subtree under v has to pay. */
  private chargesBelow(v: number): number {
    const row = v * this.members.length;
    let charges = this.charges;
    for (let i = 0; i < this.memberCount; i++) charges -= this.depths[row + this.members[i]];
    return charges;
  }

  /** Records a cheaper subtree under v, and returns the change in the number of viable vertices. */
  private reach(v: number, cost: number, slack: number, first: number, second: number): number {
    const { depths, members, shared, viable } = this;
    if (this.distances[v] === Infinity) this.touched[this.touchedCount++] = v;
    this.distances[v] = cost;
    this.heap.push(v, cost);
    const before = viable[v];
    viable[v] = 0;
    if (this.fromRoot[v] > slack) return -before;
    const row = v * members.length;
    let excess = cost - this.charges;
    let paidTwice = 0;
    for (let i = 0; i < this.memberCount; i++) {
      const depth = depths[row + members[i]];
      excess += depth;
      if (shared[i] > depth) paidTwice += shared[i] - depth;
    }
    this.work += this.memberCount;
    if (excess + paidTwice + this.fromRoot[v] > slack) return -before;
    viable[v] = 1;
    this.excesses[v] = excess;
    this.ways[2 * v] = first;
    this.ways[2 * v + 1] = second;
    return 1 - before;
  }

  /** Dijkstra's algorithm. Subtrees over the bound spread too, since they undercut others, but only while one is viable. */
  private spread(viableSeeds: number, slack: number): void {
    const { offsets, targets, costs, edges } = this.network;
    const { heap, distances, viable, outside } = this;
    let horizon = Infinity;
    this.settledCount = 0;
    for (let waiting = viableSeeds; waiting > 0 && heap.leastKey <= horizon; ) {
      const v = heap.pop();
      this.settled[this.settledCount++] = v;
      waiting -= viable[v];
      if (outside[v]) horizon = distances[v];
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const cost = distances[v] + costs[i];
        if (cost >= distances[targets[i]] || cost > horizon) continue;
        waiting += this.reach(targets[i], cost, viable[v] ? slack : -1, v, ~edges[i]);
      }
      this.work += 30 + 2 * (offsets[v + 1] - offsets[v]);
    }
  }

  /** Takes all that the rest of the tree can reach from `start`, and returns how many other terminals that holds. */
  private flood(start: number): number {
    const { offsets, targets } = this.network;
    const { states, queue, outside } = this;
    let found = 0;
    states[start] = 3;
    queue[0] = start;
    for (let head = 0, tail = 1; head < tail; head++) {
      const v = queue[head];
      found += outside[v];
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const next = targets[i];
        if (states[next] === 1) states[next] = 2;
        if (states[next] !== 0) continue;
        states[next] = 3;
        queue[tail++] = next;
      }
      this.work += 3 + offsets[v + 1] - offsets[v];
    }
    return found;
  }

  /** Opens the settled vertices to the rest of the tree, dearest first, and keeps viable those that it reaches at once. */
  private dropSeparated(): void {
    const { states, settled, distances, viable } = this;
    const { terminals } = this.network;
    states.fill(0);
    for (let i = 0; i < this.settledCount; i++) states[settled[i]] = 1;
    let missing = terminals.length - this.memberCount;
    let first = 0;
    while (!this.outside[terminals[first]]) first++;
    if (states[terminals[first]] === 1) states[terminals[first]] = 2;
    else missing -= this.flood(terminals[first]);
    for (let end = this.settledCount; end > 0; ) {
      let start = end - 1;
      while (start > 0 && distances[settled[start - 1]] === distances[settled[start]]) start--;
      for (let i = start; i < end; i++) if (states[settled[i]] === 1) states[settled[i]] = 0;
      for (let i = start; i < end; i++) if (states[settled[i]] === 2) missing -= this.flood(settled[i]);
      for (let i = start; i < end; i++) if (missing > 0 || states[settled[i]] !== 3) viable[settled[i]] = 0;
      end = start;
    }
  }

  private collect(set: number, survivors: LabelList): void {
    const { settled, ways, viable, subtrees } = this;
    for (let i = 0; i < this.settledCount; i++) {
      const v = settled[i];
      if (!viable[v]) continue;
      const first = ways[2 * v + 1] < 0 ? subtrees[ways[2 * v]] : ways[2 * v];
      subtrees[v] = this.forest.count + survivors.add(set, v, this.excesses[v], first, ways[2 * v + 1]);
    }
  }
}
