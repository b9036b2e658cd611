import { someOf } from "@conrbds/core/internal";
import { forEachLine, isWhole, type TableOptions, wordsOf } from "@conrbds/tables/file";
import { type Plan, type Profile, type Rule, readByPlan } from "@conrbds/tables/plan";
import { allColumns, columnName, findColumn, type IsKnown, openTable } from "@conrbds/tables/table";
import {
  headingKind,
  isMarxanUnits,
  isNo,
  isNumber,
  isYes,
  MARXAN_STATUS,
  type Meaning,
  means,
} from "@conrbds/tables/words";
import type { Layer } from "../join/name-set";
import type { Table, TextFile } from "../reading/reader";

/** The headings that mark the rows of each kind of list. */
const MARKS: Record<string, Meaning[]> = {
  require: ["selected", "lockedIn", "wanted"],
  forbid: ["selected", "lockedOut", "unwanted"],
  solution: ["selected", "chosen"],
};

/** Takes the header, if the first rows hold one. */
function findListHeader(table: Table, isKnown: IsKnown): void {
  const { options } = table.file;
  const named = [options.namesColumn, ...(options.where ?? []).map(({ column }) => column)];
  const isHeading = (cell: string): boolean =>
    headingKind(cell) === "plain" ||
    means(cell, "selected", "lockedIn", "lockedOut", "state") ||
    /^(x|locked)$/i.test(cell) ||
    (means(cell, "identifier", "parcelId") && !cell.includes(" ")) ||
    (named.includes(cell) && !isWhole(cell));
  const firstKnown = table.sample.findIndex(({ cells }) => cells.some(isKnown) || isKnown(cells.join(",")));
  const [top, ...body] = table.sample;
  // pandas and R leave the heading of their index blank.
  const hasIndex = top.cells[0] === "" && body.length > 0 && body.every(({ cells }) => cells[0] !== "");
  const above = table.sample.slice(0, firstKnown < 0 ? 1 : firstKnown);
  const row = hasIndex ? 0 : above.findLastIndex(({ cells }) => cells.some(isHeading));
  if (row < 0) return;
  table.skip(row, "title");
  table.skipHeader();
}

/** The one column that holds the names; `undefined` if every cell is a name. */
function nameColumn(table: Table, isKnown: IsKnown): number | undefined {
  const { header, sample } = table;
  const namesColumn = table.file.use("namesColumn");
  if (namesColumn !== undefined) return findColumn(table, namesColumn, "namesColumn");
  const columns = allColumns(table, 100);
  const found = columns.map((column) => table.column(column).filter(isKnown).length);
  if (!header) {
    const hasNotes = found[0] > 0 && found.slice(1).every((count) => count === 0);
    const isTable = sample.length > 1 && table.column(1).length === sample.length;
    // Scores beside numbered names match some of them by chance.
    const hasScores =
      isTable && found[0] === sample.length && found[1] < sample.length && table.column(1).every(isNumber);
    if (hasScores && !hasNotes)
      table.file.warn("Only column 1 was read, since column 2 seems to hold scores.", [
        { namesColumn: "1" },
        "to confirm",
      ]);
    if ((isTable || table.delimiter === " ") && (hasNotes || hasScores)) return 0;
    if (isTable && table.column(1).every(isNumber) && sample.every(({ cells }) => cells.length === table.width)) {
      const cause = `Every cell was read as a name, also those in ${columnName(table, 1)} (${someOf(table.column(1))}).`;
      table.file.warn(cause, [{ namesColumn: "1" }, "if that holds scores"]);
    }
    return undefined;
  }
  const rank = (column: number): number => {
    const heading = header[column] ?? "";
    if (heading === "") return -1;
    return Number(means(heading, "listedName")) * (found[column] > 0 ? sample.length : 0.5) + found[column];
  };
  return columns.reduce((best, column) => (rank(column) > rank(best) ? column : best));
}

