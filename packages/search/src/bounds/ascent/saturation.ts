// An ascent is greedy: the moat with the fewest entering arcs goes first, since it uses up least of what the others need.
// But only an arc that ends up saturated is missed by anyone. So an arc counts by how often earlier ascents saturated it,
// as a row does by its weight in the packing method of Garg and Könemann (2007; docs/mathematics.md#bibliography).
// A few ascents then come close to the linear program.
//
// The record is by the instance's reds, so it serves every later node. It is a hash table that ignores collisions: no order
// of the moats makes an ascent wrong.
import { fitBytes } from "@conrbds/core";
import type { Digraph } from "./digraph";

/** How far one ascent moves an arc's record. More adapts sooner to another node, and is noisier. */
const LEARNING_RATE = 0.15;
/** An arc counts by this power of its record, so that one which is only sometimes used up counts little. */
const SHARPNESS = 3;
/** A new table has this many slots for each arc, up to the most: fewer collisions against more memory. */
const SLOTS_PER_ARC = 4;
const MOST_SLOT_BITS = 24;
const FULL = 255;
const COUNTS = Uint8Array.from({ length: FULL + 1 }, (_, spare) => 1 + (FULL - 1) * (1 - spare / FULL) ** SHARPNESS);

export class ArcSaturation {
  /** What each arc of the digraph counts for in a cut. */
  counts: Uint8Array = new Uint8Array(0);
  /** How often an arc had some cost to spare, out of FULL. */
  private spare = new Uint8Array(0);

  forget(): void {
    this.spare = new Uint8Array(0);
  }

  /** Sets the counts for a digraph that has just been built. */
  recall(digraph: Digraph): void {
    const { arcCount, redCount } = digraph.kernel;
    const slots = 2 ** Math.min(MOST_SLOT_BITS, Math.ceil(Math.log2(SLOTS_PER_ARC * (arcCount + redCount + 1))));
    const { offsets } = digraph.graph;
    const arcs = offsets[offsets.length - 1];
    this.counts = fitBytes(this.counts, arcs);
    if (slots <= 2 * this.spare.length) {
      this.update(digraph, 0);
    } else {
      this.spare = new Uint8Array(slots);
      this.counts.fill(COUNTS[0], 0, arcs);
    }
  }

  /** After an ascent. */
  learn(digraph: Digraph): void {
    this.update(digraph, LEARNING_RATE);
  }

  private update({ kernel, graph, vertices, ascent: { reduced } }: Digraph, rate: number): void {
    const { redCount, offsets, targets, origins } = kernel;
    const { counts, spare } = this;
    const shift = Math.clz32(spare.length - 1);
    for (let red = 0; red < redCount; red++) {
      const head = Math.imul(origins[red] + 1, 0x85ebca6b);
      let at = graph.offsets[vertices[red]];
      // The arc from the root comes last.
      for (let arc = offsets[red], end = offsets[red + 1]; arc <= end; arc++, at++) {
        const slot = Math.imul(head ^ (arc < end ? origins[targets[arc]] : -1), 0x9e3779b1) >>> shift;
        if (reduced[at] < Infinity) spare[slot] += rate * ((reduced[at] > 0 ? FULL : 0) - spare[slot]);
        counts[at] = COUNTS[spare[slot]];
      }
    }
  }
}
