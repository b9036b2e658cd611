import type { Result } from "@conrbds/core";
import { COLOURS, label, selectionMetadata, svgDocument, text } from "../drawing/svg-parts";
import { versionOf, writeResult } from "../files/result-json";
import { formatWeight } from "../text/quantities";
import { type AnalysisFormat, formatReport } from "./report";

/** What the writers read of the solver's `Alternatives`. */
export interface AlternativesReport extends Result {
  alternatives: readonly { selected: string[]; cost?: number; covered: number; bound: number; proven: boolean }[];
  frequencies: readonly { name: string; count: number }[];
}

const [LEFT, TOP, CELL] = [190, 190, 22];
const END = 'text-anchor="end"';

/** A row for each selection, and a column for each red with its count beneath. */
function plotAlternatives(report: AlternativesReport): string {
  const { alternatives, frequencies } = report;
  const hasCosts = versionOf(report) > 1;
  const right = LEFT + CELL * frequencies.length + 8;
  const title = "The best selections, and how often each red appears";
  const bottom = TOP + CELL * alternatives.length;
  const middle = (column: number): number => LEFT + CELL * (column + 0.5);
  const columns = frequencies.flatMap(({ name, count }, column) => [
    text(8 - TOP, middle(column) + 4, label(name), 'transform="rotate(-90)" font-size="12"'),
    text(middle(column), bottom + 16, `${count}`, 'text-anchor="middle" font-size="11"'),
  ]);
  const places = new Map(frequencies.map(({ name }, column) => [name, column]));
  const rows = alternatives.flatMap(({ selected, cost = selected.length, covered, proven }, rank) => {
    const top = TOP + CELL * rank;
    const box = (column: number, cells: number, fill: string): string =>
      `<rect x="${LEFT + CELL * column + 1}" y="${top + 1}" width="${Math.max(0, CELL * cells - 2)}" height="${CELL - 2}" fill="${fill}"/>`;
    return [
      text(20, top + 16, `${rank + 1}${proven ? "" : "*"}`),
      text(LEFT - 8, top + 16, formatWeight(covered), END),
      ...(hasCosts ? [text(right, top + 16, formatWeight(cost))] : []),
      box(0, frequencies.length, COLOURS.paleGrey),
      ...selected.map((name) => box(places.get(name) ?? 0, 1, COLOURS.red)),
    ];
  });
  return svgDocument(title, Math.max(460, right + (hasCosts ? 120 : 23)), bottom + 52, [
    selectionMetadata(report.selected),
    text(20, 24, title, 'font-weight="bold"'),
    text(20, TOP - 8, "Rank"),
    text(LEFT - 8, TOP - 8, "Covered", END),
    ...(hasCosts ? [text(right, TOP - 8, "Cost")] : []),
    text(LEFT - 8, bottom + 16, "Appears in", END),
    ...(alternatives.every(({ proven }) => proven) ? [] : [text(20, bottom + 40, "* The rank is not proven.")]),
    ...columns,
    ...rows,
  ]);
}

/** The CSV has a row for each red of each selection. */
export function formatAlternatives(format: AnalysisFormat, report: AlternativesReport): Promise<string> {
  const counts = new Map(report.frequencies.map(({ name, count }) => [name, count]));

  return formatReport(format, {
    json: () => writeResult(report),
    rows: () => [
      ["rank", versionOf(report) > 1 && "cost", "covered", "bound", "proven", "name", "appears_in"],
      ...report.alternatives.flatMap(({ selected, cost = selected.length, covered, bound, proven }, rank) =>
        selected.map((name) => [rank + 1, cost, covered, bound, proven, name, counts.get(name)]),
      ),
    ],
    svg: () => plotAlternatives(report),
  });
}
