import type { NameTable } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import {
  columnName,
  conditionsFor,
  findColumn,
  forEachLine,
  headingKey,
  headingKind,
  type IsKnown,
  isNumber,
  isWhole,
  openTable,
  type Plan,
  readByPlan,
  type Table,
  type TextFile,
  wordsOf,
} from "@conrbds/tables/internal";

type ListRole = "require" | "forbid" | "solution";

const PREFERRED_HEADING = /^(name|selected|red|gene|symbol)s?$/;

/** Takes the header, if the first rows hold one. */
function findHeader(table: Table, role: ListRole, isKnown: IsKnown): void {
  const { options } = table.file;
  const named = [options.namesColumn, ...conditionsFor(options, role).map(({ column }) => column)];
  const isHeading = (cell: string): boolean =>
    headingKind(cell) === "plain" ||
    /^(selected|x|locked( in| out)?|status)$/.test(headingKey(cell)) ||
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
  const { namesColumn } = table.file.options;
  if (namesColumn !== undefined) return findColumn(table, namesColumn, "namesColumn");
  const columns = Array.from({ length: Math.min(table.width, 100) }, (_, column) => column);
  const found = columns.map((column) => table.column(column).filter(isKnown).length);
  if (!header) {
    const hasNotes = found[0] > 0 && found.slice(1).every((count) => count === 0);
    const isTable = sample.length > 1 && table.column(1).length === sample.length;
    // Scores beside numbered names match some of them by chance.
    const hasScores =
      isTable && found[0] === sample.length && found[1] < sample.length && table.column(1).every(isNumber);
    if (hasScores && !hasNotes)
      table.file.warn("Only column 1 was read, since column 2 seems to hold scores. --names-column 1 confirms that.");
    if (isTable && (hasNotes || hasScores)) return 0;
    if (isTable && table.column(1).every(isNumber) && sample.every(({ cells }) => cells.length === table.width)) {
      table.file.warn(
        `Every cell was read as a name, also those in ${columnName(table, 1)} (${someOf(table.column(1))}). If that holds scores, add --names-column 1.`,
      );
    }
    return undefined;
  }
  const rank = (column: number): number => {
    const heading = header[column] ?? "";
    if (heading === "") return -1;
    return (
      Number(PREFERRED_HEADING.test(headingKey(heading))) * (found[column] > 0 ? sample.length : 0.5) + found[column]
    );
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

/** Spaces part columns only in even rows with numbers, since elsewhere they may stand within a name. */
function hasColumns(lines: string[], isKnown: IsKnown): boolean {
  if (lines.some((line) => /[\t;]/.test(line))) return true;
  const rows = lines.slice(0, 100).map((line) => (isKnown(line) || line.includes(",") ? [] : wordsOf(line)));
  const isMark = (cell: string): boolean => isNumber(cell) || /^(true|false)$/i.test(cell);
  return (
    rows.length > 1 &&
    rows
      .slice(1)
      .every((words) => words.length === rows[0].length && words.length > 1 && isKnown(words[0]) && isMark(words[1]))
  );
}

/** One name a line, several on a line, or the column of names in a table. */
export async function readNameList(file: TextFile, known: NameTable, role: ListRole): Promise<string[]> {
  const isKnown = (name: string): boolean => known.find(name) !== undefined;
  const lines: string[] = [];
  forEachLine(file.text, (content) => {
    const line = isKnown(content) ? content : content.replace(/^#.*|\s#\s.*/, "").trimEnd();
    if (line !== "") lines.push(line);
  });
  // PACE's solutions open with their size.
  if (lines.length > 2 && lines[0] === String(lines.length - 1))
    file.warn(`The first line, ${lines[0]}, was read as a name. If it counts the others, remove it.`);
  if (lines.every(isKnown) && conditionsFor(file.options, role).length === 0) return lines;
  const table = await openTable(file, hasColumns(lines, isKnown) ? undefined : "comma");
  findHeader(table, role, isKnown);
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
  const plan: Plan = { file: role, roles: [["name", column ?? 0]], basis: "position", isKnown, isRagged: true };
  readByPlan(table, column === undefined ? { ...plan, rest: "name" } : plan, { row: visit });
  return names;
}
