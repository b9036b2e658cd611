import type { Source } from "@conrbds/io";
import { describeColumnRole, describeLayout } from "@conrbds/io/internal";
import type { Nouns } from "@conrbds/report";

/** Beyond so many, unused columns are only listed. */
const MOST_UNUSED = 4;
const WIDEST_HEADING = 28;

function describeSource(source: Source, nouns: Nouns | undefined): string[] {
  const { file, format, layout } = source;
  if (!layout) return [];
  const unused = layout.columns.filter(({ role }) => role === "unused");
  const listed = unused.length > MOST_UNUSED ? unused : [];
  const rows = layout.columns
    .filter((column) => !listed.includes(column))
    .map(({ number, heading = "", role, cells }) => [
      `${String(number).padStart(2)} ${heading.slice(0, WIDEST_HEADING)}`,
      describeColumnRole(role, nouns),
      cells.join(" | "),
    ]);
  rows.unshift(["Column", "Read as", "First rows"]);
  const widths = [0, 1].map((i) => Math.max(...rows.map((row) => row[i].length)));
  const lines = [
    ...describeLayout(layout),
    ...rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join("  ")),
    ...(listed.length > 0 ? [`Unused: ${listed.map(({ number, heading }) => heading ?? number).join(", ")}.`] : []),
  ];
  return [`${file} (${format})`, ...lines.map((line) => `  ${line.trimEnd()}`), ""];
}

/** How each file was read, with a line for each column. */
export function describeSources(sources: readonly Source[], nouns: Nouns | undefined): string[] {
  return sources.flatMap((source) => describeSource(source, nouns));
}
