import { ShortestPaths } from "@conrbds/core/internal";
import type { EditableNetwork } from "../network/editable";
import { deleteVertex, type Network, type Resource, verticesAsResource } from "../network/network";

/** The least capacity that a path from `start` to each vertex takes; `Infinity` if there is none within the capacity. */
function usagesFrom(network: Network, { usages, capacity }: Resource, start: number): Float64Array {
  const { size, targets, costs, twins } = network;
  const lengths = new Float64Array(costs.length);
  for (let i = 0; i < costs.length; i++) lengths[i] = costs[twins[i]] === Infinity ? Infinity : usages[targets[i]];
  const taken = new Float64Array(size).fill(Infinity);
  taken[start] = 0;
  return new ShortestPaths().run(network, taken, { lengths, limit: capacity });
}

/** Deletes what no tree within the capacity can reach, and marks the rest. `undefined` if a terminal is out of reach. */
function deleteBeyond(network: Network, resource: Resource, edited: EditableNetwork): Uint8Array | undefined {
  const { size, root, terminals, isTerminal } = network;
  const taken = terminals.length > 0 ? usagesFrom(network, resource, root < 0 ? terminals[0] : root) : resource.usages;
  const isLeft = new Uint8Array(size);
  for (let v = 0; v < size; v++) {
    if (taken[v] <= resource.capacity && taken[v] < Infinity) isLeft[v] = 1;
    else if (isTerminal[v]) return undefined;
    else deleteVertex(edited, network, v);
  }
  return isLeft;
}

/** Deletes what no tree within the limits can reach. False if that is a terminal. */
export function deleteOutOfReach(network: Network, edited: EditableNetwork): boolean {
  const { size, usages, capacity, mostVertices } = network;
  const isLeft = deleteBeyond(network, network, edited);
  if (!isLeft) return false;
  if (mostVertices < Infinity) return deleteBeyond(network, verticesAsResource(network), edited) !== undefined;
  if (capacity < Infinity && usages.reduce((usage, own, v) => usage + own * isLeft[v], 0) <= capacity) {
    // All that is left fits, which allows more reductions. What is gone must still not fit.
    for (let v = 0; v < size; v++) if (!isLeft[v]) edited.contents[v] = undefined;
    edited.capacity = Infinity;
    edited.usages.fill(0);
  }
  return true;
}
