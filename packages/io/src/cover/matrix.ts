import { type Rule, readMatrix } from "@conrbds/tables/plan";
import { allDistinct, countsUp, type IsKnown, type Row, shareAny, takeHeader } from "@conrbds/tables/table";
import {
  headingKey,
  headingKind,
  isAlteration,
  isBinary,
  isDenial,
  isEffect,
  isMissing,
  isNo,
  isNumber,
  isTotal,
  isYes,
  means,
  sideOf,
} from "@conrbds/tables/words";
import { numberedNames } from "../pairs/declared-counts";
import type { Table } from "../reading/reader";
import { Entries } from "./entries";
import { Relation } from "./relation";

/** cBioPortal's downloads name the study before the sample. */
function opensWithStudy(header: readonly string[] = []): boolean {
  return headingKey(header.slice(0, 2).join(" ")) === "study id sample id";
}

function isBinaryRow({ cells }: Row): boolean {
  return cells.slice(1).every((cell) => isBinary(cell) || isMissing(cell));
}

export function isCoverMatrix({ sample }: Table): boolean {
  const [{ cells: top }, ...body] = sample;
  if (top.length < 3 && !(body.length > 0 && body.every((row) => row.cells.length === 3 && isBinaryRow(row))))
    return false;
  if (headingKey(top[1] ?? "") === "track type") return true;
  if (sample.every((row) => row.cells.length === top.length && isBinaryRow(row))) {
    return sample.some(({ cells }) => !allDistinct(cells.slice(1)));
  }
  if (body.length === 0 || body.some(({ cells }) => cells.length > top.length + 1)) return false;
  const plain = top.filter((cell) => headingKind(cell) === "plain");
  if (new Set(plain.flatMap((cell) => sideOf(cell) ?? [])).size === 2) return false;
  if (opensWithStudy(top)) return true;
  const namesLast = body.every((row) => isBinary(row.cells[0])) && body.length > 2;
  const isAnnotation = top.map((heading) => means(heading, "annotation"));
  const cells = body.flatMap((row) => row.cells.filter((_cell, i) => (namesLast || i > 0) && !isAnnotation[i]));
  const hasCorner = top[0] === "" || headingKind(top[0]) === "plain";
  const isFull = body.every((row) => row.cells.length >= top.length);
  if (!hasCorner && shareAny(top.slice(1), cells.filter(Boolean)) && !(isFull && body.every(isBinaryRow))) return false;
  const marks = cells.filter(
    (cell) =>
      cell === "" ||
      isBinary(cell) ||
      isAlteration(cell) ||
      (hasCorner && !/^[a-z]$/i.test(cell) && isNo(cell)) ||
      /^(NA|WT|yes|no|present|absent|positive|negative|[01.][/|][01.])$/i.test(cell),
  );
  const areCrosses = cells.length > 0 && cells.every((cell) => /^x?$/i.test(cell));
  // Cells with free text, such as "V600E", are told by the gaps between them.
  const hasGaps =
    body.some((row) => row.cells.slice(1).includes("")) &&
    allDistinct(body.map((row) => row.cells[0])) &&
    top.slice(1).every((cell) => cell && headingKind(cell) !== "plain");
  const areCounts = hasCorner && top.length > 3 && isFull && cells.every((cell) => isNumber(cell) || isMissing(cell));
  // A set names no member twice, whereas a row of calls repeats a few words.
  const repeats = body.filter((row) => !allDistinct(row.cells.slice(1))).length;
  const hasCalls = (column: number): boolean =>
    body.some(({ cells: { [column]: cell = "" } }) => cell.length > 1 && (isDenial(cell) || isEffect(cell)));
  const areMostlyCalls = (): boolean =>
    allDistinct(body.map((row) => row.cells[0])) &&
    2 * top.slice(0, 50).filter((_cell, i) => hasCalls(i)).length >= Math.min(top.length, 50);
  const areCalls =
    hasCorner &&
    isFull &&
    top.slice(1).every((cell) => headingKind(cell) !== "plain") &&
    ((2 * repeats > body.length && new Set(cells).size <= 12) || areMostlyCalls());
  return 2 * marks.length > cells.length || areCalls || areCrosses || hasGaps || areCounts;
}

