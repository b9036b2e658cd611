import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { isWhole, wholeNumber, wordsOf } from "../file/lines";
import { isNumber } from "../words/numbers";
import { HASHED, type IsKnown, judge } from "./header";
import type { Row, Table } from "./table";

const MOST_TITLE_ROWS = 50;

function filled({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** The number of rows above a header that are set off from it by a blank line or by being narrower. */
function rowsAboveHeader(table: Table, isKnown: IsKnown): number {
  const { sample } = table;
  let found = 0;
  let widestInBlock = 0;
  for (let i = 1; i < Math.min(sample.length - 1, MOST_TITLE_ROWS); i++) {
    const above = sample[i - 1];
    const isRemark = HASHED.test(above.cells[0]) && judge(table, i - 1, isKnown) !== "header";
    widestInBlock = sample[i].afterGap ? 0 : Math.max(widestInBlock, isRemark ? 0 : filled(above));
    // Between spaces a title splits into any number of cells.
    const isSetOff =
      widestInBlock < filled(sample[i]) || (table.delimiter === " " && i === 1 && filled(above) !== filled(sample[i]));
    if (!isSetOff || filled(sample[i]) < 2 || judge(table, i, isKnown) !== "header") continue;
    // Joined files repeat their header, and the rows above the repeat are data.
    if (sample.slice(0, i).some(({ cells }) => cells.join("\t") === sample[i].cells.join("\t"))) break;
    found = i;
    if (sample[i + 1].cells.length >= sample[i].cells.length && !sample[i + 2]?.afterGap) break;
  }
  return found;
}

/** The number of rows that open a table without a header and cannot be rows of it. */
function rowsOfTitle({ sample, delimiter }: Table, isKnown: IsKnown): number {
  const isProse = (row: Row): boolean => filled(row) === 1 && row.cells[0].includes(" ") && !isKnown(row.cells[0]);
  const gap = sample.slice(0, 10).findIndex((row) => row.afterGap);
  const count = gap > 0 ? gap : sample.findIndex((row) => !isProse(row));
  if (count <= 0) return 0;
  const [title, rest] = [sample.slice(0, count), sample.slice(count)];
  if (title.some((row) => row.cells.every(isNumber) || isKnown(row.cells[0]))) return 0;
  // "a b" above rows that have tabs but no spaces is more likely a mistyped row.
  if (
    gap <= 0 &&
    title.some((row) => row.cells[0].split(" ").length === rest[0].cells.length) &&
    rest[0].cells[0] !== ""
  )
    return 0;
  if (isProse(title[0]) && filled(rest[0]) > 1 && title.every((row) => filled(row) < Math.max(2, filled(rest[0]))))
    return count;
  const width = rest[0].cells.length;
  const isUniform = rest.length > 1 && rest.every((row) => row.cells.length === width);
  return isUniform && title.every((row) => (delimiter === " " ? filled(row) !== width : filled(row) < width))
    ? count
    : 0;
}

/** A first line of whole numbers, one of which counts the rows. Above rows of its own kind it may be one of them. */
function skipCountLine(table: Table): void {
  const { file, sample } = table;
  const [{ cells, line }, ...body] = sample;
  const words = cells.flatMap(wordsOf);
  if (body.length < 2 || !isWhole(words[0])) return;
  if (words.length > 3 || !words.every(isWhole)) {
    // Benchmark files follow the count with parameters of their own.
    const isOdd = body.every((row) => row.cells.length === body[0].cells.length && row.cells.length < cells.length);
    if (!isOdd || !table.isFollowedBy(wholeNumber(words[0]))) return;
    table.skip(1, "counts");
    file.warn(`Line ${line} was skipped, as it opens with the number of rows and is unlike them.`);
    return;
  }
  const isAboveNames = !body.some((row) => row.cells.slice(0, 2).some(isNumber));
  const isUnlike = isAboveNames || body.every((row) => row.cells.length !== cells.length);
  // Tab-separated pairs are the plain format, which has no count line.
  if (!isUnlike && table.delimiter !== " ") return;
  // Among a few rows of small numbers, one is often their count by chance.
  if (!isUnlike && body.length < 10 && body.every((row) => row.cells.every(isWhole))) return;
  const countsRows = words.some((word) => table.isFollowedBy(wholeNumber(word)));
  const isRagged = new Set(body.map((row) => row.cells.length)).size > 1;
  if (countsRows && isUnlike && !(isRagged && body.every((row) => isNumber(row.cells[0])))) {
    table.skip(1, "counts");
    file.note("the first line gives the counts");
  } else if (countsRows || isAboveNames) file.warn(`Line ${line} was read as data. If it gives counts, remove it.`);
}

export function skipTitle(table: Table, isKnown: IsKnown = () => false): void {
  const aboveHeader = rowsAboveHeader(table, isKnown);
  const count = aboveHeader || rowsOfTitle(table, isKnown);
  if (count === 0) return;
  const skipped = `${counted(count, "row")} above the table skipped, from ${quoteName(table.sample[0].cells.join(" ").slice(0, 60))}`;
  const skipsTable = count > 1 && filled(table.sample[0]) > 1 && judge(table, 0, isKnown) === "header";
  if (aboveHeader && !skipsTable) table.file.note(skipped);
  else table.file.warn(`${skipped}.`);
  table.skip(count, "title");
}

/** Skips a title, and a line of counts unless the options say what the first row is. */
export function skipPreamble(table: Table, isKnown?: IsKnown): void {
  skipTitle(table, isKnown);
  if (!table.file.options.header) skipCountLine(table);
}
