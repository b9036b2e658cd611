// Benchmark formats, which number their sets and elements from 1.

import { type Advice, countRows, forEachLine, lineCounter, wholeNumber, wordsOf } from "@conrbds/tables/file";
import { checkDeclared, declaredCount, numberedIndex } from "../pairs/declared-counts";
import { readMatrixMarket } from "../pairs/matrix-market";
import type { FileOptions, TextFile } from "../reading/reader";
import { type Values, valuesOf } from "../values/values";
import { Relation } from "./relation";

function nameSides(relation: Relation, firstCount: number, secondCount: number, firstPrefix = ""): Relation {
  for (let i = 1; i <= firstCount; i++) relation.first.add(`${firstPrefix}${i}`);
  for (let i = 1; i <= secondCount; i++) relation.second.add(String(i));
  return relation;
}

/** PACE's "p hs elements sets", or those two counts in either order, then one set a line. The sets are e1, e2, … */
export function readHypergraph(file: TextFile): Relation {
  const relation = new Relation(file, "hypergraph");
  let [elements, sets, found] = [-1, 0, 0];
  forEachLine(file.text, (content, line) => {
    if (content === "" || "c%#".includes(content[0])) return;
    const words = wordsOf(content);
    if (elements >= 0) {
      for (const word of words) relation.join(found, numberedIndex(file, word, elements, line));
      found++;
      return;
    }
    const isPace = words[0] === "p";
    if (isPace && /^(ds|tw|td|edge|col|sp)$/.test(words[1]))
      throw file.error("This is a graph. Give it with --graph.", line);
    if (!isPace && wholeNumber(words[2]) > 0)
      throw file.error("Weighted hMETIS files are not read. Remove the weights.", line);
    // The Steiner triple files give the elements first, as PACE does.
    const [first, second] = words.slice(isPace ? 2 : 0);
    const areSetsFirst = !isPace && wholeNumber(second) !== countRows(file) - 1;
    elements = declaredCount(file, areSetsFirst ? second : first, "names", "elements", line);
    sets = declaredCount(file, areSetsFirst ? first : second, "names", "sets", line);
  });
  checkDeclared(file, sets, found, "sets");
  return nameSides(relation, sets, elements, "e");
}

/** OR-Library lists all costs and then each row's columns; its "rail" files list each column's cost and rows. */
export function readOrLibrary(file: TextFile, layout: "orlib" | "orlib-rail"): Relation {
  const relation = new Relation(file, "OR-Library");
  const words = /\S+/g;
  const next = (): string => {
    const word = words.exec(file.text)?.[0];
    if (word === undefined) throw file.error("The file ends before all that it declares. Fetch the whole file.");
    return word;
  };
  const rows = declaredCount(file, next(), "names", "rows");
  const columns = declaredCount(file, next(), "names", "columns");
  const costs = { cells: [] as number[], lines: [] as number[] };
  const lineOf = lineCounter(file.text);
  const readList = (most: number, visit: (index: number) => void): void => {
    for (let left = declaredCount(file, next(), "names", "entries"); left > 0; left--)
      visit(numberedIndex(file, next(), most));
  };
  for (let column = 0; column < columns; column++) {
    costs.cells.push(Number(next()));
    costs.lines.push(lineOf(words.lastIndex - 1));
    if (layout === "orlib-rail") readList(rows, (row) => relation.join(column, row));
  }
  if (layout === "orlib")
    for (let row = 0; row < rows; row++) readList(columns, (column) => relation.join(column, row));
  if (!costs.cells.every(Number.isFinite) || words.test(file.text))
    throw file.error("The numbers do not fit the counts on the first line. Check the format.");
  relation.costs = costs;
  relation.headed = "red-first";
  return nameSides(relation, columns, rows);
}

export function readSparseCover(file: TextFile): Relation {
  const relation = new Relation(file, "Matrix Market");
  const { rows, columns } = readMatrixMarket(file, true, (row, column) => relation.join(row, column));
  relation.hasUsualOrder = false;
  return nameSides(relation, rows, columns);
}

/** OR-Library's costs count only when they are asked for. */
export function costsOfSets({ file, costs, first }: Relation, setsAreChosen: boolean): Values | undefined {
  const { costColumn } = file.options;
  if (!costs || costColumn === "none") return undefined;
  if (setsAreChosen && /^(auto|costs?)$/i.test(costColumn ?? "") && file.use("costColumn")) {
    file.note("with its costs");
    return valuesOf({ file }, "cost", { names: first.names, ...costs });
  }
  const advice: Advice<FileOptions>[] = [[{ costColumn: "none" }, "to confirm"]];
  if (setsAreChosen) advice.unshift([{ costColumn: "cost" }, "to use them"]);
  if (new Set(costs.cells).size > 1)
    file.warn("The sets have different costs, which are ignored: each counts as one.", ...advice);
  return undefined;
}
