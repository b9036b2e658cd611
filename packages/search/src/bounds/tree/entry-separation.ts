// Finds the regions that the mixture of trees enters less often than it collects what is inside, as least cuts. Each
// arc carries its use in the mixture, and paths are augmented shortest first (Edmonds and Karp 1972;
// docs/mathematics.md#bibliography).
import { fitFloats, fitInts } from "@conrbds/core";
import type { Kernel } from "../../kernel/kernel";
import type { Cuts } from "../cuts";
import type { Bundle } from "./bundle";
import type { WeightedGraph } from "./weighted-graph";

/** Lower gives a slightly tighter bound for many more multipliers. */
const LEAST_VIOLATION = 0.05;
/** A demand that takes more paths counts as met, which may miss a cut. */
const MOST_PATHS = 16;
/** For one round. Every cut makes every later pass dearer. */
const MOST_NEW_CUTS = 60;
const SINK = -1;

export class EntrySeparation {
  work = 0;
  private kernel!: Kernel;
  private graph!: WeightedGraph;
  /** Use of each ~start and arc, from place `redCount` outwards. */
  private capacities: Float64Array = new Float64Array(0);
  private flows: Float64Array = new Float64Array(0);
  private changed: Int32Array = new Int32Array(0);
  private changedCount = 0;
  /** For each blue and then each red: its use in the mixture, and whether some tree repeats it. */
  private demands: Float64Array = new Float64Array(0);
  private repeats: Int32Array = new Int32Array(0);
  private stamps: Int32Array = new Int32Array(0);
  private stamp = 0;
  private towardsSink: Int32Array = new Int32Array(0);
  private queue: Int32Array = new Int32Array(0);
  private reached = 0;
  private readonly single = new Int32Array(1);

  /** Adds cuts to `regions`, and returns how many. */
  separate(bundle: Bundle, graph: WeightedGraph, kernel: Kernel, regions: Cuts): number {
    const { redCount, blueCount, covererOffsets, coverers, origins } = kernel;
    this.kernel = kernel;
    this.graph = graph;
    this.measure(bundle);
    const before = regions.count;
    for (let item = 0; item < blueCount + redCount && regions.count - before < MOST_NEW_CUTS; item++) {
      if (!this.repeats[item]) continue;
      const isBlue = item < blueCount;
      const demand = Math.min(1, this.demands[item]) - LEAST_VIOLATION;
      this.single[0] = item - blueCount;
      const isMet = isBlue
        ? this.send(coverers, covererOffsets[item], covererOffsets[item + 1], demand)
        : this.send(this.single, 0, 1, demand);
      if (isMet) continue;
      let end = regions.open(this.reached);
      for (let i = 0; i < this.reached; i++) regions.members[end++] = origins[this.queue[i]];
      regions.close(end, isBlue ? ~kernel.blueOrigins[item] : origins[item - blueCount], 0);
    }
    return regions.count - before;
  }

  private measure({ columns, count }: Bundle): void {
    const { redCount, blueCount, arcCount } = this.kernel;
    const items = blueCount + redCount;
    this.capacities = fitFloats(this.capacities, redCount + arcCount).fill(0, 0, redCount + arcCount);
    this.flows = fitFloats(this.flows, redCount + arcCount).fill(0, 0, redCount + arcCount);
    this.demands = fitFloats(this.demands, items).fill(0, 0, items);
    this.repeats = fitInts(this.repeats, items).fill(0, 0, items);
    this.stamps = fitInts(this.stamps, redCount).fill(0, 0, redCount);
    this.towardsSink = fitInts(this.towardsSink, redCount);
    this.queue = fitInts(this.queue, redCount);
    this.stamp = this.changedCount = 0;
    this.work = 2 * (items + arcCount);
    for (let c = 0; c < count; c++) {
      const { tree, treeSize, weight, indices, uses, length } = columns[c];
      if (weight === 0 || treeSize === 0) continue;
      for (let place = 0; place < treeSize; place++) this.capacities[redCount + tree[place]] += weight;
      for (let i = 0; i < length; i++) {
        if (indices[i] >= items) continue;
        this.demands[indices[i]] += weight * uses[i];
        if (uses[i] > 1) this.repeats[indices[i]] = 1;
      }
    }
  }

  /** Whether `demand` can flow from the starts to the reds `sinks[from]` up to `sinks[to]`. */
  private send(sinks: Int32Array, from: number, to: number, demand: number): boolean {
    while (this.changedCount > 0) this.flows[this.changed[--this.changedCount]] = 0;
    for (let left = demand, paths = 0; left > 0 && paths < MOST_PATHS; paths++) {
      const start = this.searchBack(sinks, from, to);
      if (start < 0) return false;
      left -= this.augment(start, left);
    }
    return true;
  }

  /** A start with capacity to spare and a way to the sinks; or −1, with all that has such a way in `queue`. */
  private searchBack(sinks: Int32Array, from: number, to: number): number {
    const { redCount, offsets, targets } = this.kernel;
    const { reverse } = this.graph;
    const { capacities, flows, stamps, towardsSink, queue } = this;
    const stamp = ++this.stamp;
    let tail = 0;
    for (let i = from; i < to; i++) {
      queue[tail++] = sinks[i];
      stamps[sinks[i]] = stamp;
      towardsSink[sinks[i]] = SINK;
    }
    for (let head = 0; head < tail; head++) {
      const red = queue[head];
      if (capacities[redCount + ~red] - flows[redCount + ~red] > 1e-9) return red;
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
        const entering = redCount + reverse[arc];
        if (stamps[targets[arc]] === stamp || capacities[entering] - flows[entering] <= 1e-9) continue;
        stamps[targets[arc]] = stamp;
        towardsSink[targets[arc]] = reverse[arc];
        queue[tail++] = targets[arc];
      }
      this.work += 4 + 3 * (offsets[red + 1] - offsets[red]);
    }
    this.reached = tail;
    return -1;
  }

  private augment(start: number, most: number): number {
    const { redCount, targets } = this.kernel;
    const { capacities, flows, towardsSink } = this;
    let amount = Math.min(most, capacities[redCount + ~start] - flows[redCount + ~start]);
    for (let arc = towardsSink[start]; arc !== SINK; arc = towardsSink[targets[arc]]) {
      amount = Math.min(amount, capacities[redCount + arc] - flows[redCount + arc]);
    }
    this.change(redCount + ~start, amount);
    for (let arc = towardsSink[start]; arc !== SINK; arc = towardsSink[targets[arc]]) {
      this.change(redCount + arc, amount);
      this.change(redCount + this.graph.reverse[arc], -amount);
    }
    return amount;
  }

  private change(at: number, amount: number): void {
    if (this.changedCount === this.changed.length) this.changed = fitInts(this.changed, 2 * this.changedCount + 1);
    this.changed[this.changedCount++] = at;
    this.flows[at] += amount;
  }
}
