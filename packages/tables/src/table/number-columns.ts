// Columns of numbers that an option may choose, and that are otherwise found by their headings.

import type { TableOptions } from "../file/text-file";
import type { Meaning } from "../words/meanings";
import { allNumbers, isMissing } from "../words/numbers";
import { columnLabel, columnName, columnsHeaded, findColumn } from "./columns";
import { numberReader } from "./number-reader";
import type { Table } from "./table";

/** What a pair must score, or how near it must be, in order to count. */
export type Measure = "score" | "distance";

export interface NumberColumn<Options> {
  /** In a message. */
  what: string;
  /** It names the column, or is "auto" or "none". */
  option: keyof Options;
  meaning: Meaning;
  /** A column with this meaning is reported if it is passed over. */
  rival?: Meaning;
  /** Without a fitting heading, a column of numbers will do. */
  takesAny?: boolean;
}

/** The column that the option names, or else the one of `free` that is headed so. Where several are, it asks. */
export function findNumberColumn<Options extends TableOptions>(
  table: Table<Options>,
  free: readonly number[],
  { what, option, meaning, rival, takesAny }: NumberColumn<Options>,
): number | undefined {
  const chosen = (table.file.use(option) as string | undefined) ?? "auto";
  if (chosen !== "auto") return chosen === "none" ? undefined : findColumn(table, chosen, option);
  const { file } = table;
  const hasDigits = (column: number): boolean => table.column(column).some((cell) => /\d/.test(cell));
  const isBlank = (column: number): boolean => table.column(column).every(isMissing);
  // A blank column of costs is an error later. Blank weights would be one for nothing.
  const numeric = free.filter((column) => hasDigits(column) || (!rival && isBlank(column)));
  const headed = columnsHeaded(table, numeric, meaning);
  const found = headed.length > 0 || !takesAny ? headed : free.filter((column) => allNumbers(table.column(column)));
  const choices = found.map((column) => ({
    value: columnLabel(table, column),
    label: `as in ${table.column(column)[0]}`,
  }));
  if (found.length > 1) throw file.ambiguous(`Several columns could hold the ${what}.`, option, choices);
  const others = found.length > 0 ? numeric.filter((column) => column !== found[0]) : free;
  const [other] = rival ? columnsHeaded(table, others, rival) : [];
  if (other === undefined) return found[0];
  const outcome = found.length > 0 ? `The ${what}s come from ${columnName(table, found[0])}` : `Each ${what} is 1`;
  const cause = `${outcome}, though ${columnName(table, other)} ${hasDigits(other) ? "could give them" : "is headed so and holds no numbers"}.`;
  const instead = hasDigits(other) && { [columnLabel(table, other)]: "to take those" };
  file.doubt(cause, option, { ...instead, [choices[0]?.value ?? "none"]: "to confirm" });
  return found[0];
}

export type CellReader = (cell: string | undefined, line: number) => number | undefined;

/** What routers write where there is no way. */
export function isNoNumber(cell: string): boolean {
  return isMissing(cell) || /^(inf(inity)?|∞)$/i.test(cell);
}

/** A number, or `undefined` where there is none. */
export function cellReader(table: Table, role: Measure, evidence: string[]): CellReader {
  const read = numberReader(table, evidence);
  return (cell = "", line) => {
    if ((role === "distance" ? isNoNumber : isMissing)(cell)) return undefined;
    const value = read(cell, role, line);
    if (role !== "distance" || value >= 0) return value;
    throw table.file.error(`The distance is ${value}. If that means no way, leave the cell empty.`, line);
  };
}

export function columnReader(table: Table, role: Measure, column: number): CellReader {
  table.file.note(`${role}s from ${columnName(table, column)}`);
  return cellReader(table, role, table.column(column));
}
