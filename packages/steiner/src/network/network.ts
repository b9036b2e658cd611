import { closeEnd, deleteEdge, type EditableNetwork, endAt } from "./editable";
import type { Origin } from "./origin";

/** An editable network without deleted, repeated or looping edges, with its rows. Never changed. */
export interface Network extends Readonly<EditableNetwork> {
  readonly size: number;
  readonly terminals: number[];
  /** The vertices of negative weight. With the terminals, they are the only leaves that a tree needs. */
  readonly prized: number[];
  readonly offsets: Int32Array;
  /** Slot i of row v stands for the arc from `targets[i]` into v. */
  readonly targets: Int32Array;
  /** The arc's length plus the weight of v, unless that is a prize; `Infinity` if the arc is closed. */
  readonly costs: Float64Array;
  readonly edges: Int32Array;
  /** The slot of the opposite arc. */
  readonly twins: Int32Array;
}

export type Resource = Pick<EditableNetwork, "usages" | "capacity">;

/** A tree of a network. `edges[i]` leads to `vertices[i + 1]` from an earlier vertex. */
export interface Tree {
  vertices: number[];
  edges: number[];
}

/** Deletes loops, closes the arcs into the root, and keeps the shortest of parallel arcs. */
function deleteRepeats(edited: EditableNetwork): void {
  const { ends, lengths, closed, root } = edited;
  const first = new Int32Array(edited.weights.length).fill(-1);
  const next = new Int32Array(lengths.length);
  for (let e = lengths.length - 1; e >= 0; e--) {
    if (ends[2 * e] === ends[2 * e + 1] || (closed[2 * e] && closed[2 * e + 1])) deleteEdge(edited, e);
    if (ends[2 * e] < 0) continue;
    if (ends[2 * e] === root || ends[2 * e + 1] === root) closeEnd(edited, endAt(ends, e, root));
    if (ends[2 * e] < 0) continue;
    const low = Math.min(ends[2 * e], ends[2 * e + 1]);
    next[e] = first[low];
    first[low] = e;
  }
  // Two entries for each higher vertex: the arc from it, and the arc into it.
  const seenFrom = new Int32Array(2 * first.length).fill(-1);
  const shortest = new Int32Array(2 * first.length);
  for (let low = 0; low < first.length; low++) {
    for (let e = first[low]; e >= 0; e = next[e]) {
      const lowEnd = endAt(ends, e, low);
      const high = ends[lowEnd ^ 1];
      for (let side = 0; side < 2; side++) {
        const arc = 2 * high + side;
        const end = lowEnd ^ side;
        if (closed[end]) continue;
        if (seenFrom[arc] === low && lengths[shortest[arc] >> 1] <= lengths[e]) {
          closeEnd(edited, end);
          continue;
        }
        if (seenFrom[arc] === low) closeEnd(edited, shortest[arc]);
        seenFrom[arc] = low;
        shortest[arc] = end;
      }
    }
  }
}

function countDegrees({ ends, weights }: EditableNetwork): Int32Array {
  const degrees = new Int32Array(weights.length);
  for (let end = 0; end < ends.length; end += 2) {
    if (ends[end] < 0) continue;
    degrees[ends[end]]++;
    degrees[ends[end + 1]]++;
  }
  return degrees;
}

