import type { Restriction } from "../../kernel/inheritance";
import { IN } from "../../kernel/kernel";
import { ALWAYS } from "../cuts";
import { DualState } from "../dual-state";

/** Where the separator bound left off. Its cuts are in indices of the kernel. */
export class SeparatorState extends DualState {
  /** How much of each red the fractional answer takes. */
  get fractions(): Float64Array {
    return this.redValues;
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
}
