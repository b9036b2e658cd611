// What a table of points or parcels, or the nodes of a graph, say about each of their rows.

import { setting } from "@conrbds/tables/file";
import type { Role, Rows } from "@conrbds/tables/plan";
import {
  columnChoices,
  columnLabel,
  columnName,
  columnsHeaded,
  findNumberColumn,
  warnOfRival,
} from "@conrbds/tables/table";
import { isNumber } from "@conrbds/tables/words";
import type { FileOptions, Table } from "../reading/reader";
import { findLocks, type LockColumn, type LockedRows, readLocks, rolesOfLocks } from "./locks";
import { columnValues, type Values } from "./values";

export type Amount = "cost" | "benefit" | "weight";
export type Attributes = Partial<Record<Amount, Values>> & { locks?: LockedRows };

/** Costs and benefits are taken only when they are asked for, by name or as "auto". */
function findAmountColumn(table: Table, free: number[], what: "cost" | "benefit"): number | undefined {
  const option = `${what}Column` as const;
  if (table.file.options[option] !== undefined) return findNumberColumn(table, free, { what, option, meaning: what });
  const [unused] = columnsHeaded(
    table,
    free.filter((column) => table.column(column).some((cell) => /\d/.test(cell))),
    what,
  );
  if (unused !== undefined)
    table.file.warn(
      `${columnName(table, unused)} seems to hold ${what}s, but is not used.`,
      setting(option, columnLabel(table, unused), "to use it"),
      setting(option, "none", "to confirm"),
    );
  return undefined;
}

function findWeightColumn(table: Table, free: number[]): number | undefined {
  const { file, header } = table;
  const numeric = free.filter((column) => column > 0 && table.column(column).some(isNumber));
  if (file.options.demandWeight !== undefined)
    return findNumberColumn(table, free, { what: "weight", option: "demandWeight", meaning: "weight" });
  const filled = free.filter((column) => table.column(column).some((cell) => /\d/.test(cell)));
  const found = header ? columnsHeaded(table, filled, "weight") : numeric;
  if (found.length > (header ? 1 : 0)) {
    const choices = [...columnChoices(table, found), { value: "none", label: "each point weighs 1" }];
    throw file.ambiguous("It is not clear which column weighs the points.", "demandWeight", choices);
  }
  const rivals = free.filter((column) => column !== found[0] && (found.length === 0 || filled.includes(column)));
  warnOfRival(
    table,
    { what: "weight", option: "demandWeight" },
    found[0],
    columnsHeaded(table, rivals, "headcount")[0],
  );
  if (found.length === 0 && numeric.length > 0) file.note("each weighs 1");
  return found[0];
}

/** Claims the columns before the rows are read, and then reads them. */
export class AttributeColumns {
  private readonly amounts: [Amount, number][] = [];
  private locks: LockColumn[] = [];

  constructor(private readonly wanted: (Amount | "locks")[]) {}

  readonly claim = (table: Table, free: number[]): Role[] => {
    let left = free;
    for (const what of this.wanted) {
      const column =
        what === "locks"
          ? undefined
          : what === "weight"
            ? findWeightColumn(table, left)
            : findAmountColumn(table, left, what);
      if (what === "locks") this.locks = findLocks(table, left);
      else if (column !== undefined) this.amounts.push([what, column]);
      left = left.filter((other) => other !== column);
    }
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
