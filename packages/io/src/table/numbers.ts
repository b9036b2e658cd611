import { quoteName } from "@conrbds/core";
import type { Table } from "./table";

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = {
  point: /^[-+]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

type Mark = keyof typeof GROUPED;

/** NaN unless the whole cell is a number with this decimal mark. */
function parse(cell: string, mark: Mark): number {
  let text = cell.startsWith("−") ? `-${cell.slice(1)}` : cell;
  if (GROUPED[mark].test(text)) text = text.replace(mark === "point" ? /[,\s'’]/g : /[.\s'’]/g, "");
  if (mark === "comma") text = text.includes(".") ? "" : text.replace(",", ".");
  return PLAIN.test(text) ? Number(text) : Number.NaN;
}

export function isNumber(cell: string): boolean {
  return PLAIN.test(cell) || !Number.isNaN(parse(cell, "point")) || !Number.isNaN(parse(cell, "comma"));
}

/** How R, pandas, Excel and databases write that there is no value. */
export function isMissing(cell: string): boolean {
  return /^(|-|\.|#?n\/?a|nan|null|none|<na>)$/i.test(cell);
}

export function allNumbers(cells: readonly string[]): boolean {
  return cells.some(isNumber) && cells.every((cell) => isNumber(cell) || isMissing(cell));
}

function provenMark(cells: Iterable<string>): Mark | undefined {
  for (const cell of cells) {
    const [point, comma] = [parse(cell, "point"), parse(cell, "comma")].map((value) => !Number.isNaN(value));
    if (point !== comma) return point ? "point" : "comma";
  }
  return undefined;
}

/** Reads a finite number. `what` and `owner` word the error, as in the "weight" of "p1". */
export type NumberReader = (cell: string | undefined, what: string, line?: number, owner?: string) => number;

/** `evidence` is searched for a cell that shows the decimal mark, since "1,234" alone does not. */
export function numberReader(
  { file, delimiter }: Pick<Table, "file"> & Partial<Table>,
  evidence: Iterable<string>,
): NumberReader {
  const mark = file.options.decimal ?? provenMark(evidence);
  if (mark === "comma") file.note("decimal commas");
  return (cell = "", what, line, owner) => {
    const value = parse(cell, mark ?? "point");
    const whose = (): string => (owner === undefined ? "" : ` of ${quoteName(owner)}`);
    if (!mark && (cell.includes(",") || (delimiter === ";" && cell.includes(".")))) {
      const other = parse(cell, "comma");
      if (Number.isFinite(other) && other !== value) {
        const choices = { point: Number.isNaN(value) ? "it is a mistake" : `it is ${value}`, comma: `it is ${other}` };
        throw file.ambiguous(
          `The ${what} ${quoteName(cell)}${whose()} can be read in two ways.`,
          "decimal",
          choices,
          line,
        );
      }
    }
    if (Number.isFinite(value)) return value;
    if (cell === "") throw file.error(`The ${what}${whose()} is missing. Fill it in or remove the row.`, line);
    const remedy =
      mark && isNumber(cell) ? `Write every number with a decimal ${mark}.` : "Correct it or remove the row.";
    throw file.error(`The ${what} ${quoteName(cell)}${whose()} is not a finite number. ${remedy}`, line);
  };
}
