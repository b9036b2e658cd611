import type { Table } from "../table/table";
import { acceptsAll, type CellTest, ENTRIES, testOf } from "./where";

/** The conditions on the cells of a matrix. */
export interface EntryFilter {
  texts: string[];
  meets: CellTest;
  /** A cell that meets them counts, even if it is 0. Otherwise they only take cells out. */
  decides: boolean;
}

/** A few cells of each of the first rows, to show the decimal mark. */
export function someEntries({ sample }: Table): string[] {
  return sample.flatMap(({ cells }) => cells.slice(1, 50));
}

/** Says that the cells of a matrix hold more than yes and no. */
export function measureEntries({ file }: Table): void {
  file.measure ??= { name: "the matrix", reference: `${file.options.scope}:${ENTRIES}`, isDistance: false };
}

export function entryFilter(table: Table): EntryFilter | undefined {
  const conditions = (table.file.options.where ?? []).filter(({ column }) => column === ENTRIES);
  if (conditions.length === 0) return undefined;
  const tests = conditions.map((condition) => testOf(table, condition, someEntries(table)));
  const texts = conditions.map(({ text }) => text);
  table.file.note(`cells with ${texts.join(" and ")}`);
  return {
    texts,
    meets: (cell, line) => tests.every((test) => test(cell, line)),
    decides: conditions.some((condition) => condition.operator !== "!=" && !acceptsAll(condition)),
  };
}
