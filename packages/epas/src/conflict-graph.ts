// Step 1 (Definition 5). Two reds conflict when the blues that they share weigh more than εt / C(k, 2). The paper asks
// for at least εt / k², but Lemma 11 sums over C(k, 2) pairs only, so this sparser graph is enough.

import {
  type Adjacency,
  type Instance,
  OutOfReachError,
  PairList,
  type Steps,
  transpose,
  type WorkMeter,
} from "@conrbds/core";
import { checkInstance } from "@conrbds/core/internal";

export interface Accuracy {
  k: number;
  t: number;
  epsilon: number;
}

export interface ConflictGraph extends Adjacency {
  /** Δ, as measured. */
  maxDegree: number;
}

const MOST_EDGES = 2e7;
const QUICK_WORK = 3e5;

/**
 * Infinity when k < 2, since then no two reds are chosen together. Rounded down, the safe side.
 * @internal
 */
export function conflictThreshold({ k, t, epsilon }: Accuracy): number {
  return k < 2 ? Infinity : ((epsilon * t) / ((k * (k - 1)) / 2)) * (1 - 1e-12);
}

/** Lemma 6: Δ is at most this in a K_{d,d}-free instance where no red covers t, for unit weights and t ≥ k²d/ε. */
export function conflictDegreeBound({ k, epsilon }: Omit<Accuracy, "t">, d: number): number {
  return d < 2 ? 0 : (d - 1) * ((Math.E * k * k) / epsilon) ** d;
}

/** Lists the conflicts of one red at a time. */
class Overlaps {
  /** The blues of positive weight, for the reds that cover enough to have a conflict. */
  private readonly cover: Adjacency;
  private readonly holders: Adjacency;
  private readonly shared: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly threshold: number,
    excluded?: Uint8Array,
  ) {
    const { cover, weights, reds } = instance;
    const offsets = new Int32Array(reds.length + 1);
    const targets = new Int32Array(cover.targets.length);
    for (let red = 0; red < reds.length; red++) {
      let end = offsets[red];
      let degree = 0;
      for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
        degree += weights[cover.targets[i]];
        if (weights[cover.targets[i]] > 0) targets[end++] = cover.targets[i];
      }
      offsets[red + 1] = degree > threshold && !excluded?.[red] ? end : offsets[red];
    }
    this.cover = { offsets, targets };
    this.holders = transpose(this.cover, weights.length);
    this.shared = new Float64Array(reds.length);
  }

  /** The steps that all reds take together. */
  get work(): number {
    const { offsets } = this.holders;
    return this.instance.weights.reduce((sum, _, blue) => sum + (offsets[blue + 1] - offsets[blue]) ** 2, 0);
  }

  private conflictsOf(red: number): { rivals: number[]; work: number } {
    const { cover, holders, shared } = this;
    const met: number[] = [];
    let work = 1;
    for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
      const blue = cover.targets[i];
      for (let j = holders.offsets[blue]; j < holders.offsets[blue + 1]; j++) {
        if (shared[holders.targets[j]] === 0) met.push(holders.targets[j]);
        shared[holders.targets[j]] += this.instance.weights[blue];
      }
      work += 2 * (holders.offsets[blue + 1] - holders.offsets[blue]);
    }
    const rivals = met.filter((other) => other !== red && shared[other] > this.threshold);
    for (const other of met) shared[other] = 0;
    return { rivals, work };
  }

  /** The conflicts of the red with the most blues: Δ is at least this. */
  get sampledDegree(): number {
    const { offsets } = this.cover;
    let largest = 0;
    for (let red = 1; red < this.shared.length; red++) {
      if (offsets[red + 1] - offsets[red] > offsets[largest + 1] - offsets[largest]) largest = red;
    }
    return this.conflictsOf(largest).rivals.length;
  }

  /** Returns Δ, or `undefined` at a limit. */
  *visit(meter: WorkMeter, onRed?: (red: number, rivals: number[]) => void): Steps<number | undefined> {
    let maxDegree = 0;
    for (let red = 0; red < this.shared.length; red++) {
      const { rivals, work } = this.conflictsOf(red);
      onRed?.(red, rivals);
      maxDegree = Math.max(maxDegree, rivals.length);
      if (!meter.spend(work)) continue;
      yield;
      if (meter.exhausted()) return undefined;
    }
    return maxDegree;
  }
}

/** Takes Σ (reds of a blue)² steps. `undefined` if a limit ends it. Excluded reds have no conflicts. */
export function conflictGraph(
  instance: Instance,
  accuracy: Accuracy,
  meter: WorkMeter,
  excluded?: Uint8Array,
): Steps<ConflictGraph | undefined> {
  checkInstance(instance);
  return conflictsAbove(conflictThreshold(accuracy), instance, meter, excluded);
}

export function* conflictsAbove(
  threshold: number,
  instance: Instance,
  meter: WorkMeter,
  excluded?: Uint8Array,
): Steps<ConflictGraph | undefined> {
  const edges = new PairList();
  const maxDegree = yield* new Overlaps(instance, threshold, excluded).visit(meter, (red, rivals) => {
    for (const other of rivals) if (other > red) edges.add(red, other);
    if (edges.length <= MOST_EDGES) return;
    throw new OutOfReachError(
      `The conflict graph has over ${MOST_EDGES / 1e6} million edges. Use the adaptive separation, or a larger epsilon.`,
      { bytes: 16 * edges.length },
    );
  });
  return maxDegree === undefined ? undefined : { ...edges.toGraph(instance.reds.length), maxDegree };
}

/** A lower bound on Δ, in linear time. `undefined` where the whole graph is quickly built. */
export function sampleConflictDegree(instance: Instance, accuracy: Accuracy, excluded: Uint8Array): number | undefined {
  const overlaps = new Overlaps(instance, conflictThreshold(accuracy), excluded);
  return overlaps.work > QUICK_WORK ? overlaps.sampledDegree : undefined;
}

/** Δ without storing the graph. `undefined` if that takes more than `mostWork` steps, or a limit ends it. */
export function* conflictDegree(
  instance: Instance,
  accuracy: Accuracy,
  meter: WorkMeter,
  { excluded, mostWork = Infinity }: { excluded?: Uint8Array; mostWork?: number } = {},
): Steps<number | undefined> {
  checkInstance(instance);
  const overlaps = new Overlaps(instance, conflictThreshold(accuracy), excluded);
  return overlaps.work > mostWork ? undefined : yield* overlaps.visit(meter);
}
