// Every reduction keeps at least one cheapest tree, or offers it. Trees of one vertex are offered before each step, so
// a reduction need only keep those with an edge.
import type { Steps } from "@conrbds/core";
import type { Context, Technique } from "../context";
import { countEdges, type EditableNetwork, editableCopy, isOverfull } from "../network/editable";
import { buildNetwork, hasShrunk, isClassic, type Network, passWork } from "../network/network";
import { contractSureEdges } from "./contraction";
import { applyDegreeTests } from "./degree-tests";
import { deleteByDetour } from "./detours";
import { deleteDominated } from "./dominance";
import { nearestTerminals } from "./nearest-terminals";
import { deleteOutOfReach } from "./reach";
import { contractShortLinks } from "./short-links";
import { deleteBySpecialDistance } from "./special-distance";

/** Tests are repeated while a round removes this share of the edges. */
const WORTH_A_ROUND = 0.02;

function offerSingles(edited: EditableNetwork, { incumbent }: Context): void {
  const { isTerminal } = edited;
  const first = isTerminal.indexOf(1);
  if (first < 0) for (let v = 0; v < isTerminal.length; v++) incumbent.offerAlone(edited, v);
  else if (first === isTerminal.lastIndexOf(1)) incumbent.offerAlone(edited, first);
}

/** Applies the quick tests to an editable network, which it uses up. `undefined` when nothing is left to search. */
export function settle(start: EditableNetwork, context: Context): Network | undefined {
  const { meter, incumbent, off } = context;
  for (let edited = start, isLast = false; !isOverfull(edited); ) {
    offerSingles(edited, context);
    const network = buildNetwork(edited);
    meter.spend(4 * edited.lengths.length + passWork(network));
    if (network.terminals.length <= 1 && network.prized.length === 0) break;
    if (isLast) return network;
    edited = editableCopy(network);
    if (!deleteOutOfReach(network, edited)) break;
    if (!off.has("degrees")) applyDegreeTests(network, edited, incumbent);
    offerSingles(edited, context);
    if (!off.has("contraction")) contractSureEdges(edited);
    const left = countEdges(edited);
    if (left === network.lengths.length && edited.capacity === network.capacity) return left > 0 ? network : undefined;
    isLast = left > (1 - WORTH_A_ROUND) * network.lengths.length && edited.capacity === network.capacity;
  }
  return undefined;
}

interface Reduction {
  name: Technique;
  applies(network: Network): boolean;
  /** Returns its work, in passes over the network. */
  run(network: Network, edited: EditableNetwork): number;
}

const REDUCTIONS: Reduction[] = [
  {
    name: "dominance",
    applies: (network) => !isClassic(network),
    run: (network, edited) => deleteDominated(network, edited) / passWork(network),
  },
  {
    name: "special-distance",
    applies: isClassic,
    run(network, edited) {
      deleteBySpecialDistance(network, nearestTerminals(network, 3), edited);
      return 6;
    },
  },
  {
    name: "detours",
    applies: ({ capacity }) => capacity === Infinity,
    run(network, edited) {
      deleteByDetour(network, edited);
      return 3;
    },
  },
  {
    name: "short-links",
    applies: isClassic,
    run(network, edited) {
      contractShortLinks(network, nearestTerminals(network, 2), edited);
      return 4;
    },
  },
];

/** Applies the dearer tests that need no bound, while they pay. */
export function* reduce(start: Network, context: Context): Steps<Network | undefined> {
  const { meter, off } = context;
  let network: Network | undefined = start;
  for (let before = start; ; before = network) {
    for (const { name, applies, run } of REDUCTIONS) {
      if (off.has(name) || !applies(network)) continue;
      const edited = editableCopy(network);
      const work = run(network, edited) * passWork(network);
      const hasChanged = countEdges(edited) < network.lengths.length || edited.root >= 0;
      if (hasChanged) network = settle(edited, context);
      if (meter.spend(work)) yield;
      if (!network || meter.exhausted()) return network;
    }
    if (!hasShrunk(before, network, WORTH_A_ROUND)) return network;
  }
}
