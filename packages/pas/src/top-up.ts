import { countCovers, coveredWeight, type Instance, type Steps, type WorkMeter } from "@conrbds/core";
import { reachFrom } from "./seeds";

export interface TopUp {
  instance: Instance;
  selection: readonly number[];
  /** The coverage to reach. */
  least: number;
  /** The most reds that the path may add. */
  length: number;
  /** Only what the user forbade: a path may pass through reds that branching has ruled out of the solution. */
  excluded: Uint8Array;
}

/** A shortest path out of the selection that brings it to `least`: empty if it is there, `null` if none is found. */
export function* topUp(
  { instance, selection, least, length, excluded }: TopUp,
  meter: WorkMeter,
): Steps<number[] | null> {
  const { graph, cover, weights } = instance;
  const covered = coveredWeight(instance, selection);
  if (covered >= least) return [];
  const taken = countCovers(instance, selection);
  const lastEnd = new Int32Array(weights.length).fill(-1);
  const parents = reachFrom(graph, selection, length, excluded);
  for (const end of parents.keys()) {
    const path: number[] = [];
    let gain = 0;
    let work = 50;
    for (let red = end; (parents.get(red) ?? -1) >= 0; red = parents.get(red) as number) {
      path.push(red);
      work += cover.offsets[red + 1] - cover.offsets[red];
      for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
        const blue = cover.targets[i];
        if (taken[blue] === 0 && lastEnd[blue] !== end) gain += weights[blue];
        lastEnd[blue] = end;
      }
    }
    if (covered + gain >= least && coveredWeight(instance, [...selection, ...path]) >= least) return path.reverse();
    if (!meter.spend(work)) continue;
    yield;
    if (meter.exhausted()) return null;
  }
  return null;
}
