// The row filter: conditions such as "score>=700", "cover:status=Positive,Weak" and "|value|>=2", joined by ";".

import { InputError, quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import type { InputFiles, Source } from "../file/input";
import { isWhole } from "../file/lines";
import type { ReadOptions } from "../file/options";
import { findColumn, lookUpColumn } from "../table/columns";
import { numberReader } from "../table/number-reader";
import type { Table } from "../table/table";
import { isMissing, isNumber } from "../words/numbers";

/** The flag that gave a file. */
export type FileRole = Exclude<keyof InputFiles, "instance"> | "require" | "forbid" | "solution";

export interface Condition {
  text: string;
  file?: FileRole;
  column: string;
  isAbsolute: boolean;
  operator: string;
  values: string[];
}

export type CellTest = (cell: string, line: number) => boolean;

const LISTS = ["require", "forbid", "solution"];
const FILES = ["graph", "cover", "weights", "costs", "benefits", "points", "demand", "parcels", "aliases", ...LISTS];
const SYNTAX = new RegExp(`^(?:(${FILES.join("|")}):)?([^<>=]+?)(<=|>=|!=|==?|<|>)(.*)$`, "s");
const COMPARISONS: Record<string, (value: number, limit: number) => boolean> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
};
/** What a condition calls the cells of a matrix. */
export const ENTRIES = "value";

function parseCondition(text: string): Condition {
  const match = SYNTAX.exec(text);
  if (!match) throw new InputError(`--where ${quoteName(text)} is no condition. Write one such as "score>=700".`);
  const [, file, written, sign, rest] = match.map((part) => part?.trim());
  const absolute = /^\|(.+)\|$/.exec(written);
  const operator = sign === "==" ? "=" : sign;
  const values = (rest.match(/\s*"[^"]*"|[^,]+/g) ?? [""]).map((value) => value.trim().replace(/^(["'])(.*)\1$/, "$2"));
  if ((operator in COMPARISONS || absolute) && !values.every((value) => value && Number.isFinite(Number(value))))
    throw new InputError(`--where ${quoteName(text)} compares numbers. Give one after ${operator}.`);
  if (operator in COMPARISONS && values.length > 1)
    throw new InputError(`--where ${quoteName(text)} needs one number. Write it with a decimal point and no commas.`);
  return { text, file: file as FileRole, column: absolute?.[1] ?? written, isAbsolute: !!absolute, operator, values };
}

export function conditionsOf({ where = "" }: ReadOptions): Condition[] {
  const texts = (where.match(/("[^"]*"|[^;])+/g) ?? []).map((text) => text.trim()).filter(Boolean);
  return [...new Set(texts)].map(parseCondition);
}

/** A list of names takes only the conditions that name it. */
export function conditionsFor(options: ReadOptions, file: FileRole): Condition[] {
  return conditionsOf(options).filter((each) => (each.file ? each.file === file : !LISTS.includes(file)));
}

/** The conditions that this table has a column for. */
export function conditionsOn(table: Table, file: FileRole, isMatrix: boolean): [Condition, column: number][] {
  return conditionsFor(table.file.options, file).flatMap((condition): [Condition, number][] => {
    if (isMatrix && condition.column === ENTRIES) return [];
    const { column } = condition;
    const index = condition.file ? findColumn(table, column, "where") : lookUpColumn(table, column);
    return index === undefined ? [] : [[condition, index]];
  });
}

export function acceptsAll({ operator, values }: Condition): boolean {
  return operator === "=" && values[0] === "*";
}

/** A missing number meets no comparison. `evidence` shows the decimal mark. */
export function testOf(table: Table, condition: Condition, evidence: string[]): CellTest {
  const { operator, values, isAbsolute } = condition;
  if (acceptsAll(condition)) return () => true;
  const read = numberReader(table, evidence);
  const numberIn = (cell: string, line: number): number => {
    const value = /^[-+]?inf(inity)?$/i.test(cell)
      ? Number(cell.replace(/i.*/i, "Infinity"))
      : read(cell, "cell", line);
    return isAbsolute ? Math.abs(value) : value;
  };
  const compare = COMPARISONS[operator];
  const limit = Number(values[0]);
  if (compare) return (cell, line) => !isMissing(cell) && compare(numberIn(cell, line), limit);
  const texts = new Set(isAbsolute ? [] : values.map((value) => value.toLowerCase()));
  // "1" finds "1.0", but "007" is a name and not 7.
  const isQuantity = (text: string): boolean => isNumber(text) && !/^0\d/.test(text);
  const numbers = new Set(values.filter(isQuantity).map(Number));
  return (cell, line) =>
    (texts.has(cell.toLowerCase()) || (numbers.size > 0 && isQuantity(cell) && numbers.has(numberIn(cell, line)))) ===
    (operator === "=");
}

/** A condition that no table took would leave every row in, without a word. */
export function checkConditionsUsed(conditions: Condition[], sources: readonly Source[]): void {
  for (const { text, file, column } of conditions) {
    const takers = sources.filter(({ layout }) => layout?.filters.includes(text));
    if (takers.length > 1 && isWhole(column))
      throw new InputError(
        `--where ${quoteName(text)} fits several files. Name one, as in "${takers[1].role}:${column}…".`,
      );
    if (takers.length > 0) continue;
    const headings = sources.flatMap(({ layout }) => layout?.columns.flatMap(({ heading }) => heading ?? []) ?? []);
    const remedy = file
      ? `Give a table with --${file}.`
      : `Give its number${headings.length > 0 ? `, or one of ${someOf(headings, 12)}` : ""}. For another file, start with its flag, as in "weights:" or "require:".`;
    throw new InputError(`--where ${quoteName(text)} finds no column ${quoteName(column)}. ${remedy}`);
  }
}

export function inputConditions(options: ReadOptions): Condition[] {
  return conditionsOf(options).filter(({ file }) => !LISTS.includes(file ?? ""));
}

/** How a condition refers to this column, as in "cover:status". */
export function referenceTo({ header }: Table, file: FileRole, column: number): string {
  const heading = header?.[column] ?? "";
  const isUsable = /^\p{L}[\p{L}\d_. -]*$/u.test(heading) && header?.indexOf(heading) === column;
  return `${file}:${isUsable ? heading : column + 1}`;
}

export function whereFlag(condition: string): string {
  return `--where ${quoteName(condition.replace(/=""$/, "="))}`;
}

export function listOfValues(values: Iterable<string>): string {
  return Array.from(values, (value) => (/^$|[,;]/.test(value) ? `"${value}"` : value)).join(",");
}
