// The row filter at work on a table.

import type { Condition } from "../file/conditions";
import { columnLabel, lookUpColumn } from "../table/columns";
import { numberReader } from "../table/number-reader";
import type { Table } from "../table/table";
import { isMissing, isNumber } from "../words/numbers";

export type CellTest = (cell: string, line: number) => boolean;

const COMPARISONS: Record<string, (value: number, limit: number) => boolean> = {
  "<": (value, limit) => value < limit,
  "<=": (value, limit) => value <= limit,
  ">": (value, limit) => value > limit,
  ">=": (value, limit) => value >= limit,
};
/** What a condition calls the cells of a matrix. */
export const ENTRIES = "value";

/** The conditions that this table has a column for. */
export function conditionsOn(table: Table, isMatrix: boolean): [Condition, column: number][] {
  return (table.file.options.where ?? []).flatMap((condition): [Condition, number][] => {
    const index = isMatrix && condition.column === ENTRIES ? undefined : lookUpColumn(table, condition.column);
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

/** How a condition refers to this column, as in "cover:status". */
export function referenceTo(table: Table, column: number): string {
  return `${table.file.options.scope}:${columnLabel(table, column)}`;
}

export function listOfValues(values: Iterable<string>): string {
  return Array.from(values, (value) => (/[,;]|^$/.test(value) ? `"${value}"` : value)).join(",");
}
