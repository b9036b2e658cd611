import { fitFloats, fitInts } from "@conrbds/core";

/** The head of a cut that every selection must cross. */
export const ALWAYS = -1;

/** Cut c says: a selection that holds `heads[c]` holds one of its members too. */
export class Cuts {
  count = 0;
  heads: Int32Array = new Int32Array(0);
  offsets: Int32Array = new Int32Array(1);
  members: Int32Array = new Int32Array(0);
  multipliers: Float64Array = new Float64Array(0);

  get memberCount(): number {
    return this.offsets[this.count];
  }

  copy(other: Cuts): void {
    this.count = 0;
    this.open(other.memberCount);
    for (let i = 0; i < other.memberCount; i++) this.members[i] = other.members[i];
    for (let cut = 0; cut < other.count; cut++)
      this.close(other.offsets[cut + 1], other.heads[cut], other.multipliers[cut]);
  }

  /** Makes room for the next cut's members, which the caller writes from the returned place on. */
  open(mostMembers: number): number {
    this.members = fitInts(this.members, this.memberCount + mostMembers);
    return this.memberCount;
  }

  close(end: number, head: number, multiplier: number): void {
    const cut = this.count++;
    this.heads = fitInts(this.heads, cut + 1);
    this.multipliers = fitFloats(this.multipliers, cut + 1);
    this.offsets = fitInts(this.offsets, cut + 2);
    this.heads[cut] = head;
    this.multipliers[cut] = multiplier;
    this.offsets[cut + 1] = end;
  }
}
