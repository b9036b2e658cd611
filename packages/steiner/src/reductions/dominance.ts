// A vertex without a prize can go if another, no dearer and no larger, has all its edges at no greater length: any tree
// can use that one instead. This is the neighbourhood test of El-Kebir and Klau (2014), with lengths and directions.
// Source: docs/mathematics.md#bibliography.
import type { EditableNetwork } from "../network/editable";
import { deleteVertex, type Network } from "../network/network";

/** Around hubs the test is quadratic, so it gives up after this many steps for each arc. */
const MOST_PASSES = 100;

/** Returns the work done. */
export function deleteDominated(network: Network, edited: EditableNetwork): number {
  const { size, offsets, targets, costs, edges, twins, lengths, weights, usages, isTerminal } = network;
  const degree = (v: number): number => offsets[v + 1] - offsets[v];
  const isGone = new Uint8Array(size);
  /** The last round in which a vertex was still a possible replacement. */
  const passed = new Int32Array(size).fill(-1);
  let round = 0;
  let work = 0;

  const mayReplace = (u: number, v: number, isFirst: boolean): boolean =>
    isFirst ? u !== v && !isGone[u] && weights[u] <= weights[v] && usages[u] <= usages[v] : passed[u] === round - 1;

  /** Keeps the replacements that can stand in for one edge of v. False if none is left. */
  const sift = (v: number, slot: number, isFirst: boolean): boolean => {
    const neighbour = targets[slot];
    const needsIn = costs[slot] < Infinity;
    const needsOut = costs[twins[slot]] < Infinity;
    round++;
    let isLeft = mayReplace(neighbour, v, isFirst);
    if (isLeft) passed[neighbour] = round;
    for (let i = offsets[neighbour]; i < offsets[neighbour + 1]; i++) {
      if (!mayReplace(targets[i], v, isFirst) || lengths[edges[i]] > lengths[edges[slot]]) continue;
      if ((needsOut && costs[i] === Infinity) || (needsIn && costs[twins[i]] === Infinity)) continue;
      passed[targets[i]] = round;
      isLeft = true;
    }
    work += 2 * degree(neighbour);
    return isLeft;
  };

  for (let v = 0; v < size; v++) {
    if (isTerminal[v] || weights[v] < 0) continue;
    let rarest = -1;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (!isGone[targets[i]] && (rarest < 0 || degree(targets[i]) < degree(targets[rarest]))) rarest = i;
    }
    let isDominated = rarest >= 0 && work < MOST_PASSES * targets.length && sift(v, rarest, true);
    for (let i = offsets[v]; isDominated && i < offsets[v + 1]; i++) {
      if (i !== rarest && !isGone[targets[i]]) isDominated = sift(v, i, false);
    }
    if (!isDominated) continue;
    isGone[v] = 1;
    deleteVertex(edited, network, v);
  }
  return work + targets.length;
}
