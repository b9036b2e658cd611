// PSI-MITAB 2.5 to 2.8, as the HUPO Proteomics Standards Initiative defines it. A cell lists fields between "|", each
// written database:value(remark).

import { NameTable } from "@conrbds/core";
import { checkLimit } from "@conrbds/tables/file";
import { type Plan, readByPlan } from "@conrbds/tables/plan";
import { checkHasRows, findColumn, type Row } from "@conrbds/tables/table";
import { headingKey, isYes } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

/** The headings of each kind of column, and where the standard puts them. */
const COLUMNS = {
  ids: [/^(id( s)? interactor|uid|unique id(entifier)?( for interactor)?) [ab]$/, [0, 1]],
  alternatives: [/^alt.* [ab]$/, [2, 3]],
  aliases: [/^alias.* [ab]$/, [4, 5]],
  confidence: [/^confidence/, [14]],
  negative: [/^negative/, [35]],
} satisfies Record<string, [RegExp, number[]]>;

/** The gene's name as IntAct and MINT, BioGRID, and iRefIndex give it. */
const GENE_NAMES = [
  /:"([^|"]+)"\(gene name\)/,
  /:([^|"]+?)\(gene name\)/,
  /locuslink:(?!\d+(?:\||$))([^|(]+)(?:\||$)/,
  /hgnc:(?!\d+(?:\||$))([^|(:]+)/,
];

function columnsOf(header: string[] | undefined, kind: keyof typeof COLUMNS): number[] {
  const [pattern, standard] = COLUMNS[kind];
  if (!header) return standard;
  const keys = header.map(headingKey);
  const found = keys.flatMap((key, column) => (pattern.test(key) ? column : []));
  return found.sort((a, b) => Number(keys[a].endsWith("b")) - Number(keys[b].endsWith("b")));
}

function findMitabHeader({ sample }: Table): number {
  return sample.slice(0, 10).findIndex(({ cells }) => columnsOf(cells.slice(0, 50), "ids").length === 2);
}

function hasFields({ cells }: Row): boolean {
  return cells.length >= 15 && cells.slice(0, 2).every((cell) => /^[\w /-]+:\S/.test(cell));
}

export function isMitab(table: Table): boolean {
  return table.sample.slice(0, 2).some(hasFields) || findMitabHeader(table) >= 0;
}

/** IntAct's own score, or else the first that is a number. */
function scoreIn(cell = ""): number | undefined {
  const match = /miscore:([\d.]+)/i.exec(cell) ?? /(?:^|:)(-?[\d.]+(?:e[-+]?\d+)?)(?=[|(]|$)/i.exec(cell);
  return match ? Number(match[1]) : undefined;
}

export function readMitab(table: Table): Network {
  const { file } = table;
  const scoreColumn = file.options.minScore === undefined ? undefined : file.use("scoreColumn");
  const start = findMitabHeader(table);
  if (start >= 0) table.skip(start, "title");
  const header = start >= 0 ? table.skipHeader() : undefined;
  if (header && file.options.header === "yes") file.use("header");
  // Under headings that the standard lacks, such as R's V1 and V2, the columns are where it puts them.
  const opensWithWords = !hasFields(table.sample[0] ?? { cells: [] }) && table.sample.some(hasFields);
  if (start < 0 && (file.use("header") ?? (opensWithWords && "yes")) === "yes") table.skipHeader();
  checkHasRows(table);
  const ends = columnsOf(header, "ids");
  const names = [columnsOf(header, "alternatives"), columnsOf(header, "aliases")];
  const score = scoreColumn ? findColumn(table, scoreColumn, "scoreColumn") : columnsOf(header, "confidence")[0];
  const ids = new NameTable();
  const genes: (string | undefined)[] = [];
  const edges = new EdgeCollector(file);
  const addInteractors = (cells: string[]): number[] =>
    ends.flatMap((end, side) => {
      if (!cells[end] || cells[end] === "-") return [];
      const index = ids.add(cells[end].split("|")[0]);
      checkLimit("names", index, "vertices", { file: file.name });
      if (genes[index]) return index;
      const fields = names.map((columns) => cells[columns[side]] ?? "").join("|");
      for (const pattern of GENE_NAMES) genes[index] ??= pattern.exec(fields)?.[1];
      return index;
    });
  const what = "of negative results";
  const plan: Plan = {
    rows: "pairs",
    roles: ends.map((column) => ["end", column]),
    basis: "format",
    isStandard: true,
    rules: columnsOf(header, "negative").map((column) => ({ column, denies: isYes, verdict: "certain", what })),
  };
  for (const column of names.flat()) plan.roles.push(["alias", column]);
  if (edges.measure) plan.roles.push([edges.measure, score]);
  const row = (cells: string[]): void => {
    // An interaction within one molecule has a single interactor.
    const [source, target = source] = addInteractors(cells);
    if (source !== undefined) edges.add(source, target, scoreIn(cells[score]));
  };
  readByPlan(table, plan, { row, leftOut: addInteractors });
  const symbols = { names: ids.names.map((id, i) => genes[i] ?? id), settings: { nodeNames: "label" } };

  return {
    format: "PSI-MITAB",
    names: ids.names,
    otherNamings: file.use("nodeNames") === "id" ? [] : [symbols],
    edges,
  };
}
