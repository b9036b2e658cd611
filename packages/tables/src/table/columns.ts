import { quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import { wholeNumber } from "../file/lines";
import { type Choice, setting } from "../file/notice";
import type { TableOptions } from "../file/text-file";
import { headingKey } from "../words/headings";
import { headedAs, type Meaning } from "../words/meanings";
import { isNumber } from "../words/numbers";
import type { Table } from "./table";

export function columnName({ header }: Table, index: number): string {
  return header?.[index] ? quoteName(header[index]) : `column ${index + 1}`;
}

/** How an option names this column. */
export function columnLabel({ header }: Table, column: number): string {
  const heading = header?.[column] ?? "";
  const isUsable = /^\p{L}[\p{L}\d_. -]*$/u.test(heading) && header?.indexOf(heading) === column;
  return isUsable ? heading : String(column + 1);
}

/** The column with this heading, or with this number from 1. */
export function lookUpColumn(table: Table, wanted: string): number | undefined {
  const { header = [] } = table;
  const plain = (heading: string): string => headingKey(heading).replaceAll(" ", "");
  const byNumber = wholeNumber(wanted) - 1;
  return [
    byNumber < table.width ? byNumber : -1,
    header.indexOf(wanted),
    header.findIndex((cell) => cell !== "" && plain(cell) === plain(wanted)),
  ].find((found) => found >= 0);
}

/** The column that an option names. */
export function findColumn<Options extends TableOptions>(
  table: Table<Options>,
  wanted: string,
  option: keyof Options,
): number {
  const { header = [], file } = table;
  const index = lookUpColumn(table, wanted);
  if (index !== undefined) return index;
  const known = `with ${header.length > 0 ? `one of ${someOf(header, 12)}, or ` : ""}a number from 1 to ${table.width}`;
  throw file.refusal(`There is no column ${quoteName(wanted)}.`, setting(option, "", known));
}

/** The columns that the options list, if they do. */
export function chosenColumns(table: Table, most = 2): number[] | undefined {
  const wanted = table.file.use("columns")?.split(",");
  if (!wanted) return undefined;
  const columns = wanted.map((column) => findColumn(table, column.trim(), "columns"));
  if (columns.length >= 2 && columns.length <= most && allDistinct(columns)) return columns;
  throw table.file.refusal("Two different columns are needed.", [{ columns: "" }, 'with a pair such as "1,2"']);
}

/** The first columns, which are all that detection looks at. */
export function allColumns({ width }: Table, most = 1000): number[] {
  return Array.from({ length: Math.min(width, most) }, (_, i) => i);
}

/** Those of the columns that have the likeliest heading with one of the meanings. */
export function columnsHeaded({ header = [] }: Table, columns: readonly number[], ...meanings: Meaning[]): number[] {
  const headings = columns.map((column) => header[column] ?? "");
  return headedAs(headings, ...meanings).map((place) => columns[place]);
}

export function countsUp(cells: readonly string[]): boolean {
  const first = wholeNumber(cells[0]);
  return first <= 1 && cells.every((cell, i) => wholeNumber(cell) === first + i);
}

/** The columns that hold anything, without the index that pandas and R write, as long as two remain. */
export function dataColumns(table: Table): number[] {
  const { header } = table;
  const columns = allColumns(table).filter((i) => header?.[i] || table.column(i).length > 0);
  const isIndex = (column: number): boolean => {
    const cells = table.column(column);
    if (header) return /^(|unnamed \d+|index|x|1)$/.test(headingKey(header[column] ?? "")) && cells.every(isNumber);
    const areNames = (other: number): boolean => !table.column(other).some(isNumber);
    return (
      cells.length > 1 &&
      countsUp(cells) &&
      areNames(column + 1) &&
      areNames(column + 2) &&
      table.sample.every((row) => row.cells.length > 2)
    );
  };
  while (columns.length > 2 && isIndex(columns[0])) columns.shift();
  return columns;
}

/** Values for an option that lists columns, each with a glimpse of the first row. */
export function columnChoices(table: Table, candidates: readonly (number | readonly number[])[]): Choice[] {
  const { header, sample } = table;
  const glimpse = (column: number): string =>
    header ? columnName(table, column) : quoteName((sample[0].cells[column] ?? "").slice(0, 40));
  return candidates
    .slice(0, 6)
    .map((candidate) => [candidate].flat())
    .map((columns) => ({
      value: columns.map((column) => column + 1).join(","),
      label: columns.map(glimpse).join(" and "),
    }));
}

export function pairsOf(columns: readonly number[]): [number, number][] {
  return columns
    .slice(0, 4)
    .flatMap((second, i) => columns.slice(0, i).map((first): [number, number] => [first, second]));
}

/** Each pair of the first columns, either way round. */
export function orderedPairsOf(columns: readonly number[]): number[][] {
  return pairsOf(columns).flatMap((pair) => [pair, pair.toReversed()]);
}

export function allDistinct(cells: readonly unknown[]): boolean {
  return new Set(cells).size === cells.length;
}

export function shareAny(first: readonly string[], second: readonly string[]): boolean {
  const names = new Set(first);
  return second.some((name) => names.has(name));
}
