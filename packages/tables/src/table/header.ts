import { someOf } from "@conrbds/core/internal";
import { isWhole, lineCounter } from "../file/lines";
import { headingKey, headingKind, stemOf } from "../words/headings";
import { allNumbers, isMissing, isNumber } from "../words/numbers";
import { allDistinct } from "./columns";
import { checkHasRows, type Row, type Table } from "./table";

type Verdict = "header" | "data" | "unsure";
/** Whether a name is already known from another file. */
export type IsKnown = (name: string) => boolean;

const FEW_ROWS = 5;
export const HASHED = /^[#%]/;

/** R's write.table gives the column of row names no heading. */
function lacksIndexHeading(cells: string[], body: Row[]): boolean {
  return body.length > 0 && body.every((row) => row.cells.length === cells.length + 1);
}

/** Whether the cell is written unlike every cell below it, as "Partner" is above "TP53" and "MDM2". */
function standsOut(cell: string, below: string[]): boolean {
  if (below.length < 20) return false;
  const hasLowerCase = (name: string): boolean => /[a-z]{3}/.test(name.replace("orf", ""));
  return (
    (hasLowerCase(cell) && !below.some(hasLowerCase)) || (!/\d/.test(cell) && below.every((name) => /\d/.test(name)))
  );
}

function patternOf(name: string): string {
  return name.replace(/\d+/g, "0");
}

/** As in "city1" and "city2", or "Airport A" and "Airport B". */
function areTwins([first, second = ""]: string[]): boolean {
  const endings = [first, second].map((cell) => headingKey(cell).slice(stemOf(cell).length)).join("");
  return (endings === " 1 2" || endings === " a b") && stemOf(first) === stemOf(second) && /[a-z]{2}/.test(first);
}

/** A heading does not come back as a name, is a word that headings use, or stands above numbers. */
export function judge(table: Table, index: number, isKnown: IsKnown): Verdict {
  const { cells } = table.sample[index];
  const body = table.sample.slice(index + 1);
  const names = cells.filter(Boolean).slice(0, 50);
  const plain = names.filter((cell) => headingKind(cell) === "plain");
  if (body.length === 0) return plain.length === names.length ? "header" : "data";
  if (cells[0] === "" && body.every((row) => row.cells[0] !== "")) return "header";
  const shift = lacksIndexHeading(cells, body) && body.every((row) => isWhole(row.cells[0])) ? 1 : 0;
  const below = (i: number): string[] =>
    body.map((row) => row.cells[i + shift]).filter((cell) => cell && cell !== cells[i]);
  const leading = names.slice(0, 2);
  const recurs = (cell: string): boolean => isKnown(cell) || table.holds(cell, body[0].offset);
  const headings = names.filter(headingKind);
  const aboveNumbers = cells.slice(0, 50).some((cell, i) => !isMissing(cell) && allNumbers(below(i)));
  // A long list of names holds a few heading words by chance.
  const isMostlyHeadings = 2 * headings.length > names.length || leading.every(headingKind);
  if (
    plain.length >= 2 &&
    (isMostlyHeadings ||
      aboveNumbers ||
      body.every((row) => row.cells.length <= cells.length && row.cells.length + 2 > cells.length))
  ) {
    return /^(source target|from to)$/.test(headingKey(leading.join(" "))) || !leading.every(recurs)
      ? "header"
      : "unsure";
  }
  if (names.some(isNumber)) {
    // pandas numbers the columns that have no names.
    const isDefault = cells.length > 1 && cells.every((cell, i) => cell === String(i)) && body.length > 2;
    return isDefault && !below(0).some(isNumber) && !leading.some(isKnown) ? "unsure" : "data";
  }
  if (aboveNumbers && headings.length > 2) return "header";
  if (leading[0] === leading[1] || leading.some(recurs)) return "data";
  if (aboveNumbers && (headings.length > 0 || areTwins(leading) || (cells.length > 2 && body.length >= FEW_ROWS)))
    return "header";
  if (leading.every((cell, i) => !isMissing(cell) && below(i).every(isWhole))) {
    return body.length >= FEW_ROWS || names.every((cell) => cell.length === 1) ? "header" : "unsure";
  }
  if (aboveNumbers && (cells.length > 2 || body.length >= FEW_ROWS)) return "unsure";
  if (shift === 1 && body.length > 1) return "header";
  const stems = new Set((areTwins(leading) ? leading : headings).map(stemOf));
  if (stems.size > 0 && body.some((row) => row.cells.slice(0, 3).some((cell) => stems.has(stemOf(cell)))))
    return "data";
  const headsKnownNames = (cell: string, i: number): boolean =>
    plain.includes(cell) && 2 * below(i).filter(isKnown).length > body.length;
  const isUnlikeThoseBelow = (cell: string, i: number): boolean => !below(i).map(patternOf).includes(patternOf(cell));
  if (isMostlyHeadings || (leading.some(headsKnownNames) && leading.every(isUnlikeThoseBelow))) return "header";
  if (areTwins(leading) && body.length > 1) return "unsure";
  const isOnlyHashed = HASHED.test(cells[0]) && !body.some((row) => row.cells.some((cell) => HASHED.test(cell)));
  return leading.some((cell) => plain.includes(cell)) ||
    isOnlyHashed ||
    leading.every((cell, i) => standsOut(cell, below(i)))
    ? "unsure"
    : "data";
}

function dropTotals(table: Table): void {
  const { text, laterPieces } = table.file;
  if (laterPieces.length > 0) return;
  const start = text.lastIndexOf("\n", text.trimEnd().length - 1) + 1;
  const match = /^[\s,;"]*((?:grand )?totals?|sum)\b:?[-\d\s,;."]*$/i.exec(text.slice(start));
  const { sample } = table;
  if (!match || start <= sample[0].offset || text.indexOf(match[1], sample[0].offset) < start) return;
  table.end = start;
  if ((sample.at(-1) as Row).offset >= start) sample.pop();
  table.skipTotals(match[1], lineCounter(text)(start));
}

/** Takes the first row as the header. */
export function takeHeader(table: Table): string[] {
  const { cells } = table.sample[0];
  table.skipHeader();
  checkHasRows(table);
  const namesSets =
    cells.length === 2 && headingKind(cells[1]) && cells[1].endsWith("s") && !table.column(0).every(isWhole);
  const hasRowNames =
    lacksIndexHeading(cells, table.sample) &&
    !namesSets &&
    cells[0] !== "" &&
    new Set(table.column(0)).size === table.sample.length;
  table.header = hasRowNames ? ["", ...cells] : cells;
  table.file.note(`header ${someOf(cells, 2)}`);
  dropTotals(table);
  return table.header;
}

/** Takes the header from a comment such as "# FromNodeId ToNodeId". */
function takeCommentedHeader(table: Table): void {
  const { comment, sample } = table;
  if (comment?.length !== sample[0].cells.length) return;
  if (comment.filter((cell) => headingKind(cell) || /^[xy]$/i.test(cell)).length < 2) return;
  [table.header, table.headerLine] = [comment, table.commentLine];
}

/** Takes the first row as the header if the options say so, or else if it `seemsOne`. Says whether it did. */
export function settleHeader(table: Table, seemsOne: boolean): boolean {
  const isHeader = (table.file.use("header") ?? (seemsOne && "yes")) === "yes";
  if (isHeader) takeHeader(table);
  else takeCommentedHeader(table);
  return isHeader;
}

/** Words that occur nowhere else, above names that do recur, may be headings that the vocabulary lacks. */
function standsAlone(table: Table, isKnown: IsKnown): boolean {
  const [{ cells }, ...body] = table.sample;
  const leading = cells.slice(0, 2);
  const below = body.flatMap((row) => row.cells.slice(0, 2));
  if (leading.length < 2 || leading[0] === leading[1] || (allDistinct(below) && !below.some(isKnown))) return false;
  const patterns = new Set(below.map(patternOf));
  return leading.every(
    (cell) =>
      /\p{L}/u.test(cell) && !patterns.has(patternOf(cell)) && !isKnown(cell) && !table.holds(cell, body[0].offset),
  );
}

/** Sets `table.header` if there is one. Columns that are chosen by heading imply that there is. */
export function findHeader(table: Table, isKnown: IsKnown = () => false): void {
  const { file } = table;

  const { cells, line } = table.sample[0];
  const named = [
    ...(file.options.columns?.split(",") ?? []),
    ...(file.options.where ?? []).map(({ column }) => column),
  ];
  const isNamed = named.some((column) => !isWhole(column) && cells.includes(column));
  const given = isNamed || file.options.header;
  const verdict = given ? "header" : judge(table, 0, isKnown);
  if (verdict === "unsure") {
    const choices = { yes: "it names the columns", no: "it is data" };
    throw file.ambiguous(`The first row (${someOf(cells)}) may be a header.`, "header", choices, line);
  }
  settleHeader(table, verdict === "header");
  if (given || table.header || !standsAlone(table, isKnown)) return;
  const cause = `The first row (${someOf(cells, 2)}) was read as data, though its names occur nowhere else.`;
  file.doubt(cause, "header", { yes: "if it is a header", no: "if not" });
}
