import { NameTable, PairList } from "@conrbds/core";
import { checkLimit, LIMITS } from "@conrbds/tables/file";
import type { Role } from "@conrbds/tables/plan";
import { sideOf } from "@conrbds/tables/words";
import type { Layer, Naming } from "../join/name-set";
import type { ReadOptions } from "../reading/options";
import type { Table, TextFile } from "../reading/reader";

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
  /** Of each side: the heading of its names, and whether they are mere places in the file. */
  readonly sides: Pick<Naming, "heading" | "areInvented">[] = [{}, {}];
  /** Of the first side, where the format holds them. */
  costs?: { cells: number[]; lines: number[] };

  constructor(
    readonly file: TextFile,
    readonly format: string,
  ) {}

  /** The columns of the two sides. Their headings may suggest the order. */
  rolesOf({ header = [] }: Table, ...columns: [first: number | undefined, second?: number]): Role[] {
    const [first, second] = columns.map((column) => header[column ?? -1]);
    [this.sides[0].heading, this.sides[1].heading] = [first, second];
    const redFirst = sideOf(first) === "set" || sideOf(second) === "element";
    const blueFirst = sideOf(first) === "element" || sideOf(second) === "set";
    if (redFirst !== blueFirst) this.headed = redFirst ? "red-first" : "blue-first";
    return columns.map((column, i) => [i === 0 ? "first" : "second", column]);
  }

  get layers(): Layer[] {
    return [this.first, this.second].map((table, i) => ({
      file: this.file,
      names: table.names,
      table,
      ...this.sides[i],
    }));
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