/** Renumbers what is left of `edited`, which it uses up. A vertex without edges stays only if it is a terminal. */
export function buildNetwork(edited: EditableNetwork): Network {
  deleteRepeats(edited);
  const degrees = countDegrees(edited);
  const places = new Int32Array(degrees.length);
  let size = 0;
  let arcCount = 0;
  for (let v = 0; v < degrees.length; v++) {
    places[v] = degrees[v] > 0 || edited.isTerminal[v] ? size++ : -1;
    arcCount += degrees[v];
  }
  const network: Network = {
    ends: new Int32Array(arcCount),
    closed: new Uint8Array(arcCount),
    lengths: new Float64Array(arcCount / 2),
    origins: new Array<Origin>(arcCount / 2),
    weights: new Float64Array(size),
    usages: new Float64Array(size),
    contents: new Array<Origin>(size),
    isTerminal: new Uint8Array(size),
    root: edited.root < 0 ? -1 : places[edited.root],
    capacity: edited.capacity,
    mostVertices: edited.mostVertices,
    fixedCost: edited.fixedCost,
    fixed: edited.fixed,
    size,
    terminals: [],
    prized: [],
    offsets: new Int32Array(size + 1),
    targets: new Int32Array(arcCount),
    costs: new Float64Array(arcCount),
    edges: new Int32Array(arcCount),
    twins: new Int32Array(arcCount),
  };
  for (let old = 0; old < degrees.length; old++) {
    const v = places[old];
    if (v < 0) continue;
    network.offsets[v + 1] = network.offsets[v] + degrees[old];
    network.weights[v] = edited.weights[old];
    network.usages[v] = edited.usages[old];
    network.contents[v] = edited.contents[old];
    network.isTerminal[v] = edited.isTerminal[old];
    if (edited.isTerminal[old]) network.terminals.push(v);
    if (edited.weights[old] < 0) network.prized.push(v);
  }
  copyEdges(edited, places, network);
  return network;
}

function copyEdges(edited: EditableNetwork, places: Int32Array, network: Network): void {
  const { ends, closed, lengths, origins, weights, targets, costs, edges, twins } = network;
  const free = network.offsets.slice();
  for (let old = 0, e = 0; old < edited.lengths.length; old++) {
    if (edited.ends[2 * old] < 0) continue;
    origins[e] = edited.origins[old];
    lengths[e] = edited.lengths[old];
    ends[2 * e] = places[edited.ends[2 * old]];
    ends[2 * e + 1] = places[edited.ends[2 * old + 1]];
    for (let side = 0; side < 2; side++) {
      const end = 2 * e + side;
      const slot = free[ends[end]];
      closed[end] = edited.closed[2 * old + side];
      targets[slot] = ends[end ^ 1];
      costs[slot] = closed[end] ? Infinity : lengths[e] + Math.max(0, weights[ends[end]]);
      edges[slot] = e;
      twins[slot] = free[ends[end ^ 1]];
    }
    free[ends[2 * e]]++;
    free[ends[2 * e + 1]]++;
    e++;
  }
}

/** As `costs`, but with these weights in full: one below 0 pays towards the arcs into its vertex. */
export function arcCosts({ size, offsets, edges, lengths, costs }: Network, weights: Float64Array): Float64Array {
  const own = costs.slice();
  for (let v = 0; v < size; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (own[i] < Infinity) own[i] = Math.max(0, lengths[edges[i]] + weights[v]);
    }
  }
  return own;
}

/** The limit on vertices, as usages and a capacity. */
export function verticesAsResource({ isTerminal, mostVertices }: Network): Resource {
  return { usages: Float64Array.from(isTerminal, (isIn) => 1 - isIn), capacity: mostVertices };
}

/** The end by which the arc of a slot enters its row's vertex. */
export function endOf({ edges, ends, targets }: Network, slot: number): number {
  return endAt(ends, edges[slot], targets[slot]) ^ 1;
}

export function deleteVertex(edited: EditableNetwork, { offsets, edges }: Network, v: number): void {
  for (let i = offsets[v]; i < offsets[v + 1]; i++) deleteEdge(edited, edges[i]);
}

/** The classic Steiner problem, which has reductions and a search of its own: no prizes, directions or capacity. */
export function isClassic({ prized, root, capacity }: Network): boolean {
  return prized.length === 0 && root < 0 && capacity === Infinity;
}

export function hasShrunk(before: Network, after: Network, share: number): boolean {
  return after.lengths.length < (1 - share) * before.lengths.length;
}

/** The work of one pass over a network, for `WorkMeter`. */
export function passWork(network: Network): number {
  return 200 + 10 * network.size + 4 * network.targets.length;
}
