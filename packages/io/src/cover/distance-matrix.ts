import { NameTable, quoteName } from "@conrbds/core";
import { isWhole } from "@conrbds/tables/file";
import { readMatrix, someEntries } from "@conrbds/tables/plan";
import { allDistinct, cellReader, findSquare, isNoNumber, type Margins, takeHeader } from "@conrbds/tables/table";
import { headingKey, headingKind, isNumber, isTotal, means, sideOf, stemOf } from "@conrbds/tables/words";
import { numberedNames } from "../pairs/declared-counts";
import type { Table } from "../reading/reader";
import { Distances } from "./distances";
import type { Relation } from "./relation";

function isDistance(cell: string): boolean {
  return isNumber(cell) || isNoNumber(cell);
}

/** A long table repeats its sites, or its header names both sides. */
export function isDistanceMatrix(table: Table): boolean {
  const { sample, width } = table;
  const [{ cells: top }, ...body] = sample;
  const isHeading = (cell: string): boolean => headingKind(cell) === "plain" || means(cell, "distance");
  const headings = top.slice(1).filter(isHeading);
  // A faulty cell is an error later, and no reason to take the matrix for something else.
  const entries = body.flatMap(({ cells }) => cells.slice(1, 50));
  if (2 * headings.length >= top.length - 1 || 4 * entries.filter(isDistance).length < 3 * entries.length) return false;
  if (findSquare(table)) return true;
  if (headings.length > 1 || (sideOf(top[0]) === "set" && headings.map(sideOf).includes("element"))) return false;
  if (top[0] === "") return true;
  const heads = table.column(0);
  return (allDistinct(heads) && (width > 3 || !isWhole(top[1]))) || (width > 4 && heads.every(isDistance));
}

/** Ids are mostly in order, as distances are not. */
function areIds(cells: string[]): boolean {
  return cells.every((cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(cells[i - 1])));
}

function marginsOf(table: Table): Margins {
  const [[corner, ...labels], ...body] = table.sample.map(({ cells }) => cells);
  const heads = body.map(([head]) => head);
  if (corner === "" || headingKind(corner) === "plain") return { hasHeader: true, hasRowNames: true };
  const hasHeader = !labels.every(isDistance);
  if (!heads.every(isDistance))
    return { hasHeader: hasHeader || (labels.length > 2 && areIds(labels)), hasRowNames: true };
  if (isDistance(corner) || stemOf(corner) === stemOf(labels[0])) return { hasHeader, hasRowNames: false };
  if (!hasHeader) return { hasHeader: true, hasRowNames: true };
  const hasRowNames = areIds(heads);
  if (heads.every(isWhole) && allDistinct(heads)) {
    const reading = hasRowNames
      ? 'names. If it holds distances, add a first column "id"'
      : 'distances. If it holds names, head it "id"';
    table.file.warn(`The column ${quoteName(corner)} was taken for ${reading}.`);
  }
  return { hasHeader, hasRowNames };
}

/** A column beside the distances, such as a place's population. */
function isAside(label: string): boolean {
  return isTotal(label) || (/^[a-z]+$/.test(headingKey(label)) && means(label, "headcount", "latitude", "longitude"));
}

export function readDistanceMatrix(table: Table): Relation {
  const { file } = table;
  const relation = new Distances(file, "distance matrix");
  const square = findSquare(table);
  const { hasHeader, hasRowNames } = square ?? marginsOf(table);
  if ((file.use("header") ?? (hasHeader && "yes")) === "yes") takeHeader(table);
  const start = hasRowNames ? 1 : 0;
  const heads: string[] = [];
  if (square && hasRowNames && !table.header) table.forEachRow(([name]) => heads.push(name));
  const labels = table.header?.slice(start) ?? (heads.length > 0 ? heads : numberedNames(table.width - start));
  if (labels.includes("") || new NameTable(labels).names.length < labels.length)
    throw file.error("Each column needs a heading of its own. Give it one.");

  const columns = labels.flatMap((label, i) => (isAside(label) ? [] : start + i));
  for (const column of columns) relation.second.add(labels[column - start]);
  const read = cellReader(table, "distance", someEntries(table));
  const plan = { roles: relation.rolesOf(table, hasRowNames ? 0 : undefined), unit: "that of the cells" };
  readMatrix(table, plan, columns, start + labels.length, {
    row(cells, line) {
      const index = relation.first.names.length;
      const name = hasRowNames ? cells[0] : ((square && labels[index]) ?? String(index + 1));
      if (name && relation.first.add(name) === index) return index;
      throw file.error("The row needs a name of its own. Give it one.", line);
    },
    cell: (row, column, cell, verdict, line) =>
      relation.addDistance(row, column, verdict === "fails" ? undefined : read(cell, line)),
  });
  relation.hasUsualOrder = false;
  relation.sides[0].areInvented = !hasRowNames && !(square && table.header);
  relation.sides[1].areInvented = !table.header && heads.length === 0;
  return relation.complete();
}
