// Every reduction keeps at least one cheapest tree, or offers it. Trees of one vertex are offered before each step, so
// a reduction need only keep those with an edge.
import type { Steps } from "@conrbds/core";
import type { Context, Technique } from "../context";
import { countEdges, type Draft, draftOf, isOverfull } from "../network/draft";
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

function offerSingles(draft: Draft, { incumbent }: Context): void {
  const { isTerminal } = draft;
  const first = isTerminal.indexOf(1);
  if (first < 0) for (let v = 0; v < isTerminal.length; v++) incumbent.offerAlone(draft, v);
  else if (first === isTerminal.lastIndexOf(1)) incumbent.offerAlone(draft, first);
}

/** Applies the quick tests to a draft, which it uses up. `undefined` when nothing is left to search. */
export function settle(start: Draft, context: Context): Network | undefined {
  const { meter, incumbent, off } = context;
  for (let draft = start, isLast = false; !isOverfull(draft); ) {
    offerSingles(draft, context);
    const network = buildNetwork(draft);
    meter.spend(4 * draft.lengths.length + passWork(network));
    if (network.terminals.length <= 1 && network.prized.length === 0) break;
    if (isLast) return network;
    draft = draftOf(network);
    if (!deleteOutOfReach(network, draft)) break;
    if (!off.has("degrees")) applyDegreeTests(network, draft, incumbent);
    offerSingles(draft, context);
    if (!off.has("contraction")) contractSureEdges(draft);
    const left = countEdges(draft);
    if (left === network.lengths.length && draft.room === network.room) return left > 0 ? network : undefined;
    isLast = left > (1 - WORTH_A_ROUND) * network.lengths.length && draft.room === network.room;
  }
  return undefined;
}

interface Reduction {
  name: Technique;
  applies(network: Network): boolean;
  /** Returns its work, in passes over the network. */
  run(network: Network, draft: Draft): number;
}

const REDUCTIONS: Reduction[] = [
  {
    name: "dominance",
    applies: (network) => !isClassic(network),
    run: (network, draft) => deleteDominated(network, draft) / passWork(network),
  },
  {
    name: "special-distance",
    applies: isClassic,
    run(network, draft) {
      deleteBySpecialDistance(network, nearestTerminals(network, 3), draft);
      return 6;
    },
  },
  {
    name: "detours",
    applies: ({ room }) => room === Infinity,
    run(network, draft) {
      deleteByDetour(network, draft);
      return 3;
    },
  },
  {
    name: "short-links",
    applies: isClassic,
    run(network, draft) {
      contractShortLinks(network, nearestTerminals(network, 2), draft);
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
      const draft = draftOf(network);
      const work = run(network, draft) * passWork(network);
      const hasChanged = countEdges(draft) < network.lengths.length || draft.root >= 0;
      if (hasChanged) network = settle(draft, context);
      if (meter.spend(work)) yield;
      if (!network || meter.exhausted()) return network;
    }
    if (!hasShrunk(before, network, WORTH_A_ROUND)) return network;
  }
}
