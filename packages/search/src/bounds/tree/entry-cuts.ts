// A relaxed tree can walk into a region once and collect the same blue or red there twice. A real tree cannot: it
// covers a blue, or holds a red, no more often than it enters any region around them. Each such cut has a multiplier,
// which is added to the arcs that enter its region.

import { fitFloats, fitInts } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import type { RelaxedTreeGraph } from "@conrbds/ktree";
import type { Kernel } from "../../kernel/kernel";
import { Cuts } from "../cuts";
import type { Bundle } from "./bundle";

type ArcWeights = RelaxedTreeGraph & { arcWeights: Float64Array; startWeights: Float64Array };

/** A node keeps its cuts in indices of the instance: the region as members, and as head a red or ~blue. */
export class EntryCuts {
  /** The same cuts in the kernel: a red or ~blue as head, and as members the arcs and ~starts that enter. */
  readonly entries = new Cuts();
  private sources: Int32Array = new Int32Array(0);
  private stamps: Int32Array = new Int32Array(0);
  private region: Int32Array = new Int32Array(0);
  private uses: Float64Array = new Float64Array(0);
  private kernel!: Kernel;

  load(regions: Cuts, kernel: Kernel, graph: RelaxedTreeGraph): void {
    const { redCount, blueCount, origins, blueOrigins, covererOffsets, coverers } = kernel;
    this.kernel = kernel;
    this.entries.count = 0;
    if (regions.count === 0) return;
    this.sources = fitInts(this.sources, regions.count);
    this.stamps = fitInts(this.stamps, redCount).fill(-1, 0, redCount);
    this.region = fitInts(this.region, redCount);
    this.uses = fitFloats(this.uses, kernel.arcCount + 2 * redCount);
    for (let cut = 0; cut < regions.count; cut++) {
      const head = regions.heads[cut];
      const place = head < 0 ? placeIn(blueOrigins, 0, blueCount, ~head) : placeIn(origins, 0, redCount, head);
      if (place < 0) continue;
      // Whatever else the region has lost, the cut is valid as long as it holds its head.
      let size = head < 0 ? 0 : this.include(place, cut, 0);
      for (let i = covererOffsets[place]; head < 0 && i < covererOffsets[place + 1]; i++) {
        size = this.include(coverers[i], cut, size);
      }
      for (let i = regions.offsets[cut]; i < regions.offsets[cut + 1]; i++) {
        size = this.include(placeIn(origins, 0, redCount, regions.members[i]), cut, size);
      }
      this.sources[this.entries.count] = cut;
      this.entries.close(this.listEntries(graph, cut, size), head < 0 ? ~place : place, regions.multipliers[cut]);
    }
  }

  private include(red: number, cut: number, size: number): number {
    if (red < 0 || this.stamps[red] === cut) return size;
    this.stamps[red] = cut;
    this.region[size] = red;
    return size + 1;
  }

  private listEntries(
    { offsets, targets, reverse, openArcs, openStarts }: RelaxedTreeGraph,
    cut: number,
    size: number,
  ): number {
    const { entries, region, stamps } = this;
    let end = entries.open(this.kernel.arcCount + size);
    for (let i = 0; i < size; i++) {
      const red = region[i];
      if (openStarts[red]) entries.members[end++] = ~red;
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) {
        if (stamps[targets[arc]] !== cut && openArcs[reverse[arc]]) entries.members[end++] = reverse[arc];
      }
    }
    return end;
  }

  /** Writes the multipliers back, and keeps only the cuts that have one. */
  store(regions: Cuts): void {
    const { entries, sources } = this;
    const { offsets, members, heads } = regions;
    regions.count = 0;
    for (let cut = 0, end = 0; cut < entries.count; cut++) {
      if (!(entries.multipliers[cut] > 0)) continue;
      const source = sources[cut];
      // Closing a cut overwrites only offsets that have been read, or rewrites them as they were.
      for (let i = offsets[source], last = offsets[source + 1]; i < last; i++) members[end++] = members[i];
      regions.close(end, heads[source], entries.multipliers[cut]);
    }
  }

  /** Adds the cuts' multipliers, which start at `multipliers[first]`, to the graph's weights. Returns their sum. */
  weigh({ arcWeights, startWeights, offsets, reverse }: ArcWeights, multipliers: Float64Array, first: number): number {
    const { count, heads, members, offsets: ends } = this.entries;
    let sum = 0;
    for (let cut = 0; cut < count; cut++) {
      const multiplier = multipliers[first + cut];
      if (multiplier === 0) continue;
      sum += multiplier;
      for (let i = ends[cut]; i < ends[cut + 1]; i++) {
        if (members[i] < 0) startWeights[~members[i]] += multiplier;
        else arcWeights[members[i]] += multiplier;
      }
      const red = heads[cut];
      if (red < 0) continue;
      startWeights[red] -= multiplier;
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) arcWeights[reverse[arc]] -= multiplier;
    }
    return sum;
  }

  /** Adds to the bundle's open column how often the tree enters each region, less its uses of a red head. */
  describe(tree: Int32Array, size: number, bundle: Bundle, first: number): void {
    const { count, heads, members, offsets } = this.entries;
    if (count === 0) return;
    const { uses } = this;
    const { redCount, arcCount } = this.kernel;
    this.tally(tree, size, 1);
    for (let cut = 0; cut < count; cut++) {
      let use = heads[cut] < 0 ? 0 : -uses[redCount + arcCount + heads[cut]];
      for (let i = offsets[cut]; i < offsets[cut + 1]; i++) use += uses[redCount + members[i]];
      if (use !== 0) bundle.use(first + cut, use);
    }
    this.tally(tree, size, -1);
    bundle.work += offsets[count];
  }

  /** `uses` counts the ~starts, then the arcs, then the reds, and is all zero between trees. */
  private tally(tree: Int32Array, size: number, amount: number): void {
    const { redCount, arcCount, targets } = this.kernel;
    for (let place = 0; place < size; place++) {
      const arc = tree[place];
      this.uses[redCount + arc] += amount;
      this.uses[redCount + arcCount + (arc < 0 ? ~arc : targets[arc])] += amount;
    }
  }
}
