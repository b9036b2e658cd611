import { NameTable, quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { hasEntryConditions, measureEntries, readMatrix, someEntries } from "@conrbds/tables/plan";
import { allDistinct, cellReader, findSquare } from "@conrbds/tables/table";
import { isBinary, isNo, isNumber, isTotal, isYes } from "@conrbds/tables/words";
import { numberedNames } from "../pairs/declared-counts";
import type { Table } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

function isEntry(cell: string): boolean {
  return isNumber(cell) || isNo(cell) || isYes(cell) || /^-?inf(inity)?$/i.test(cell);
}

/** The names in the first row, if each later row opens with one of them and goes on with numbers. */
function labelsOf({ sample: [{ cells: top }, ...rows] }: Table): string[] | undefined {
  const cells = top.length > 3 && isTotal(top[top.length - 1]) ? top.slice(0, -1) : top;
  const body = rows.filter((row) => !isTotal(row.cells[0]) || cells.includes(row.cells[0]));
  const heads = body.map((row) => row.cells[0]);
  // A faulty cell is an error later, and no reason to take the matrix for something else.
  const entries = body.flatMap((row) => row.cells.slice(1, 50));
  if (body.length < 2 || !allDistinct(heads) || 4 * entries.filter(isEntry).length <= 3 * entries.length)
    return undefined;
  const widest = Math.max(...body.map((row) => row.cells.length));
  const labels = widest > top.length ? cells : cells.slice(1);
  const known = new Set(labels);
  const isPlausible = known.size === labels.length && (labels.length > 2 || cells[0] === "" || !labels.some(isNumber));
  const isSquare = body.length === labels.length || labels.length > 400;
  // Rows of whole numbers under a row of whole numbers are a weighted edge list, or lists of neighbours.
  const isSetApart =
    !isNumber(cells[0]) ||
    body.every((row) => row.cells.length === labels.length + 1 && row.cells.slice(1, 50).every(isBinary));
  return isPlausible && isSquare && isSetApart && heads.every((head) => known.has(head)) ? labels : undefined;
}

export function isAdjacencyMatrix(table: Table): boolean {
  if (labelsOf(table)) return true;
  const { sample, width } = table;
  const rows = sample[0].cells.every(isBinary) ? sample : sample.slice(1);
  const isFull =
    width > 2 && (rows.length === width || width > 400) && sample.every(({ cells }) => cells.length === width);
  if (isFull && rows.every(({ cells }) => cells.every(isBinary))) return true;
  const isSymmetric = (): boolean =>
    sample.every(({ cells }, i) => sample.every((other, j) => cells[j] === other.cells[i]));
  const square = findSquare(table);
  if (!square || square.hasRowNames) return false;
  // Travel times differ by direction.
  if (table.file.options.linkRadius !== undefined) return sample.slice(1).every(({ cells }) => cells.every(isEntry));
  return (
    !square.hasHeader && sample.every(({ cells }) => cells.length === width && cells.every(isNumber)) && isSymmetric()
  );
}

export function readAdjacencyMatrix(table: Table): Network {
  const { file, sample } = table;
  const labels = labelsOf(table);
  const hasHeader = labels !== undefined || !sample[0].cells.every(isEntry) || sample.length === table.width + 1;
  const listed = labels ?? (hasHeader ? sample[0].cells : numberedNames(table.width));
  const vertices = new NameTable(listed);
  const { names } = vertices;
  const notSquare = (line?: number): Error =>
    file.error("An adjacency matrix needs one row and one column for each vertex. Check the format.", line);
  if (names.length < listed.length) throw notSquare(sample[0].line);
  if (hasHeader) table.skipHeader();
  const first = labels ? 1 : 0;
  const hasMargin = labels !== undefined && table.header?.at(-1) !== labels.at(-1);
  const width = first + names.length + Number(hasMargin);
  if (table.header && table.header.length < width) table.header = ["", ...table.header];

  const edges = new EdgeCollector(file);
  const read = cellReader(table, edges.measure ?? "score", someEntries(table));
  const isFiltered = hasEntryConditions(table);
  let [rows, zeros] = [0, 0];
  const isKnown = (name: string): boolean => vertices.find(name) !== undefined;
  const unit = edges.measure === "distance" ? "that of the cells" : undefined;
  const columns = names.map((_name, i) => first + i);
  readMatrix(table, { roles: labels ? [["end", 0]] : [], isRagged: true, isKnown, unit }, columns, width, {
    row([name], line) {
      if (labels && !isKnown(name)) throw file.error(`The row ${quoteName(name)} has no column. Add one.`, line);
      if (rows++ >= names.length) throw notSquare(line);
      return labels ? vertices.find(name) : rows - 1;
    },
    cell(source, target, cell, verdict, line) {
      // A distance of 0 is the shortest of all. Otherwise 0 is no edge.
      const countsZero = edges.measure === "distance" || verdict === "meets";
      if (verdict === "fails" || (isNo(cell) && !(countsZero && isNumber(cell)))) return;
      const value = isYes(cell) ? 1 : read(cell, line);
      if (value === 0 && source !== target) zeros++;
      if (value !== 1 && !isFiltered && !edges.measure) measureEntries(table);
      edges.add(source, target, value);
    },
    leftOut: () => rows++,
  });
  if (rows < names.length) throw notSquare();
  if (zeros > 0 && !isFiltered)
    file.warn(`A distance of 0 joins its pair, ${counted(zeros, "time")}.`, [
      { where: "graph:value>0" },
      "if 0 means no way",
    ]);
  return { format: "adjacency matrix", names, edges };
}
