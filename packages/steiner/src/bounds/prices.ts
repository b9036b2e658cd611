// Prices take the place of limits: a tree that fits pays no more for its load than the price of the whole room, which
// is refunded, and likewise for its vertices. So every price gives a bound, and a search finds a good one.
import type { Network } from "../network/network";
import { PriceWalk } from "./price-walk";

/** For each unit of load, and for each vertex that is no terminal. */
interface Price {
  load: number;
  vertex: number;
}

/** A network's weights at a price. */
export interface Priced {
  weights: Float64Array;
  refund: number;
}

/** Loads are rounded down to this many binary digits of the room. Each further digit would be one less for the price. */
const LOAD_DIGITS = 24;
/** The first step of the share that vertices bear: from half and half, and from a share that was best nearby. */
const COLD_SHARE_STEP = 0.25;
const WARM_SHARE_STEP = 0.08;

/** Prices are multiples of a power of two, and loads are short, so that sums stay exact. */
export function priceNetwork(network: Network, wanted: Price, magnitude: number): Priced {
  const { weights, loads, isTerminal, room, slots } = network;
  if (room === Infinity) return { weights, refund: 0 };
  const unit = 2 ** Math.max(0, Math.ceil(Math.log2(room + 1)) - LOAD_DIGITS);
  const units = Math.floor(room / unit);
  const vertices = slots < Infinity ? slots : 0;
  const spare = (Number.MAX_SAFE_INTEGER - magnitude) / (slots < Infinity ? 4 : 2);
  const most = [Math.min(wanted.load * unit, spare / (units + 1)), Math.min(wanted.vertex, spare / (vertices + 1))];
  const tick = Math.min(1, 2 ** (Math.ceil(Math.log2(1 + magnitude + most[0] * units + most[1] * vertices)) - 52));
  const [perUnit, perVertex] = most.map((price) => Math.max(0, Math.floor(price / tick) * tick));
  const priced = new Float64Array(weights.length);
  for (let v = 0; v < priced.length; v++) {
    if (!isTerminal[v]) priced[v] = weights[v] + perUnit * Math.floor(loads[v] / unit) + perVertex;
  }
  return { weights: priced, refund: perUnit * units + perVertex * vertices };
}

/** Walks the level of the prices and, under two limits, by turns the share of it that vertices bear. */
export class Prices {
  private movesShare = false;

  constructor(
    private readonly level: PriceWalk,
    private readonly split?: { share: PriceWalk; loadPerVertex: number },
  ) {}

  get walks(): number {
    return this.split ? 2 : 1;
  }

  get best(): Price {
    return this.at(this.level.price, this.split?.share.price);
  }

  next(): Price {
    const { level, split, movesShare } = this;
    return movesShare ? this.at(level.price, split?.share.next()) : this.at(level.next(), split?.share.price);
  }

  /** How the price from `next` did. */
  learn(isBetter: boolean): void {
    const { level, split, movesShare } = this;
    (split && movesShare ? split.share : level).learn(isBetter);
    this.movesShare = split !== undefined && !movesShare;
  }

  /** As `PriceWalk.restart`. */
  restart(step: number): Prices {
    const { level, split } = this;
    if (!split) return new Prices(level.restart(step));
    const share = new PriceWalk(Math.min(1, split.share.price), -WARM_SHARE_STEP);
    return new Prices(level.restart(step), { ...split, share });
  }

  private at(level: number, wantedShare = 0): Price {
    const share = Math.min(1, wantedShare);
    return { load: level * (1 - share), vertex: level * share * (this.split?.loadPerVertex ?? 0) };
  }
}

/** Starts where the prizes would just fill the room, if they needed no tree. Two limits count half each. */
export function firstPrices({ prized, weights, loads, room, slots }: Network, magnitude: number): Prices {
  const loadPerVertex = (room + 1) / (slots + 1);
  const loadOf = (v: number): number => (slots < Infinity ? (loads[v] + loadPerVertex) / 2 : loads[v]);
  const ratio = (v: number): number => -weights[v] / loadOf(v);
  let price = 0;
  let left = room;
  for (const v of room < Infinity ? prized.filter((u) => loadOf(u) > 0).sort((a, b) => ratio(b) - ratio(a)) : []) {
    price = ratio(v);
    left -= loadOf(v);
    if (left < 0) break;
  }
  const level = new PriceWalk(price, -0.3 * (price || magnitude / (room + 1) / weights.length));
  return new Prices(
    level,
    slots < Infinity ? { share: new PriceWalk(0.5, -COLD_SHARE_STEP), loadPerVertex } : undefined,
  );
}
