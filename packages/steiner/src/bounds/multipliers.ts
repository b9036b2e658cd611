// Lagrangian multipliers take the place of limits. A tree that fits pays at most multiplier · capacity, which
// is refunded, and likewise for its vertices. So every multiplier gives a bound, and a search finds a good one.
import type { Network } from "../network/network";
import { PatternSearch } from "./pattern-search";

/** For each unit of usage, and for each vertex that is no terminal. */
interface Multipliers {
  usage: number;
  vertex: number;
}

/** A network's weights at a multiplier. */
export interface RelaxedWeights {
  weights: Float64Array;
  refund: number;
}

/** Usages are rounded down to this many binary digits of the capacity. Each further one is one less for the multiplier. */
const USAGE_DIGITS = 24;
/** The first step of the share that vertices bear: from half and half, and from a share that was best nearby. */
const COLD_SHARE_STEP = 0.25;
const WARM_SHARE_STEP = 0.08;

/** Multipliers are multiples of a power of two, and usages are short, so that sums stay exact. */
export function relaxLimits(network: Network, wanted: Multipliers, magnitude: number): RelaxedWeights {
  const { weights, usages, isTerminal, capacity, mostVertices } = network;
  if (capacity === Infinity) return { weights, refund: 0 };
  const unit = 2 ** Math.max(0, Math.ceil(Math.log2(capacity + 1)) - USAGE_DIGITS);
  const units = Math.floor(capacity / unit);
  const vertices = mostVertices < Infinity ? mostVertices : 0;
  const spare = (Number.MAX_SAFE_INTEGER - magnitude) / (mostVertices < Infinity ? 4 : 2);
  const most = [Math.min(wanted.usage * unit, spare / (units + 1)), Math.min(wanted.vertex, spare / (vertices + 1))];
  const tick = Math.min(1, 2 ** (Math.ceil(Math.log2(1 + magnitude + most[0] * units + most[1] * vertices)) - 52));
  const [perUnit, perVertex] = most.map((multiplier) => Math.max(0, Math.floor(multiplier / tick) * tick));
  const relaxed = new Float64Array(weights.length);
  for (let v = 0; v < relaxed.length; v++) {
    if (!isTerminal[v]) relaxed[v] = weights[v] + perUnit * Math.floor(usages[v] / unit) + perVertex;
  }
  return { weights: relaxed, refund: perUnit * units + perVertex * vertices };
}

/** Walks the level of the multipliers and, under two limits, by turns the share of it that vertices bear. */
export class MultiplierSearch {
  private movesShare = false;

  constructor(
    private readonly level: PatternSearch,
    private readonly split?: { share: PatternSearch; usagePerVertex: number },
  ) {}

  get walks(): number {
    return this.split ? 2 : 1;
  }

  get best(): Multipliers {
    return this.at(this.level.best, this.split?.share.best);
  }

  next(): Multipliers {
    const { level, split, movesShare } = this;
    return movesShare ? this.at(level.best, split?.share.next()) : this.at(level.next(), split?.share.best);
  }

  /** How the multiplier from `next` did. */
  learn(isBetter: boolean): void {
    const { level, split, movesShare } = this;
    (split && movesShare ? split.share : level).learn(isBetter);
    this.movesShare = split !== undefined && !movesShare;
  }

  /** As `PatternSearch.restart`. */
  restart(step: number): MultiplierSearch {
    const { level, split } = this;
    if (!split) return new MultiplierSearch(level.restart(step));
    const share = new PatternSearch(Math.min(1, split.share.best), -WARM_SHARE_STEP);
    return new MultiplierSearch(level.restart(step), { ...split, share });
  }

  private at(level: number, wantedShare = 0): Multipliers {
    const share = Math.min(1, wantedShare);
    return { usage: level * (1 - share), vertex: level * share * (this.split?.usagePerVertex ?? 0) };
  }
}

/** Starts where the prizes would just fill the capacity, if they needed no tree. Two limits count half each. */
export function firstMultipliers(
  { prized, weights, usages, capacity, mostVertices }: Network,
  magnitude: number,
): MultiplierSearch {
  const usagePerVertex = (capacity + 1) / (mostVertices + 1);
  const usageOf = (v: number): number => (mostVertices < Infinity ? (usages[v] + usagePerVertex) / 2 : usages[v]);
  const ratio = (v: number): number => -weights[v] / usageOf(v);
  let multiplier = 0;
  let left = capacity;
  for (const v of capacity < Infinity ? prized.filter((u) => usageOf(u) > 0).sort((a, b) => ratio(b) - ratio(a)) : []) {
    multiplier = ratio(v);
    left -= usageOf(v);
    if (left < 0) break;
  }
  const level = new PatternSearch(multiplier, -0.3 * (multiplier || magnitude / (capacity + 1) / weights.length));
  return new MultiplierSearch(
    level,
    mostVertices < Infinity ? { share: new PatternSearch(0.5, -COLD_SHARE_STEP), usagePerVertex } : undefined,
  );
}
