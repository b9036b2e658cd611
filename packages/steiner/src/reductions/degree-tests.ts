// A leaf that gains nothing is useless. One that gains, or is a terminal, goes wherever its neighbour goes. A vertex
// with two edges that gains nothing as a leaf is a path, used whole or not at all.
import { absorb, across, type Draft, deleteEdge, endAt, takesNoRoom } from "../network/draft";
import type { Incumbent } from "../network/incumbent";
import type { Network } from "../network/network";

/** Lets `edge` stand for itself, v and `other`. */
function bypass(draft: Draft, v: number, edge: number, other: number): void {
  const { ends, closed, lengths, origins } = draft;
  const end = endAt(ends, edge, v);
  const otherEnd = endAt(ends, other, v);
  ends[end] = ends[otherEnd ^ 1];
  closed[end] |= closed[otherEnd ^ 1];
  closed[end ^ 1] |= closed[otherEnd];
  lengths[edge] += lengths[other] + draft.weights[v];
  origins[edge] = [origins[edge], [draft.contents[v], origins[other]]];
  deleteEdge(draft, other);
}

/** The draft may lack edges of the network, but the root must still reach every vertex that has one. */
export function applyDegreeTests(network: Network, draft: Draft, incumbent: Incumbent): void {
  const { offsets, size } = network;
  const { ends, closed, lengths, weights, isTerminal } = draft;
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
    if (terminalCount === 0) incumbent.offerAlone(draft, v);
    const slot = liveSlot(offsets[v]);
    const edge = edges[slot];
    const near = across(ends, edge, v);
    if (degrees[v] === 2) {
      const otherSlot = liveSlot(slot + 1);
      const other = edges[otherSlot];
      if (!takesNoRoom(draft, v) || weights[v] + Math.min(lengths[edge], lengths[other]) < 0) continue;
      if (across(ends, other, v) !== near) {
        bypass(draft, v, edge, other);
        edges[twins[otherSlot]] = edge;
        twins[twins[otherSlot]] = twins[slot];
        twins[twins[slot]] = twins[otherSlot];
        degrees[v] = 0;
        continue;
      }
      deleteEdge(draft, other);
      deleteEdge(draft, edge);
    } else if (isTerminal[v]) {
      terminalCount -= isTerminal[near];
      absorb(draft, near, v, edge);
    } else if (closed[endAt(ends, edge, v)] || weights[v] + lengths[edge] >= 0) deleteEdge(draft, edge);
    else if (takesNoRoom(draft, v)) absorb(draft, near, v, edge);
    else continue;
    degrees[near] -= degrees[v];
    degrees[v] = 0;
    open.push(near);
  }
}
