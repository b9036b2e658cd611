// An arc can go when a path between its ends is no dearer. Prizes on the path count for nothing, since the tree may hold
// them already. Ties count, so each search skips what earlier ones have deleted.
import { IndexedHeap } from "@conrbds/core";
import { closeEnd, deleteEdge, type EditableNetwork } from "../network/editable";
import { endOf, type Network } from "../network/network";

/** A longer search finds few more detours. */
const ARCS_PER_SEARCH = 120;

/** Only where capacity is unlimited, since a detour takes more of it. */
export function deleteByDetour(network: Network, edited: EditableNetwork): void {
  const { size, offsets, targets, edges, twins, lengths, root } = network;
  const costs = network.costs.slice();
  for (let i = 0; i < costs.length; i++) if (edited.ends[2 * edges[i]] < 0) costs[i] = Infinity;
  const heap = new IndexedHeap(size);
  const distances = new Float64Array(size).fill(Infinity);
  /** The slot of the arc from a vertex straight to the present head. */
  const direct = new Int32Array(size).fill(-1);
  const reached: number[] = [];
  const reach = (v: number, distance: number): void => {
    if (distances[v] === Infinity) reached.push(v);
    distances[v] = distance;
    heap.push(v, distance);
  };
  const remove = (slot: number): void => {
    costs[slot] = Infinity;
    if (root >= 0) closeEnd(edited, endOf(network, slot));
    else {
      costs[twins[slot]] = Infinity;
      deleteEdge(edited, edges[slot]);
    }
  };
  for (let head = 0; head < size; head++) {
    let longest = 0;
    for (let i = offsets[head]; i < offsets[head + 1]; i++) {
      if (costs[i] === Infinity) continue;
      direct[targets[i]] = i;
      reach(targets[i], lengths[edges[i]]);
      longest = Math.max(longest, lengths[edges[i]]);
    }
    for (let allowed = ARCS_PER_SEARCH + 4 * reached.length; allowed > 0 && heap.size > 0; ) {
      const v = heap.pop();
      direct[v] = -1;
      if (distances[v] + network.weights[v] > longest) continue;
      const end = Math.min(offsets[v + 1], offsets[v] + allowed);
      allowed -= end - offsets[v];
      for (let i = offsets[v]; i < end; i++) {
        const tail = targets[i];
        const distance = distances[v] + costs[i];
        if (distance > longest || distance > distances[tail] || tail === head) continue;
        if (direct[tail] >= 0) remove(direct[tail]);
        if (distance < distances[tail]) reach(tail, distance);
      }
    }
    heap.clear();
    for (const v of reached) {
      distances[v] = Infinity;
      direct[v] = -1;
    }
    reached.length = 0;
  }
}
