// An edge list may open with "n m", "n n m", "n m p", "n", "n" above "m", or GeoDa's header. Some of these also look
// like an edge.

import { countRows, isWhole, wholeNumber, wordsOf } from "@conrbds/tables/file";
import { checkHasRows } from "@conrbds/tables/table";
import { allNumbers, isNumber } from "@conrbds/tables/words";
import { checkDeclared, declaredCount } from "../pairs/declared-counts";
import type { Table } from "../reading/reader";
import { type EdgeList, readEdgeList } from "./edge-list";
import { GEODA_HEADER } from "./gal";

/** From this many edges on, a first row that gives their exact number is no coincidence. */
const CONVINCING_COUNT = 20;

interface Counts {
  vertices: string;
  edges?: string;
  rows: number;
  hasMore?: boolean;
}

function countsOf({ sample }: Table): Counts | undefined {
  const words = sample[0].cells.flatMap(wordsOf);
  if (sample.length < 2) return undefined;
  if (GEODA_HEADER.test(words.join(" "))) return { vertices: words[1], rows: 1 };
  if (!words.every(isWhole)) return undefined;
  const [vertices, second, third] = words;
  if (words.length === 2) return { vertices, edges: second, rows: 1 };
  if (words.length === 3 && vertices === second) return { vertices, edges: third, rows: 1 };
  // OR-Library adds the number of medians, and others a radius or a budget.
  if (words.length > 2) return words.length > 5 ? undefined : { vertices, edges: second, rows: 1, hasMore: true };
  const next = sample[1].cells;
  return next.length === 1 && isWhole(next[0]) ? { vertices, edges: next[0], rows: 2 } : { vertices, rows: 1 };
}

function largestNumber(names: readonly string[]): number {
  return names.reduce((largest, name) => Math.max(largest, wholeNumber(name)), 0);
}

export function readCountedEdges(table: Table): EdgeList {
  const { file } = table;
  const { line } = table.sample[0];
  const counts = countsOf(table);
  if (!counts) throw file.error("Expected the numbers of vertices and edges, then the edges. Check the format.", line);
  const declared = declaredCount(file, counts.vertices, "names", "vertices", line);
  const edges = counts.edges === undefined ? undefined : declaredCount(file, counts.edges, "pairs", "edges", line);
  const isWholeFile = [1, 2].some((ways) => edges !== undefined && table.isFollowedBy(ways * edges + counts.rows - 1));
  table.skip(counts.rows, "counts");
  checkHasRows(table);
  const list = readEdgeList(table);
  if (edges !== undefined && !isWholeFile) checkDeclared(file, edges, countRows(file) - counts.rows, "edges");
  const { table: vertices, names } = list;
  if (names.length > declared) checkDeclared(file, declared, names.length, "vertices");
  const first = vertices.find("0") === undefined ? 1 : 0;
  if (largestNumber(names) < declared + first && !names.some((name) => /^0./.test(name))) {
    for (let i = first; i < declared + first && names.length < declared; i++) vertices.add(String(i));
  } else if (names.length < declared)
    file.warn(`It declares ${declared} vertices, but its edges name only ${names.length}.`);
  file.note("the first line gives the counts");
  return list;
}

function askAboutFirstRow(table: Table, cause: string): Error {
  const choices = { "counted-edges": "it gives the numbers of vertices and edges", edges: "it is an edge" };
  return table.file.ambiguous(cause, "graphFormat", choices, table.sample[0].line);
}

function warnOfFirstRow({ file, sample }: Table): void {
  const cause = `The row on line ${sample[0].line} was read as an edge.`;
  file.doubt(cause, "graphFormat", { "counted-edges": "if it gives the counts", edges: "to confirm" });
}

/** Reads an edge list without a header, and decides whether its first row gives the counts. */
export function readEdgesOrCounted(table: Table): EdgeList {
  const counts = countsOf(table);
  if (!counts) return readEdgeList(table);
  const [first, ...body] = table.sample;
  const [n, m] = [wholeNumber(counts.vertices), wholeNumber(counts.edges)];
  const named = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const lineAt = (offset: number): string => table.file.text.slice(offset, offset + 100).split("\n")[0];
  const usesTabs = lineAt(first.offset).includes("\t");
  const isUnlikeAnEdge = first.cells.length === 1 || usesTabs !== lineAt(body[0].offset).includes("\t");
  if (first.cells.length === 1 && (counts.edges !== undefined || (allNumbers([...named]) && named.size <= n)))
    return readCountedEdges(table);
  // A weighted edge is far more usual than a further count, above all between commas and in a graph of few edges.
  if (counts.hasMore && (/[,;]/.test(table.delimiter) || (m < n - 1 && m < CONVINCING_COUNT)))
    return readEdgeList(table);
  if (counts.edges === undefined || named.size > n) return readEdgeList(table);
  if (table.isFollowedBy(m) || ((isUnlikeAnEdge || m >= CONVINCING_COUNT) && table.isFollowedBy(2 * m))) {
    if (
      isUnlikeAnEdge ||
      first.cells.length !== body[0].cells.length ||
      m >= CONVINCING_COUNT ||
      ![...named].some(isNumber)
    )
      return readCountedEdges(table);
    if (largestNumber([...named]) <= n) {
      // As an edge it may change nothing, as in "3 2" above "1 2" and "2 3".
      const isIdle =
        named.size === n && body.some(({ cells }) => first.cells.every((end) => cells.slice(0, 2).includes(end)));
      const countsFromZero = named.size === n && !named.has(counts.vertices);
      if (!counts.hasMore && (m > n || ((isIdle || countsFromZero) && !usesTabs))) return readCountedEdges(table);
      if (!usesTabs && !counts.hasMore)
        throw askAboutFirstRow(table, "The first row may be an edge, or give the counts.");
      // Tab-separated pairs are the plain format, which has no count line.
      if (!isIdle) warnOfFirstRow(table);
    }
  }
  const list = readEdgeList(table);
  const others = list.names.filter((name) => name !== counts.edges);
  const isBeyondAll = m > n + 1 && largestNumber(others) <= n && !table.holds(counts.edges, body[0].offset);
  if (isBeyondAll && counts.hasMore && body.length >= CONVINCING_COUNT) warnOfFirstRow(table);
  if (
    isBeyondAll &&
    !counts.hasMore &&
    (isUnlikeAnEdge || table.delimiter === " " || body.length >= CONVINCING_COUNT)
  ) {
    throw askAboutFirstRow(
      table,
      `The first row seems to declare ${m} edges, but ${countRows(table.file) - 1} follow. The file may be cut short.`,
    );
  }
  return list;
}