/** The columns that belong to the matrix, which excludes a column of free text among columns of 0 and 1. */
function matrixColumns(table: Table, header: string[], nameColumn: number): number[] {
  const hasIndex = nameColumn === 1 && header[0] === "";
  const all = header.map((_heading, i) => i).filter((column) => column !== nameColumn && !(hasIndex && column === 0));
  const isNumeric = (column: number): boolean => table.sample.some(({ cells }) => isBinary(cells[column] ?? ""));
  const mostAreNumeric = 2 * all.filter(isNumeric).length > all.length;
  const holdsText = (column: number): boolean => {
    const cells = table.sample.map((row) => row.cells[column] ?? "");
    const isMark = (cell: string): boolean => isNo(cell) || isYes(cell) || /^-?\d$/.test(cell);
    // "Tumor" and "Normal", or a remark here and there.
    const hasWords = !cells.some(isNumber) && cells.some((cell) => !isMark(cell) && !isAlteration(cell));
    return hasWords || !cells.some(isMark);
  };
  const isAnnotation = (column: number): boolean =>
    means(header[column], "annotation", "margin") || isTotal(header[column]) || (mostAreNumeric && holdsText(column));
  const skipped = new Set(all.filter(isAnnotation));

  const blank = all.find((column) => header[column] === "" && table.column(column).length > 0);
  if (blank !== undefined) throw table.file.error(`Column ${blank + 1} has no heading. Give it one.`);
  return all.filter((column) => !skipped.has(column) && header[column] !== "");
}

/** The column that names the rows: the first, unless that is an index or part of the matrix. −1 if there is none. */
function findNameColumn(table: Table): number {
  if (opensWithStudy(table.header)) return 1;
  const heads = table.column(0);
  const isName = (cell: string): boolean => !isNo(cell) && !isYes(cell) && !isNumber(cell) && !isAlteration(cell);
  const holdsNames = (column: number): boolean => table.sample.every(({ cells }) => isName(cells[column] ?? ""));
  if (table.header?.[0] === "" && countsUp(heads) && holdsNames(1)) return 1;
  if (!heads.every(isBinary) || (heads.length <= 2 && allDistinct(heads))) return 0;
  return table.header?.findIndex((_heading, column) => holdsNames(column)) ?? -1;
}

/** A later column that has the graph's names, where the first has ids of another kind. */
function findKnownColumn(table: Table, isKnown: IsKnown): number | undefined {
  const holdsKnown = (column: number): boolean => table.column(column).some((cell) => isKnown(cell) && !isNumber(cell));
  if (table.column(0).some(isKnown) || table.header?.some(isKnown)) return undefined;
  return [1, 2, 3].find(holdsKnown);
}

export function readCoverMatrix(table: Table, isKnown: IsKnown): Relation {
  const { file, sample } = table;
  const relation = new Relation(file, "matrix");
  const top = sample[0];
  const hasHeader = (file.use("header") ?? (top.cells[0] !== "" && isBinaryRow(top) ? "no" : "yes")) === "yes";
  if (hasHeader) takeHeader(table);
  const nameColumn = findKnownColumn(table, isKnown) ?? findNameColumn(table);
  const header = table.header ?? [...(nameColumn === 0 ? [""] : []), ...numberedNames(table.width - nameColumn - 1)];
  const columns = matrixColumns(table, header, nameColumn);
  const indices = columns.map((column) => relation.second.add(header[column]));
  const trackColumn = header.findIndex((heading) => headingKey(heading) === "track type");
  const entries = new Entries(table);
  let rows = 0;
  const roles = relation.rolesOf(table, nameColumn < 0 ? undefined : nameColumn);
  const denies = (cell: string): boolean => /^(CLINICAL|HEATMAP|GENERIC)/.test(cell);
  const rules: Rule[] = trackColumn < 0 ? [] : [{ column: trackColumn, denies, verdict: "certain" }];
  readMatrix(table, { roles: [...roles, ["filter", rules[0]?.column]], rules }, columns, header.length, {
    row(cells, line) {
      const name = nameColumn < 0 ? String(++rows) : cells[nameColumn];
      if (!name) file.leaveOut("without a name", line);
      return name ? relation.first.add(name) : undefined;
    },
    cell(row, column, cell, verdict, line) {
      if (entries.covers(cell, verdict, line)) relation.join(row, indices[column]);
    },
  });
  entries.report();
  relation.hasUsualOrder = false;
  if (trackColumn > 0) relation.headed = "red-first";
  [relation.sides[0].areInvented, relation.sides[1].areInvented] = [nameColumn < 0, !hasHeader];
  return relation;
}
