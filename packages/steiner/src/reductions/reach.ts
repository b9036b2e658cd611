import { IndexedHeap } from "@conrbds/core";
import type { Draft } from "../network/draft";
import { type Capacity, deleteVertex, type Network, slotsAsRoom } from "../network/network";

/** The least room that a path from `start` to each vertex takes; `Infinity` if there is none within the room. */
function loadsFrom(
  { size, offsets, targets, costs, twins }: Network,
  { loads, room }: Capacity,
  start: number,
): Float64Array {
  const taken = new Float64Array(size).fill(Infinity);
  const heap = new IndexedHeap(size);
  taken[start] = 0;
  for (heap.push(start, 0); heap.size > 0; ) {
    const v = heap.pop();
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const next = targets[i];
      if (taken[next] < Infinity || costs[twins[i]] === Infinity || taken[v] + loads[next] > room) continue;
      taken[next] = taken[v] + loads[next];
      heap.push(next, taken[next]);
    }
  }
  return taken;
}

/** Deletes what no tree within the room can reach, and marks the rest. `undefined` if a terminal is out of reach. */
function deleteBeyond(network: Network, capacity: Capacity, draft: Draft): Uint8Array | undefined {
  const { size, root, terminals, isTerminal } = network;
  const taken = terminals.length > 0 ? loadsFrom(network, capacity, root < 0 ? terminals[0] : root) : capacity.loads;
  const isLeft = new Uint8Array(size);
  for (let v = 0; v < size; v++) {
    if (taken[v] <= capacity.room && taken[v] < Infinity) isLeft[v] = 1;
    else if (isTerminal[v]) return undefined;
    else deleteVertex(draft, network, v);
  }
  return isLeft;
}

/** Deletes what no tree within the limits can reach. False if that is a terminal. */
export function deleteOutOfReach(network: Network, draft: Draft): boolean {
  const { size, loads, room, slots } = network;
  const isLeft = deleteBeyond(network, network, draft);
  if (!isLeft) return false;
  if (slots < Infinity) return deleteBeyond(network, slotsAsRoom(network), draft) !== undefined;
  if (room < Infinity && loads.reduce((load, own, v) => load + own * isLeft[v], 0) <= room) {
    // All that is left fits, which allows more reductions. What is gone must still not fit.
    for (let v = 0; v < size; v++) if (!isLeft[v]) draft.contents[v] = undefined;
    draft.room = Infinity;
    draft.loads.fill(0);
  }
  return true;
}
