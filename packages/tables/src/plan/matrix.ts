// A table whose cells, beside a column of names, are all of one kind.

import { someOf } from "@conrbds/core/internal";
import type { Table } from "../table/table";
import { means } from "../words/meanings";
import type { Plan, Role } from "./plan";
import { readByPlan } from "./read-by-plan";
import { acceptsAll, ENTRIES, testOf } from "./where";

/** Says that the cells of a matrix hold more than yes and no. */
export function measureEntries({ file }: Table): void {
  file.measure ??= { name: "the matrix", reference: `${file.options.scope}:${ENTRIES}`, isDistance: false };
}

/** A few cells of each of the first rows, to show the decimal mark. */
export function someEntries({ sample }: Table): string[] {
  return sample.flatMap(({ cells }) => cells.slice(1, 50));
}

/** What the conditions make of a cell. Even a 0 counts if it "meets" them. With "!=" alone, the rest stay "open". */
export type CellVerdict = "meets" | "fails" | "open";

export interface MatrixVisitor {
  /** Gives the row's index, or nothing to leave it out. */
  row(cells: string[], line: number): number | undefined;
  /** `column` is a place in `columns`. */
  cell(row: number, column: number, cell: string, verdict: CellVerdict, line: number): void;
  leftOut?(): void;
}

export function hasEntryConditions({ file }: Table): boolean {
  return Boolean(file.options.where?.some(({ column }) => column === ENTRIES));
}

/** Visits the `columns` of each row. Any other of the first `width` that has no role in the plan is unused. */
export function readMatrix(
  table: Table,
  plan: Partial<Plan>,
  columns: number[],
  width: number,
  visitor: MatrixVisitor,
): void {
  const { file } = table;
  const conditions = (file.options.where ?? []).filter(({ column }) => column === ENTRIES);
  const tests = conditions.map((condition) => testOf(table, condition, someEntries(table)));
  const passed = conditions.some((condition) => condition.operator !== "!=" && !acceptsAll(condition))
    ? "meets"
    : "open";
  const taken = new Set([...columns, ...(plan.roles ?? []).map(([, column]) => column)]);
  const unused = [...Array(width).keys()].flatMap((column): Role[] => (taken.has(column) ? [] : [["unused", column]]));
  const skipped = unused
    .flatMap(([, column = 0]) => table.header?.[column] || [])
    .filter((heading) => !means(heading, "annotation", "weight"));
  if (skipped.length > 0) file.warn(`Skipped as not part of the matrix: the column ${someOf(skipped)}.`);
  const row = (cells: string[], line: number): void => {
    if (cells.length > width) throw file.error("The row is longer than those above it. Correct it.", line);
    const index = visitor.row(cells, line);
    for (let i = 0; index !== undefined && i < columns.length; i++) {
      const cell = cells[columns[i]] ?? "";
      visitor.cell(
        index,
        i,
        cell,
        tests.length === 0 || tests.every((test) => test(cell, line)) ? passed : "fails",
        line,
      );
    }
  };
  const roles = [...(plan.roles ?? []), ...unused];
  readByPlan(
    table,
    { ...plan, rows: "pairs", roles, rest: "entry", basis: "format" },
    { row, leftOut: visitor.leftOut },
  );
  for (const { text } of conditions) file.layout?.filters.push(text);
  if (conditions.length > 0) file.note(`cells with ${conditions.map(({ text }) => text).join(" and ")}`);
}
