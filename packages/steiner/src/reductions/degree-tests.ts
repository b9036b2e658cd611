// A leaf that gains nothing is useless. One that gains, or is a terminal, goes wherever its neighbour goes. A vertex
// with two edges that gains nothing as a leaf is a path, used whole or not at all.
import { absorb, across, deleteEdge, type EditableNetwork, endAt, usesNothing } from "../network/editable";
import type { Incumbent } from "../network/incumbent";
import type { Network } from "../network/network";

/** Lets `edge` stand for itself, v and `other`. */
function bypass(edited: EditableNetwork, v: number, edge: number, other: number): void {
  const { ends, closed, lengths, origins } = edited;
  const end = endAt(ends, edge, v);
  const otherEnd = endAt(ends, other, v);
  ends[end] = ends[otherEnd ^ 1];
  closed[end] |= closed[otherEnd ^ 1];
  closed[end ^ 1] |= closed[otherEnd];
  lengths[edge] += lengths[other] + edited.weights[v];
  origins[edge] = [origins[edge], [edited.contents[v], origins[other]]];
  deleteEdge(edited, other);
}

/** The edited network may lack edges of the network, but the root must still reach every vertex that has one. */
export function applyDegreeTests(network: Network, edited: EditableNetwork, incumbent: Incumbent): void {
  const { offsets, size } = network;
  const { ends, closed, lengths, weights, isTerminal } = edited;
  const edges = network.edges.slice();
  const twins = network.twins.slice();
  const degrees = new Int32Array(size);
  const open: number[] = [];
  for (let v = 0; v < size; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) if (ends[2 * edges[i]] >= 0) degrees[v]++;
    if (degrees[v] <= 2) open.push(v);
  }
  const liveSlot = (from: number): number => {
    let slot = from;
    while (ends[2 * edges[slot]] < 0) slot++;
    return slot;
  };
  let terminalCount = network.terminals.length;
  for (const v of open) {
    if (degrees[v] === 0 || degrees[v] > (isTerminal[v] ? 1 : 2) || (isTerminal[v] && terminalCount === 1)) continue;
    if (terminalCount === 0) incumbent.offerAlone(edited, v);
    const slot = liveSlot(offsets[v]);
    const edge = edges[slot];
    const near = across(ends, edge, v);
    if (degrees[v] === 2) {
      const otherSlot = liveSlot(slot + 1);
      const other = edges[otherSlot];
      if (!usesNothing(edited, v) || weights[v] + Math.min(lengths[edge], lengths[other]) < 0) continue;
      if (across(ends, other, v) !== near) {
        bypass(edited, v, edge, other);
        edges[twins[otherSlot]] = edge;
        twins[twins[otherSlot]] = twins[slot];
        twins[twins[slot]] = twins[otherSlot];
        degrees[v] = 0;
        continue;
      }
      deleteEdge(edited, other);
      deleteEdge(edited, edge);
    } else if (isTerminal[v]) {
      terminalCount -= isTerminal[near];
      absorb(edited, near, v, edge);
    } else if (closed[endAt(ends, edge, v)] || weights[v] + lengths[edge] >= 0) deleteEdge(edited, edge);
    else if (usesNothing(edited, v)) absorb(edited, near, v, edge);
    else continue;
    degrees[near] -= degrees[v];
    degrees[v] = 0;
    open.push(near);
  }
}
