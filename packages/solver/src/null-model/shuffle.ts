import type { Adjacency, Instance, Random } from "@conrbds/core";

/** Groups of at least `binSize` reds with neighbouring degrees. Reds of equal degree are never parted. */
export function binByDegree({ offsets }: Adjacency, reds: readonly number[], binSize: number): number[][] {
  const degree = (red: number): number => offsets[red + 1] - offsets[red];
  const bins: number[][] = [];
  let bin: number[] = [];
  // From the hubs down, so that the short bin that must be merged is among the plentiful low degrees.
  const sorted = reds.toSorted((a, b) => degree(b) - degree(a));
  for (const [i, red] of sorted.entries()) {
    bin.push(red);
    if (bin.length < binSize || (i + 1 < sorted.length && degree(sorted[i + 1]) === degree(red))) continue;
    bins.push(bin);
    bin = [];
  }
  if (bin.length > 0) bins.push((bins.pop() ?? []).concat(bin));
  return bins;
}

/** Deals the cover sets of each bin out again among its reds. A cost goes with its set: only the place is random. */
export function shuffleReds(instance: Instance, bins: readonly number[][], random: Random): Instance {
  const { cover, costs } = instance;
  const donors = Int32Array.from(cover.offsets.subarray(1).keys());
  for (const bin of bins) for (const [i, donor] of random.shuffle([...bin]).entries()) donors[bin[i]] = donor;
  const offsets = new Int32Array(cover.offsets.length);
  const targets = new Int32Array(cover.targets.length);
  for (let red = 0; red < donors.length; red++) {
    let end = offsets[red];
    for (let i = cover.offsets[donors[red]]; i < cover.offsets[donors[red] + 1]; i++) targets[end++] = cover.targets[i];
    offsets[red + 1] = end;
  }
  return {
    ...instance,
    cover: { offsets, targets },
    ...(costs && { costs: costs.map((_, red) => costs[donors[red]]) }),
  };
}
