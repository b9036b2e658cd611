import type { Restriction } from "../../kernel/inheritance";
import { IN } from "../../kernel/kernel";
import { DualState, MOST_NUMBERS, shorten } from "../dual-state";
import { ALWAYS, Cuts } from "./cuts";

/** Where the separator bound left off. Its cuts are in indices of the kernel. */
export class SeparatorState extends DualState {
  readonly cuts = new Cuts();

  /** How much of each red the fractional answer takes. */
  get fractions(): Float64Array {
    return this.redValues;
  }

  override reset(kernel: Restriction["child"]): void {
    super.reset(kernel);
    this.cuts.count = 0;
  }

  /** Keeps the cuts that have a multiplier and are not yet met. */
  override inherit(from: this, restriction: Restriction): number {
    super.inherit(from, restriction);
    const { marks, places } = restriction;
    const { cuts } = from;
    const copy = this.cuts;
    for (let cut = 0; cut < cuts.count; cut++) {
      const head = cuts.heads[cut];
      const always = head === ALWAYS || marks[head] === IN;
      if (cuts.multipliers[cut] <= 0 || (!always && places[head] < 0)) continue;
      let end = copy.open(cuts.offsets[cut + 1] - cuts.offsets[cut]);
      let i = cuts.offsets[cut];
      for (; i < cuts.offsets[cut + 1] && marks[cuts.members[i]] !== IN; i++) {
        if (places[cuts.members[i]] >= 0) copy.members[end++] = places[cuts.members[i]];
      }
      if (i === cuts.offsets[cut + 1]) copy.close(end, always ? ALWAYS : places[head], cuts.multipliers[cut]);
    }
    return cuts.memberCount;
  }

  override copy(other: this, kernel: Restriction["child"]): void {
    super.copy(other, kernel);
    this.cuts.copy(other.cuts);
  }

  /** The cuts with a positive multiplier, each as [head, multiplier, members…]. `origins` renames their reds. */
  override saveCuts(origins: Int32Array): number[][] {
    const { count, heads, multipliers, offsets, members } = this.cuts;
    const rename = (red: number): number => (red === ALWAYS ? red : origins[red]);
    const saved: number[][] = [];
    for (let cut = 0, left = MOST_NUMBERS; cut < count; cut++) {
      const reds = members.subarray(offsets[cut], offsets[cut + 1]);
      if (!(multipliers[cut] > 0) || reds.length > left) continue;
      left -= reds.length + 2;
      saved.push([rename(heads[cut]), shorten(multipliers[cut]), ...Array.from(reds, rename)]);
    }
    return saved;
  }

  /** `places` renames the reds; a red without a place cannot be selected. */
  override loadCuts(saved: number[][], places: Int32Array): void {
    const { cuts } = this;
    for (const [head, multiplier, ...members] of saved) {
      if (head !== ALWAYS && !(places[head] >= 0)) continue;
      let end = cuts.open(members.length);
      for (const member of members) if (places[member] >= 0) cuts.members[end++] = places[member];
      cuts.close(end, head === ALWAYS ? head : places[head], multiplier);
    }
  }
}
