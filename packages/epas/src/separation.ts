// Step 2. A colouring separates a set when the set is purple and its neighbours in the conflict graph are green. Then
// the set is a union of purple components.

import { type Adjacency, labelComponents } from "@conrbds/core";
import { checkAdjacency } from "@conrbds/core/internal";
import type { Chance } from "@conrbds/exact";
import { type Family, lopsidedUniversalFamily, randomLopsidedUniversalFamily } from "@conrbds/families";
import type { ConflictGraph } from "./conflict-graph";

/**
 * The sizes (p, q) that the families must serve on n reds. One family serves smaller sets too by padding them, but only
 * if there are reds to pad with: otherwise each number of purple reds needs a family of its own. This corrects
 * the paper, which takes (k, kΔ) whatever n is.
 */
function demands(n: number, k: number, maxDegree: number): [number, number][] {
  if (k * (1 + maxDegree) <= n) return [[k, k * maxDegree]];
  return Array.from({ length: Math.min(k, n) + 1 }, (_, p) => [p, Math.min(p * maxDegree, n - p)]);
}

type SeparationOptions = Chance & { separation: "universal" | "random" };

function familiesFor(n: number, k: number, maxDegree: number, options: SeparationOptions): Family<Uint8Array>[] {
  const { separation, error, seed } = options;
  return demands(n, k, maxDegree).map(([p, q]) =>
    separation === "random"
      ? randomLopsidedUniversalFamily(n, p, q, { error, seed })
      : lopsidedUniversalFamily(n, p, q),
  );
}

function sizeOf(families: readonly Family<Uint8Array>[]): number {
  return families.reduce((sum, family) => sum + family.estimatedSize, 0);
}

/** About the fewest colourings for any conflict graph that has a red of this degree. */
export function fewestColorings(degree: number, k: number, options: SeparationOptions): number {
  const n = degree + 1;
  if (options.separation === "random") return sizeOf(familiesFor(n, k, degree, options));
  // Each set of at most k among that red and its neighbours needs a colouring of its own.
  // Counting them spares planning the families.
  let sets = 1;
  let total = 1;
  for (let size = 1; size <= Math.min(k, n); size++) {
    sets *= (n - size + 1) / size;
    total += sets;
  }
  return total;
}

/**
 * Colourings, 1 for purple, of which one separates any given set of at most k reds: surely if "universal", and except
 * with probability `error` if "random". A red without conflicts is always purple.
 */
export function separatingColorings(
  conflicts: ConflictGraph,
  k: number,
  options: SeparationOptions,
): Family<Uint8Array> {
  checkAdjacency(conflicts);
  const { offsets, maxDegree } = conflicts;
  const redCount = offsets.length - 1;
  const conflicting = [...Array(redCount).keys()].filter((red) => offsets[red + 1] > offsets[red]);
  return coloringsOf(conflicting, redCount, k, maxDegree, options);
}

/** The lopsided-universal families for a conflict degree, on the `colored` reds. The others are purple. */
export function coloringsOf(
  colored: readonly number[],
  redCount: number,
  k: number,
  degree: number,
  options: SeparationOptions,
): Family<Uint8Array> {
  const n = colored.length;
  const families = familiesFor(n, k, Math.min(degree, n), options);
  return {
    estimatedSize: sizeOf(families),
    get size() {
      return families.reduce((sum, family) => sum + family.size, 0n);
    },
    *[Symbol.iterator]() {
      for (const family of families) {
        for (const bits of family) {
          const purple = new Uint8Array(redCount).fill(1);
          for (let i = 0; i < n; i++) purple[colored[i]] = bits[i];
          yield purple;
        }
      }
    },
  };
}

/** The components of the purple reds in the conflict graph, without those of more than k reds. */
export function purpleComponents(conflicts: Adjacency, purple: Uint8Array, k: number): number[][] {
  checkAdjacency(conflicts);
  const green = purple.map((bit) => 1 - bit);
  const { labels, count } = labelComponents(conflicts, green);
  const components = Array.from({ length: count }, (): number[] => []);
  for (let red = 0; red < labels.length; red++) if (labels[red] >= 0) components[labels[red]].push(red);
  return components.filter((component) => component.length <= k);
}
