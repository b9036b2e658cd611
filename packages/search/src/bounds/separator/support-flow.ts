// Flows towards the root through the reds that the fractional answer uses, each carrying at most its fraction.
// Paths are augmented shortest first (Edmonds and Karp 1972; docs/mathematics.md#bibliography).
import { fitBytes, fitFloats, fitInts } from "@conrbds/core";
import { FREE, IN, type Kernel } from "../../kernel/kernel";

/** Reds with less are left out: smaller flows, but some cuts that are not quite broken. */
const LEAST_FRACTION = 0.004;
const SOURCE = -1;
/** In `via`: reached from the other side of the same vertex. */
const ACROSS = -2;
/** A demand that takes more paths counts as met, which may miss a cut. */
const MOST_PATHS = 24;

/** Vertex v has an entrance, 2v, and an exit, 2v + 1. */
export class SupportFlow {
  vertexCount = 0;
  reds: Int32Array = new Int32Array(0);
  /** The vertex of each red, or −1. */
  vertices: Int32Array = new Int32Array(0);
  capacities: Float64Array = new Float64Array(0);
  drains: Uint8Array = new Uint8Array(0);
  /** After a `send` that fell short: the entrances and exits on the sources' side of a least cut. */
  queue: Int32Array = new Int32Array(0);
  queueLength = 0;
  work = 0;
  private offsets: Int32Array = new Int32Array(1);
  private targets: Int32Array = new Int32Array(0);
  private reverse: Int32Array = new Int32Array(0);
  private flows: Float64Array = new Float64Array(0);
  private through: Float64Array = new Float64Array(0);
  private via: Int32Array = new Int32Array(0);
  private stamps: Int32Array = new Int32Array(0);
  private stamp = 0;
  private used: Int32Array = new Int32Array(0);
  private usedCount = 0;

  build(kernel: Kernel, fractions: Float64Array): void {
    const { redCount, marks, offsets } = kernel;
    this.vertices = fitInts(this.vertices, redCount).fill(-1, 0, redCount);
    this.reds = fitInts(this.reds, redCount);
    const count = this.numberVertices(kernel, fractions);
    let mostArcs = 0;
    this.vertexCount = count;
    this.capacities = fitFloats(this.capacities, count);
    this.drains = fitBytes(this.drains, count);
    for (let v = 0; v < count; v++) {
      this.capacities[v] = marks[this.reds[v]] === IN ? Infinity : fractions[this.reds[v]];
      this.drains[v] = kernel.touchesRoot[this.reds[v]];
      mostArcs += offsets[this.reds[v] + 1] - offsets[this.reds[v]];
    }
    this.work = redCount + mostArcs;
    this.copyArcs(kernel, mostArcs);
    this.flows = fitFloats(this.flows, this.offsets[count]).fill(0, 0, this.offsets[count]);
    this.through = fitFloats(this.through, count).fill(0, 0, count);
    this.stamps = fitInts(this.stamps, 2 * count).fill(0, 0, 2 * count);
    this.queue = fitInts(this.queue, 2 * count);
    this.stamp = this.usedCount = 0;
  }

  private numberVertices({ redCount, marks }: Kernel, fractions: Float64Array): number {
    const { vertices, reds } = this;
    let count = 0;
    for (let red = 0; red < redCount; red++) {
      if (marks[red] === FREE ? !(fractions[red] > LEAST_FRACTION) : marks[red] !== IN) continue;
      vertices[red] = count;
      reds[count++] = red;
    }
    return count;
  }