function namesIn(cell: string, isKnown: IsKnown): string[] {
  if (isKnown(cell)) return [cell];
  // The CSV writer puts an apostrophe before what a spreadsheet would run as a formula.
  const name = cell.replace(/^'(?=[-+=@])/, "");
  if (isKnown(name)) return [name];
  // Python prints a list as ['a', 'b'].
  const printed = /^\[?'(.*)'\]?$/.exec(name);
  if (printed) return [printed[1]];
  return wordsOf(name).some(isKnown) ? wordsOf(name) : [name];
}

/** Spaces may stand within a name. They part columns in even rows with numbers, and before remarks. */
function delimiterOf(lines: string[], isKnown: IsKnown, hasColumns: boolean): TableOptions["delimiter"] {
  if (lines.some((line) => line.includes("\t"))) return undefined;
  const rows = lines.slice(0, 100).map((line) => (isKnown(line) ? [] : wordsOf(line)));
  const hasRemark = ([name = "", ...others]: string[]): boolean =>
    isKnown(name) && others.length > 0 && (hasColumns || !others.some(isKnown));
  if (2 * rows.filter(hasRemark).length > rows.length && (rows.length > 1 || hasColumns)) return "space";
  const isMark = (cell: string): boolean => isNumber(cell) || /^(true|false)$/i.test(cell);
  const isEven = (words: string[]): boolean =>
    words.length === rows[0].length && isKnown(words[0]) && isMark(words[1] ?? "");
  return lines.some((line) => line.includes(";")) || (rows.length > 1 && rows.slice(1).every(isEven))
    ? undefined
    : "comma";
}

/** Only marked rows count. Of the ranked selections that `solve --top` writes, only the first does. */
function markingRules(table: Table, { index: column, key, kind, values }: Profile): Rule[] | undefined {
  if (key === "rank" && table.header?.includes("appears_in"))
    return [{ column, denies: (cell) => cell !== "1", verdict: "certain", what: "of later ranks" }];
  const marks = MARKS[table.file.options.scope ?? ""] ?? [];
  const [, lock] = Object.entries(MARXAN_STATUS).find(([meaning]) => marks.includes(meaning as Meaning)) ?? [];
  const code = key === "status" && values.every((cell) => /^[0-3]$/.test(cell)) && lock;
  const verdict = isMarxanUnits(table.header ?? []) ? "certain" : "doubtful";
  if (code && (verdict === "certain" || values.includes(code)))
    return [{ column, denies: (cell) => cell !== code, verdict }];
  const isMarked = key === "selected" || kind === "yes or no" || values.every(isYes);

  return means(key, ...marks) && isMarked ? [{ column, denies: isNo, verdict: "certain" }] : undefined;
}

/** One name a line, several on a line, or the column of names in a table. */
export async function readNameList(file: TextFile, isKnown: IsKnown): Promise<Pick<Layer, "names" | "heading">> {
  const { where = [], namesColumn } = file.options;
  // cBioPortal's case lists have their names on one line, below others that describe the list.
  const cases = /^case_list_ids:(.*)/m.exec(file.text);
  if (cases) return { names: wordsOf(cases[1]) };
  const lines: string[] = [];
  forEachLine(file.text, (content) => {
    const line = isKnown(content) ? content : content.replace(/^#.*|\s#\s.*/, "").trimEnd();
    if (line !== "") lines.push(line);
  });
  // PACE's solutions open with their size.
  if (lines.length > 2 && lines[0] === String(lines.length - 1))
    file.warn(`The first line, ${lines[0]}, was read as a name. If it counts the others, remove it.`);
  if (lines.length === 0 || (lines.every(isKnown) && where.length === 0 && !namesColumn)) return { names: lines };
  const table = await openTable(file, delimiterOf(lines, isKnown, namesColumn !== undefined));
  findListHeader(table, isKnown);
  const column = nameColumn(table, isKnown);
  const names: string[] = [];
  const visit = (row: string[]): void => {
    const cells = column !== undefined ? [row[column] ?? ""] : isKnown(row.join(",")) ? [row.join(",")] : row;
    for (const cell of cells) {
      const [listed, ...remark] = isKnown(cell) ? [cell] : cell.split(/(?:^|\s)#\s/);
      if (listed.trim() !== "") for (const name of namesIn(listed.trim(), isKnown)) names.push(name);
      if (remark.length > 0) break;
    }
  };
  const rulesFor: Plan["rulesFor"] = (profile) => markingRules(table, profile);
  const rest = column === undefined ? "name" : undefined;
  readByPlan(
    table,
    { rows: "names", roles: [["name", column ?? 0]], rest, basis: "position", isKnown, isRagged: true, rulesFor },
    { row: visit },
  );
  return { names, heading: table.header?.[column ?? -1] };
}
