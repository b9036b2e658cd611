import type { Nouns } from "@conrbds/core";
import { counted, PLAIN_NOUNS } from "@conrbds/core/internal";
import type { ColumnRole, Layout } from "./input";

const ROLES: Partial<Record<ColumnRole, string>> = { end: "vertex", entry: "matrix", filter: "row filter" };

/** A role in the user's words, as in "gene". */
export function describeColumnRole(role: ColumnRole, nouns: Nouns = PLAIN_NOUNS): string {
  return role === "red" || role === "blue" ? nouns[role] : (ROLES[role] ?? role);
}

/** Sentences on all of a layout but its columns. */
export function describeLayout({ delimiter, headerLine, width, columns, skipped, filters, unit }: Layout): string[] {
  const shape = [
    delimiter && `${delimiter}-separated`,
    headerLine ? `header on line ${headerLine}` : delimiter && "no header",
    width > columns.length && `${counted(width, "column")}, of which the first are shown`,
  ].filter(Boolean);
  const lines = skipped.map(({ reason, line, count }) =>
    count > 1 ? `${counted(count, "line")} from line ${line} (${reason})` : `line ${line} (${reason})`,
  );
  const sentences = [
    shape.length > 0 && `Table: ${shape.join(", ")}.`,
    lines.length > 0 && `Skipped: ${lines.join(", ")}.`,
    filters.length > 0 && `Filter: ${filters.join("; ")}.`,
    unit && `Unit of the radii: ${unit}.`,
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
