import type { Located } from "@conrbds/core/internal";
import Papa from "papaparse";
import { bluesOf, coverageOf, type MarkedSelection } from "./marked-selection";

/** One row for each selected red. */
export function writeCsv({ instance, coordinates }: Located, { members, tree }: MarkedSelection): string {
  const axes = coordinates ? (coordinates.geographic ? ["longitude", "latitude"] : ["x", "y"]) : [];
  const header = [
    "name",
    "adds",
    "unique",
    "coverage",
    ...(instance.costs ? ["cost"] : []),
    "connector",
    ...axes,
    "joined_to",
    "covers",
  ];
  const rows = Array.from(members, ([red, { name, adds, unique, connector }]) => [
    name,
    adds,
    unique,
    coverageOf(instance, red),
    ...(instance.costs ? [instance.costs[red]] : []),
    connector,
    ...(coordinates?.reds.subarray(2 * red, 2 * red + 2) ?? []),
    tree
      .get(red)
      ?.map((other) => instance.reds[other])
      .join("; "),
    bluesOf(instance, red).join("; "),
  ]);
  return toCsv([header, ...rows]);
}

export function toCsv(rows: unknown[][]): string {
  const text = `${Papa.unparse(rows, { newline: "\n", escapeFormulae: /^[-+=@\t\r]/ })}\n`;
  // Without the mark, Excel reads UTF-8 as the local code page.
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
