import { quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import { wholeNumber } from "../file/lines";
import { type Choice, flagOf, type ReadOptions } from "../file/options";
import { headingKey } from "../words/headings";
import { isNumber } from "../words/numbers";
import type { Table } from "./table";

export function columnName({ header }: Table, index: number): string {
  return header?.[index] ? quoteName(header[index]) : `column ${index + 1}`;
}

/** The column with this heading, or with this number from 1. */
export function lookUpColumn(table: Table, wanted: string): number | undefined {
  const { header = [] } = table;
  const byNumber = wholeNumber(wanted) - 1;
  return [
    byNumber < table.width ? byNumber : -1,
    header.indexOf(wanted),
    header.findIndex((cell) => cell !== "" && headingKey(cell) === headingKey(wanted)),
  ].find((found) => found >= 0);
}

export function findColumn(table: Table, wanted: string, option: keyof ReadOptions): number {
  const { header = [], file } = table;
  const index = lookUpColumn(table, wanted);
  if (index !== undefined) return index;
  const headings = header.length > 0 ? `one of ${someOf(header, 12)}, or ` : "";
  throw file.error(
    `${flagOf(option)} asks for ${quoteName(wanted)}, which is not a column. Give ${headings}a number from 1 to ${table.width}.`,
  );
}

/** The columns that an option lists, if it is given. */
export function chosenColumns(
  table: Table,
  option: keyof ReadOptions & `${string}Columns`,
  most = 2,
): number[] | undefined {
  const wanted = table.file.options[option]?.split(",");
  if (!wanted) return undefined;
  const columns = wanted.map((column) => findColumn(table, column.trim(), option));
  if (columns.length >= 2 && columns.length <= most && new Set(columns).size === columns.length) return columns;
  throw table.file.error(`${flagOf(option)} needs two different columns. Give them as in ${flagOf(option)} 1,2.`);
}

export function countsUp(cells: readonly string[]): boolean {
  const first = wholeNumber(cells[0]);
  return first <= 1 && cells.every((cell, i) => wholeNumber(cell) === first + i);
}

/** The columns that hold anything, without the index that pandas and R write, as long as two remain. */
export function dataColumns(table: Table): number[] {
  const { header } = table;
  const columns = Array.from({ length: Math.min(table.width, 1000) }, (_, i) => i).filter(
    (i) => header?.[i] || table.column(i).length > 0,
  );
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
export function columnChoices(table: Table, candidates: readonly (readonly number[])[]): Choice[] {
  const { header, sample } = table;
  return candidates.slice(0, 6).map((columns) => ({
    value: columns.map((column) => column + 1).join(","),
    label: columns
      .map((column) => quoteName((header?.[column] || sample[0].cells[column] || "").slice(0, 40)))
      .join(" and "),
  }));
}

export function pairsOf(columns: readonly number[]): [number, number][] {
  return columns
    .slice(0, 4)
    .flatMap((second, i) => columns.slice(0, i).map((first): [number, number] => [first, second]));
}

export function allDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

export function shareAny(first: readonly string[], second: readonly string[]): boolean {
  const names = new Set(first);
  return second.some((name) => names.has(name));
}
