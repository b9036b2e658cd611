// Deletes only what no tree within the limit holds, for callers that need all such trees and not just a best one.

import type { Steps } from "@conrbds/core";
import { ascendAtBestPrice, release } from "../bounds/priced-dual";
import { firstPrices, type Prices } from "../bounds/prices";
import { costsOfHolding } from "../bounds/reduced-costs";
import type { Context } from "../context";
import { countEdges, type Draft, draftOf, isOverfull } from "../network/draft";
import { buildNetwork, deleteVertex, passWork } from "../network/network";
import { listOrigin } from "../network/origin";
import { deleteOutOfReach } from "../reductions/reach";
import { pickRoots } from "./probe";

const PRICES = 6;
/** Another round is worth its cost while one keeps less than this share of the edges. */
const WORTH_REPEATING = 0.9;

/** The input's vertices that are left. */
export function* narrow(start: Draft, context: Context): Steps<number[]> {
  const { meter, incumbent } = context;
  let network = buildNetwork(start);
  let prices: Prices | undefined;
  for (let isLast = false; !isLast && !meter.exhausted(); ) {
    const reachable = draftOf(network);
    if (isOverfull(network) || !deleteOutOfReach(network, reachable)) return [];
    if (countEdges(reachable) < network.lengths.length || reachable.room !== network.room)
      network = buildNetwork(reachable);
    prices ??= firstPrices(network, context.magnitude);
    const dual = yield* ascendAtBestPrice(
      network,
      { root: pickRoots(network, 1, context)[0] },
      prices,
      PRICES,
      context,
    );
    const slack = incumbent.limitIn(network) - dual.base;
    const costs = costsOfHolding(network, dual, slack);
    release(dual, context);
    if (network.terminals.some((terminal) => costs[terminal] > slack)) return [];
    const draft = draftOf(network);
    for (let v = 0; v < network.size; v++) if (costs[v] > slack) deleteVertex(draft, network, v);
    isLast = countEdges(draft) >= WORTH_REPEATING * network.lengths.length;
    meter.spend(3 * passWork(network));
    network = buildNetwork(draft);
  }
  return [...listOrigin(network.fixed), ...network.contents.flatMap(listOrigin)].map((part) => ~part);
}
