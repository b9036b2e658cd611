// Columns of numbers that a flag may choose, and that are otherwise found by their headings.
import { flagOf, type ReadOptions } from "../file/options";
import { columnChoices, columnName, dataColumns, findColumn } from "../table/columns";
import { numberReader } from "../table/number-reader";
import type { Table } from "../table/table";
import { headingKey } from "../words/headings";
import { allNumbers, isMissing } from "../words/numbers";
import { DISTANCE_HEADING } from "./profile";

interface NumberRole {
  option: keyof ReadOptions & `${string}Column`;
  /** The likeliest first. The first pattern that fits any heading decides. */
  headings: RegExp[];
}

/** A heading with one of the words, unless it is of a rate or a class, as "cost per ha" is. */
function wordAmong(words: string): RegExp {
  return new RegExp(
    `^(?!.*\\b(per|unit|ha|acre|sq\\w*|k?m 2|id|rank|class|type|code|cent(re|er)|date)\\b).*\\b(${words})\\b`,
  );
}

export const NUMBER_ROLES = {
  score: { option: "scoreColumn", headings: [/^combined score$/, /^score$/, /^confidence$/, /^weight$/, /^value$/] },
  distance: { option: "distanceColumn", headings: [DISTANCE_HEADING, /\b(length|cost|min)\b/, /^(weight|value)$/] },
  cost: {
    option: "costColumn",
    headings: [/^(cost|price)s?$/, wordAmong("costs?|prices?|kosten|preis|coste?o|co[uû]t")],
  },
  benefit: {
    option: "benefitColumn",
    headings: [
      /^(benefits?|utility)$/,
      wordAmong("benefits?|utility|suitability|habitat (value|quality|score)|^habitat$"),
    ],
  },
} satisfies Record<string, NumberRole>;

export type NumberRoleName = keyof typeof NUMBER_ROLES;

/** The places in `keys` of the likeliest headings for the role. */
export function headedAs(role: NumberRoleName, keys: readonly string[]): number[] {
  const fitting = NUMBER_ROLES[role].headings.map((pattern) =>
    keys.flatMap((key, i) => (pattern.test(key) ? [i] : [])),
  );
  return fitting.find((found) => found.length > 0) ?? [];
}

/** The column that a flag names, as opposed to "auto" and "none". */
export function chosenHeading(options: ReadOptions, role: "cost" | "benefit"): string | undefined {
  const chosen = options[NUMBER_ROLES[role].option];
  return chosen === "auto" || chosen === "none" ? undefined : chosen;
}

/** By its flag, by its heading, or as the only column of numbers beside those that are `taken`. */
export function findNumberColumn(table: Table, role: NumberRoleName, taken: readonly number[]): number {
  const { file, header = [] } = table;
  const { option } = NUMBER_ROLES[role];
  const chosen = file.options[option];
  if (chosen !== undefined) return findColumn(table, chosen, option);
  const free = dataColumns(table).filter((column) => !taken.includes(column));
  const keys = free.map((column) => headingKey(header[column] ?? ""));
  const headed = headedAs(role, keys).map((i) => free[i]);
  const candidates = headed.length > 0 ? headed : free.filter((column) => allNumbers(table.column(column)));
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0)
    throw file.error(
      `No column holds ${role}s. Name one with ${flagOf(option)}, or give a matrix whose rows start with their names.`,
    );
  const choices = columnChoices(
    table,
    candidates.map((column) => [column]),
  );
  throw file.ambiguous(`Several columns could hold the ${role}.`, option, choices);
}

export type CellReader = (cell: string | undefined, line: number) => number | undefined;

/** What routers write where there is no way. */
export function isNoNumber(cell: string): boolean {
  return isMissing(cell) || /^(inf(inity)?|∞)$/i.test(cell);
}

/** A number, or `undefined` where there is none. */
export function cellReader(table: Table, role: NumberRoleName, evidence: string[]): CellReader {
  const read = numberReader(table, evidence);
  return (cell = "", line) => {
    if ((role === "distance" ? isNoNumber : isMissing)(cell)) return undefined;
    const value = read(cell, role, line);
    if (role !== "distance" || value >= 0) return value;
    throw table.file.error(
      `The distance is ${value}. If that means no way, leave the cell empty or add --where.`,
      line,
    );
  };
}

export function columnReader(table: Table, role: NumberRoleName, column: number): CellReader {
  table.file.note(`${role}s from ${columnName(table, column)}`);
  return cellReader(table, role, table.column(column));
}

/** How a layout words the unit of a column of distances. */
export function unitOf(table: Table, column: number): string {
  return `that of ${columnName(table, column)}`;
}
