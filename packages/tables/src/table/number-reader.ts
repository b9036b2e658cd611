import { quoteName } from "@conrbds/core";
import type { TextFile } from "../file/text-file";
import { type DecimalMark, isNumber, parseNumber } from "../words/numbers";

function provenMark(cells: Iterable<string>): DecimalMark | undefined {
  for (const cell of cells) {
    const [point, comma] = [parseNumber(cell, "point"), parseNumber(cell, "comma")].map(
      (value) => !Number.isNaN(value),
    );
    if (point !== comma) return point ? "point" : "comma";
  }
  return undefined;
}

/** Reads a finite number. `what` and `owner` word the error, as in the "weight" of "p1". */
export type NumberReader = (cell: string | undefined, what: string, line?: number, owner?: string) => number;

/** `evidence` is searched for a cell that shows the decimal mark, since "1,234" alone does not. */
export function numberReader(
  { file, delimiter }: { file: TextFile; delimiter?: string },
  evidence: Iterable<string>,
): NumberReader {
  const mark = file.use("decimal") ?? provenMark(evidence);
  if (mark === "comma") file.note("decimal commas");
  return (cell = "", what, line, owner) => {
    const value = parseNumber(cell, mark ?? "point");
    const whose = (): string => (owner === undefined ? "" : ` of ${quoteName(owner)}`);
    if (!mark && (cell.includes(",") || (delimiter === ";" && cell.includes(".")))) {
      const other = parseNumber(cell, "comma");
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
