import type { Located } from "@conrbds/core";
import Papa from "papaparse";
import { axesOf, bluesOf, coverageOf, type MarkedSelection } from "./marked-selection";

/** One row for each selected red. */
export function writeCsv({ instance, coordinates }: Located, { members, tree }: MarkedSelection): string {
  const axes = coordinates ? axesOf(coordinates) : [];
  const records = Array.from(members, ([red, { name, adds, unique, connector }]) => [
    ...[name, adds, unique, coverageOf(instance, red), instance.costs?.[red], connector],
    ...axes.map((_axis, i) => coordinates?.reds[2 * red + i]),
    (tree.get(red) ?? []).map((other) => instance.reds[other]).join("; "),
    bluesOf(instance, red).join("; "),
  ]);
  const header = ["name", "adds", "unique", "coverage", instance.costs && "cost", "connector", ...axes];
  return toCsv([[...header, "joined_to", "covers"], ...records]);
}

/** The first row is the header. A column without a heading is left out. */
export function toCsv(table: unknown[][]): string {
  const rows = table.map((row) => row.filter((_cell, column) => table[0][column]));
  const text = `${Papa.unparse(rows, { newline: "\n", escapeFormulae: /^[-+=@\t\r]/ })}\n`;
  // Without the mark, Excel reads UTF-8 as the local code page.
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
