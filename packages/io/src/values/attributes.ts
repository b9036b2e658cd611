// What a table of points or parcels, or the nodes of a graph, say about each of their rows.

import type { Role, Rows } from "@conrbds/tables/plan";
import { columnChoices, columnLabel, columnName, columnsHeaded, findNumberColumn } from "@conrbds/tables/table";
import { isNumber } from "@conrbds/tables/words";
import type { FileOptions, Table } from "../reading/reader";
import { findLocks, type LockColumn, type LockedRows, readLocks, rolesOfLocks } from "./locks";
import { columnValues, type Values } from "./values";

type Amount = "cost" | "benefit" | "weight";
export type Attribute = Amount | "locks";
export const OF_REDS: Attribute[] = ["cost", "benefit", "locks"];
export type Attributes = Partial<Record<Amount, Values>> & { locks?: LockedRows };

/** Costs and benefits are taken only when they are asked for, by name or as "auto". */
function findAmountColumn(table: Table, free: number[], what: "cost" | "benefit"): number | undefined {
  const option = `${what}Column` as const;
  if (table.file.options[option] !== undefined) return findNumberColumn(table, free, { what, option, meaning: what });
  const [unused] = columnsHeaded(table, free, what).filter((column) => /\d/.test(table.column(column).join()));
  if (unused === undefined) return undefined;
  const cause = `${columnName(table, unused)} seems to hold ${what}s, but is not used.`;
  table.file.doubt(cause, option, { [columnLabel(table, unused)]: "to use it", none: "to confirm" });
  return undefined;
}

function findWeightColumn(table: Table, free: number[]): number | undefined {
  const { file, header } = table;
  const wanted = { what: "weight", option: "demandWeight", meaning: "weight", rival: "headcount" } as const;
  const numeric =
    header || file.options.demandWeight
      ? []
      : free.filter((column) => column > 0 && table.column(column).some(isNumber));
  if (numeric.length === 0) return findNumberColumn(table, free, wanted);
  const choices = [...columnChoices(table, numeric), { value: "none", label: "each point weighs 1" }];
  throw file.ambiguous("It is not clear which column weighs the points.", "demandWeight", choices);
}

/** Claims the columns before the rows are read, and then reads them. */
export class AttributeColumns {
  private readonly amounts: [Amount, number][] = [];
  private locks: LockColumn[] = [];

  constructor(private readonly wanted: Attribute[]) {}

  readonly claim = (table: Table, free: number[]): Role[] => {
    const left = (): number[] => free.filter((column) => !this.amounts.some(([, taken]) => taken === column));
    for (const what of this.wanted.filter((each) => each !== "locks")) {
      const column = what === "weight" ? findWeightColumn(table, left()) : findAmountColumn(table, left(), what);
      if (column !== undefined) this.amounts.push([what, column]);
    }
    if (this.wanted.includes("locks")) this.locks = findLocks(table, left());
    return [...this.amounts, ...rolesOfLocks(this.locks)];
  };

  read(rows: Rows<FileOptions>, names: readonly string[], nameColumn?: number): Attributes {
    const attributes: Attributes = { locks: readLocks(rows, this.locks, names, nameColumn) };
    for (const [what, column] of this.amounts) {
      rows.table.file.note(`${what}s from ${columnName(rows.table, column)}`);
      attributes[what] = columnValues(rows, what, names, column);
    }
    return attributes;
  }
}
