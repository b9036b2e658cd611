import { forEachLine, wordsOf } from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";
import { checkDeclared, declaredCount, numberedIndex } from "./declared-counts";

export function isMatrixMarket(text: string): boolean {
  return /^\s*%+ ?MatrixMarket/i.test(text.slice(0, 200));
}

/** Visits each entry that is not zero, and its mirror image if `mirror` is set and the matrix is symmetric. */
export function readMatrixMarket(
  file: TextFile,
  mirror: boolean,
  visit: (row: number, column: number, value: number) => void,
): { rows: number; columns: number } {
  const banner = /^.*/.exec(file.text.slice(0, 300).trimStart())?.[0].toLowerCase() ?? "";
  const dense = /\barray\b/.test(banner);
  const symmetric = /symmetric|hermitian/.test(banner);
  const belowDiagonal = banner.includes("skew") ? 1 : 0;
  let [rows, columns, declared, found, zeros] = [-1, 0, 0, 0, 0];
  let [row, column] = [belowDiagonal, 0];
  forEachLine(file.text, (content, line) => {
    if (content === "" || content[0] === "%") return;
    const words = wordsOf(content);
    if (rows < 0) {
      rows = declaredCount(file, words[0], "names", "rows", line);
      columns = declaredCount(file, words[1], "names", "columns", line);
      if (symmetric && rows !== columns) throw file.error("A symmetric matrix must be square. Correct its size.", line);
      const cells = symmetric ? (rows * (rows + 1)) / 2 - belowDiagonal * rows : rows * columns;
      declared = declaredCount(file, dense ? String(cells) : words[2], "pairs", "entries", line);
      return;
    }
    if (!dense) {
      row = numberedIndex(file, words[0], rows, line);
      column = numberedIndex(file, words[1], columns, line);
    }
    const first = dense ? 0 : 2;
    const value = words.length > first ? Number(words[first]) || Number(words[first + 1] ?? words[first]) : 1;
    if (Number.isNaN(value)) throw file.error("The entry's value is not a number. Correct it.", line);
    if (++found > declared) return;
    if (value !== 0) visit(row, column, value);
    else zeros++;
    if (value !== 0 && mirror && symmetric && row !== column) visit(column, row, value);
    if (dense && ++row === rows) {
      column++;
      row = symmetric ? column + belowDiagonal : 0;
    }
  });
  if (rows < 0) throw file.error("The line with the matrix's size is missing. Fetch the whole file.");
  checkDeclared(file, declared, found, "entries");
  if (zeros > 0 && !dense) file.warn(`${zeros} of the listed entries are 0, and were left out.`);
  return { rows, columns };
}
