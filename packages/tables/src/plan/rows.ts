import { checkLimit } from "../file/limits";
import type { TableOptions } from "../file/text-file";
import type { Table } from "../table/table";
import type { Plan } from "./plan";
import { readByPlan } from "./read-by-plan";

/** A table with a row for each of some things, held whole. */
export interface Rows<Options extends TableOptions = TableOptions> {
  table: Table<Options>;
  cells: string[][];
  lines: (number | undefined)[];
  /** The rows that the user's conditions took out. */
  filtered: string[][];
  /** The same as `cells`, from JSON, whose numbers have no decimal mark to find. */
  values?: unknown[][];
  /** Cells of other columns, which may show the decimal mark. */
  numbers?: string[];
}

export function readRows<Options extends TableOptions>(table: Table<Options>, plan: Plan): Rows<Options> {
  const rows: Rows<Options> = { table, cells: [], lines: [], filtered: [] };
  const row = (cells: string[], line: number): void => {
    checkLimit("names", rows.cells.push(cells), "rows", { file: table.file.name });
    rows.lines.push(line);
  };
  readByPlan(table, plan, { row, filtered: (cells) => rows.filtered.push(cells) });
  return rows;
}
