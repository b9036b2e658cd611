import { NameTable, PairList } from "@conrbds/core";
import { LIMITS, type ReadOptions } from "@conrbds/tables";
import { checkLimit, type Plan, type TextFile } from "@conrbds/tables/internal";
import type { Entry } from "../amounts/entries";

export type Order = NonNullable<ReadOptions["coverOrder"]>;

/** Pairs between two sides, before it is known which side is red. The first side is what a row starts with. */
export class Relation {
  readonly first = new NameTable();
  readonly second = new NameTable();
  readonly pairs = new PairList();
  /** The order that the format, or the choice of columns, leaves no doubt about. */
  fixed?: Order;
  /** The order that the header suggests. */
  headed?: Order;
  /** A matrix is as often written one way round as the other. */
  hasUsualOrder = true;
  /** Of the first side, where the format holds them. */
  costs?: Entry[];

  constructor(
    readonly file: TextFile,
    readonly format: string,
  ) {}

  /** Until the order is known, a plan calls the first side red. */
  static rolesOf(first: number | undefined, second?: number): Plan["roles"] {
    return [
      ["red", first],
      ["blue", second],
    ];
  }

  /** Either name may be missing, which leaves the other without a partner. */
  add(first: string | undefined, second: string | undefined): void {
    if (first && second) this.join(this.first.add(first), this.second.add(second));
    else if (first) this.first.add(first);
    else if (second) this.second.add(second);
    const names = Math.max(this.first.names.length, this.second.names.length);
    if (names > LIMITS.names) checkLimit("names", names, "names", { file: this.file.name });
  }

  join(first: number, second: number): void {
    this.pairs.add(first, second);
    if (this.pairs.length > LIMITS.pairs) checkLimit("pairs", this.pairs.length, "pairs", { file: this.file.name });
  }
}
