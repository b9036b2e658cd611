// The nearest vertex and short links tests of Polzin and Vahdati Daneshmand. Every tree crosses a cut around a
// terminal. If a whole path to another terminal, through the cut's shortest edge, costs no more than the cut's
// second shortest edge, some cheapest tree uses the shortest. The cuts are the terminal alone and its Voronoi region.
// Source: docs/mathematics.md#bibliography.
import { contract, type EditableNetwork, makeTerminal } from "../network/editable";
import type { Network } from "../network/network";
import type { Layer } from "./nearest-terminals";

class Cut {
  slot = -1;
  shortest = Infinity;
  second = Infinity;

  add(slot: number, length: number): void {
    this.second = Math.min(this.second, Math.max(this.shortest, length));
    if (length >= this.shortest) return;
    this.shortest = length;
    this.slot = slot;
  }
}

export function contractShortLinks(network: Network, [nearest, runnerUp]: Layer[], edited: EditableNetwork): void {
  const { size, offsets, targets, twins, edges, lengths, weights, terminals } = network;
  const { bases, distances } = nearest;
  const cuts: Cut[][] = [];
  for (const terminal of terminals) cuts[terminal] = [new Cut(), new Cut()];
  for (let v = 0; v < size; v++) {
    const [alone, region] = cuts[bases[v]];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (bases[v] === v) alone.add(i, lengths[edges[i]]);
      if (bases[targets[i]] !== bases[v]) region.add(i, lengths[edges[i]]);
    }
  }
  const links: number[] = [];
  // A contraction spoils the cuts of the regions that it touches.
  const touched = new Uint8Array(size);
  for (const terminal of terminals) {
    for (const { slot, shortest, second } of cuts[terminal]) {
      if (touched[terminal]) break;
      const inside = targets[twins[slot]];
      const outside = targets[slot];
      const onward = (bases[outside] === terminal ? runnerUp : nearest).distances[outside];
      if (distances[inside] + weights[inside] + shortest + weights[outside] + onward > second) continue;
      makeTerminal(edited, inside);
      links.push(edges[slot]);
      touched[terminal] = 1;
      touched[bases[outside]] = 1;
    }
  }
  contract(edited, links);
}