  private copyArcs(kernel: Kernel, mostArcs: number): void {
    const { vertexCount, vertices, reds } = this;
    this.offsets = fitInts(this.offsets, vertexCount + 1);
    this.targets = fitInts(this.targets, mostArcs);
    this.reverse = fitInts(this.reverse, mostArcs);
    this.via = fitInts(this.via, 2 * vertexCount);
    const { offsets, targets, reverse, via: cursors } = this;
    let end = 0;
    for (let v = 0; v < vertexCount; v++) {
      cursors[v] = end;
      for (let arc = kernel.offsets[reds[v]], last = kernel.offsets[reds[v] + 1]; arc < last; arc++) {
        if (vertices[kernel.targets[arc]] >= 0) targets[end++] = vertices[kernel.targets[arc]];
      }
      offsets[v + 1] = end;
    }
    for (let arc = 0; arc < end; arc++) reverse[arc] = cursors[targets[arc]]++;
  }

  /** Whether `demand` can flow from the reds `sources[start]` up to `sources[end]` to the drains. */
  send(sources: Int32Array, start: number, end: number, demand: number): boolean {
    const { used, flows, through, targets } = this;
    for (let i = 0; i < this.usedCount; i++) {
      if (used[i] < 0) through[~used[i]] = 0;
      else flows[used[i]] = through[targets[used[i]]] = 0;
    }
    this.usedCount = 0;
    for (let left = demand, paths = 0; left > 0 && paths < MOST_PATHS; paths++) {
      const exit = this.findPath(sources, start, end);
      if (exit < 0) return false;
      left -= this.augment(exit, left);
    }
    return true;
  }

  private findPath(sources: Int32Array, start: number, end: number): number {
    const { vertices, offsets, targets, reverse, flows, through, capacities, drains, stamps, via, queue } = this;
    const stamp = ++this.stamp;
    let tail = 0;
    for (let i = start; i < end; i++) {
      const entrance = 2 * vertices[sources[i]];
      if (entrance < 0) continue;
      stamps[entrance] = stamp;
      via[entrance] = SOURCE;
      queue[tail++] = entrance;
    }
    this.work += end - start;
    for (let head = 0; head < tail; head++) {
      const side = queue[head];
      const v = side >> 1;
      const isExit = side & 1;
      if (stamps[side ^ 1] !== stamp && (isExit ? through[v] > 1e-9 : capacities[v] - through[v] > 1e-9)) {
        stamps[side ^ 1] = stamp;
        via[side ^ 1] = ACROSS;
        if (!isExit && drains[v]) return side ^ 1;
        queue[tail++] = side ^ 1;
      }
      if (!isExit && through[v] === 0) continue;
      this.work += 4 + offsets[v + 1] - offsets[v];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const next = 2 * targets[arc] + 1 - isExit;
        if (stamps[next] === stamp || (!isExit && flows[reverse[arc]] <= 1e-9)) continue;
        stamps[next] = stamp;
        via[next] = arc;
        if (!isExit && drains[targets[arc]]) return next;
        queue[tail++] = next;
      }
    }
    this.queueLength = tail;
    return -1;
  }

  private before(side: number): number {
    const arc = this.via[side];
    return arc === ACROSS ? side ^ 1 : 2 * this.targets[this.reverse[arc]] + 1 - (side & 1);
  }

  private augment(exit: number, most: number): number {
    const { via, reverse, flows, through, capacities } = this;
    let amount = most;
    let length = 0;
    for (let side = exit; via[side] !== SOURCE; side = this.before(side), length++) {
      const v = side >> 1;
      if (via[side] === ACROSS) amount = Math.min(amount, side & 1 ? capacities[v] - through[v] : through[v]);
      else if (side & 1) amount = Math.min(amount, flows[reverse[via[side]]]);
    }
    this.used = fitInts(this.used, this.usedCount + length);
    for (let side = exit; via[side] !== SOURCE; side = this.before(side)) {
      this.used[this.usedCount++] = via[side] === ACROSS ? ~(side >> 1) : via[side];
      if (via[side] === ACROSS) through[side >> 1] += side & 1 ? amount : -amount;
      else if (side & 1) flows[reverse[via[side]]] -= amount;
      else flows[via[side]] += amount;
    }
    return amount;
  }
}
