// The send-and-split recurrence over sets of terminals, smallest sets first, holding only the subtrees that survive
// the pruning in subtree-growth.ts. Exact; 3^terminals steps at worst, and far fewer when the bound is close.
// Source: docs/mathematics.md#bibliography.
import type { Steps, WorkMeter } from "@conrbds/core";
import { DualAscent } from "../../bounds/dual-ascent";
import type { Attempt } from "../../bounds/lagrangian-dual";
import { distancesFromRoot } from "../../bounds/reduced-costs";
import type { Context } from "../../context";
import type { Network } from "../../network/network";
import { Forest, LabelList, Level } from "./labels";
import { type Moats, SubtreeGrowth } from "./subtree-growth";
import { TerminalSets, withLength } from "./terminal-sets";

/** Collects the cheapest merge for each set and vertex. Vertices must be taken one after another. */
class Merger {
  readonly seeds = new LabelList();
  readonly sets: TerminalSets;
  private readonly union: Int32Array;
  /** For each set, its latest seed plus one. */
  private latest = new Int32Array(64);

  constructor(width: number) {
    this.sets = new TerminalSets(width);
    this.union = new Int32Array(width);
  }

  get bytes(): number {
    return this.seeds.bytes + this.sets.bytes + this.latest.byteLength;
  }

  addTerminal(terminal: number, v: number): void {
    this.union.fill(0)[terminal >> 5] = 1 << terminal;
    this.seeds.add(this.sets.add(this.union), v, 0, -1, 0);
  }

  /** Merges one label with the disjoint labels of `others` at v, from `start` on. Returns the work done. */
  merge(v: number, level: Level, label: number, others: Level, start: number, slack: number): number {
    const { union, seeds } = this;
    const { words, excesses, subtrees } = others;
    const subtree = level.subtrees[label];
    const width = union.length;
    const own = level.excesses[label];
    const firstWord = level.words[label * width];
    const end = others.offsets[v + 1];
    let merges = 0;
    let other = start;
    for (; other < end && own + excesses[other] <= slack; other++) {
      if (firstWord & words[other * width]) continue;
      let w = 0;
      for (; w < width && !(level.words[label * width + w] & words[other * width + w]); w++) {
        union[w] = level.words[label * width + w] | words[other * width + w];
      }
      if (w < width) continue;
      merges++;
      const set = this.sets.add(union);
      this.latest = withLength(this.latest, set + 1);
      const seed = this.latest[set] - 1;
      const excess = own + excesses[other];
      if (seed < 0 || seeds.fields[4 * seed + 1] !== v)
        this.latest[set] = seeds.add(set, v, excess, subtree, subtrees[other]) + 1;
      else if (excess < seeds.excesses[seed]) seeds.improve(seed, excess, subtree, subtrees[other]);
    }
    return 5 + other - start + 20 * merges;
  }
}

function* growMoats(network: Network, { root, guide }: Attempt, meter: WorkMeter): Steps<Moats> {
  const { size, terminals, costs } = network;
  const places = new Int32Array(size);
  const prizes = new Float64Array(size);
  terminals.forEach((terminal, j) => {
    places[terminal] = j;
    prizes[terminal] = Infinity;
  });
  const depths = new Float64Array(size * terminals.length);
  const onMoat = (owner: number, v: number, charge: number): void => {
    depths[v * terminals.length + places[owner]] += charge;
  };
  const ascent = new DualAscent();
  yield* ascent.run({ graph: network, costs, prizes, root, guide, onMoat }, meter);
  return { total: ascent.total, depths, fromRoot: distancesFromRoot(network, ascent.reduced, root) };
}

/** True when the network has no tree cheaper than the incumbent has become; false when a limit came first. */
export function* searchSubsets(network: Network, attempt: Attempt, context: Context): Steps<boolean> {
  const { root } = attempt;
  const { meter, incumbent, memoryLimit } = context;
  const { size: vertexCount, terminals } = network;
  let held = 24 * vertexCount * terminals.length;
  if (held > memoryLimit) return false;
  const moats = yield* growMoats(network, attempt, meter);
  const forest = new Forest();
  const growth = new SubtreeGrowth(network, moats, forest);
  const width = (terminals.length + 31) >> 5;
  const levels: Level[] = [];
  for (let size = 1; size < terminals.length; size++) {
    const merger = new Merger(width);
    const survivors = new LabelList();
    // A list that doubles needs three times its room for a moment.
    const mustStop = (): boolean =>
      meter.exhausted() || held + 3 * (merger.bytes + survivors.bytes + forest.parts.byteLength) > memoryLimit;
    for (let j = 0; size === 1 && j < terminals.length; j++)
      if (terminals[j] !== root) merger.addTerminal(j, terminals[j]);
    for (let v = 0; v < vertexCount; v++) {
      const slack = incumbent.limitIn(network) - moats.total - moats.fromRoot[v];
      for (let part = 1; 2 * part <= size; part++) {
        const level = levels[part];
        const others = levels[size - part];
        if (others.offsets[v] === others.offsets[v + 1]) continue;
        for (let label = level.offsets[v]; label < level.offsets[v + 1]; label++) {
          const start = level === others ? label + 1 : others.offsets[v];
          if (!meter.spend(merger.merge(v, level, label, others, start, slack))) continue;
          yield;
          if (mustStop()) return false;
        }
      }
    }
    const { seeds, sets } = merger;
    const { offsets, order } = seeds.groupBy(0, sets.count);
    growth.work += vertexCount * size;
    for (let set = 0; set < sets.count; set++) {
      const slack = incumbent.limitIn(network) - moats.total;
      growth.grow(sets, seeds, order.subarray(offsets[set], offsets[set + 1]), slack, survivors);
      const pause = meter.spend(growth.work);
      growth.work = 0;
      if (!pause) continue;
      yield;
      if (mustStop()) return false;
    }
    levels[size] = new Level(survivors, sets, forest, vertexCount);
    held += levels[size].bytes;
    meter.spend(50 * survivors.count);
  }
  const { offsets, subtrees } = levels[terminals.length - 1];
  if (offsets[root] < offsets[root + 1]) incumbent.offerEdges(network, forest.edgesOf(subtrees[offsets[root]]));
  return true;
}
