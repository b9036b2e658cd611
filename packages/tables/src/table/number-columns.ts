// Columns of numbers that an option may choose, and that are otherwise found by their headings.

import { setting } from "../file/notice";
import type { TableOptions } from "../file/text-file";
import type { Meaning } from "../words/meanings";
import { allNumbers, isMissing, isNumber } from "../words/numbers";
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
  /** A less likely column with the same meaning is reported. */
  hasRivals?: boolean;
  /** Without a fitting heading, a column of numbers will do. */
  takesAny?: boolean;
}

/** The column that the option names, or else the one of `free` that is headed so. Where several are, it asks. */
export function findNumberColumn<Options extends TableOptions>(
  table: Table<Options>,
  free: readonly number[],
  { what, option, meaning, hasRivals, takesAny }: NumberColumn<Options>,
): number | undefined {
  const chosen = (table.file.use(option) as string | undefined) ?? "auto";
  if (chosen !== "auto") return chosen === "none" ? undefined : findColumn(table, chosen, option);
  const holdsWords = (cells: string[]): boolean => !cells.every(isMissing) && !cells.some((cell) => /\d/.test(cell));
  const numeric = free.filter((column) => !holdsWords(table.column(column)));
  const headed = columnsHeaded(table, numeric, meaning);
  const found = headed.length > 0 || !takesAny ? headed : free.filter((column) => allNumbers(table.column(column)));
  if (found.length > 1) {
    const choices = found.map((column) => ({
      value: columnLabel(table, column),
      label: `as in ${table.column(column)[0]}`,
    }));
    throw table.file.ambiguous(`Several columns could hold the ${what}.`, option, choices);
  }
  const others = numeric.filter((column) => column !== found[0]);
  if (hasRivals && found.length > 0)
    warnOfRival(table, { what, option }, found[0], columnsHeaded(table, others, meaning)[0]);
  return found[0];
}

/** Where another column could give the numbers, the choice is not made in silence. */
export function warnOfRival<Options extends TableOptions>(
  table: Table<Options>,
  { what, option }: { what: string; option: keyof Options },
  taken: number | undefined,
  rival: number | undefined,
): void {
  if (rival === undefined) return;
  const hasNumbers = table.column(rival).some(isNumber);
  const outcome = taken === undefined ? `Each ${what} is 1` : `The ${what}s come from ${columnName(table, taken)}`;
  table.file.warn(
    `${outcome}, though ${columnName(table, rival)} ${hasNumbers ? "could give them" : "is headed so and holds no numbers"}.`,
    ...(hasNumbers ? [setting<Options>(option, columnLabel(table, rival), "to take those")] : []),
    setting(option, taken === undefined ? "none" : columnLabel(table, taken), "to confirm"),
  );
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
