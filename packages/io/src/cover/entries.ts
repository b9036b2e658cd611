import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { type CellVerdict, hasEntryConditions, listOfValues, measureEntries } from "@conrbds/tables/plan";
import { isAlteration, isDenial, isEffect, isNo, isNumber, isSilent, isYes } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";

const MOST_KINDS = 50;
const SETS_THRESHOLD = "or the like to set a threshold";

/** A kind of alteration or a change in a protein, as in "V600E" and "E746_A750del". */
function isVariant(cell: string): boolean {
  const isChange = /^[A-Z][a-z]{0,2}\d+[A-Z*_a-z]|^(driver|passenger|vus)\b/.test(cell);
  return !isSilent(cell) && (isAlteration(cell) || isChange || cell.split(/[;,|(]/, 1).every(isEffect));
}

/** Decides which cells of a matrix cover, and accounts for all that are neither yes nor no. */
export class Entries {
  private readonly kinds = new Set<string>();
  private missing = 0;

  constructor(private readonly table: Table) {}

  covers(cell: string, verdict: CellVerdict, line: number): boolean {
    const { kinds } = this;
    if (verdict !== "open") return verdict === "meets";
    if (!cell || cell === "0") return false;
    if (cell === "1" || kinds.has(cell) || isYes(cell)) return true;
    if (isNo(cell)) {
      if (!isDenial(cell)) this.missing++;
      return false;
    }
    if ((isNumber(cell) && !Number.isInteger(Number(cell))) || /^#.*[!?]$/.test(cell)) {
      const cause = `The cell ${quoteName(cell)} says neither yes nor no.`;
      const threshold = { where: `${this.table.file.options.scope}:value>=0.5` };
      throw this.table.file.error(cause, line, [{ coverRadius: "" }, "for distances"], [threshold, SETS_THRESHOLD]);
    }
    if (kinds.size < MOST_KINDS) kinds.add(cell);
    return true;
  }

  report(): void {
    const { file } = this.table;
    const kinds = [...this.kinds];
    const doubt = (cause: string, test: string, effect: string): void =>
      file.doubt(cause, "where", {
        [`${file.options.scope}:${test}`]: effect,
        [`${file.options.scope}:value=*`]: "to confirm",
      });
    if (this.missing > 0) file.note(`${counted(this.missing, "missing value")} read as 0`);
    const unsettled = hasEntryConditions(this.table) ? [] : kinds;
    const numbers = unsettled.filter(isNumber);
    const words = unsettled.filter((cell) => !isNumber(cell) && !isVariant(cell));
    if (numbers.length > 0) {
      measureEntries(this.table);
      const example = numbers.some((cell) => Number(cell) < 0) ? "|value|>=2" : "value>=2";
      doubt(`Every number but 0 counts as covering, such as ${someOf(numbers)}.`, example, SETS_THRESHOLD);
    }
    if (words.length > 0) {
      const without = `value!=${listOfValues(words.slice(0, 1))}`;
      doubt(`Cells such as ${someOf(words, 6)} count as covering.`, without, "for one that does not");
    } else if (numbers.length === 0 && kinds.length > 0) file.note(`cells that cover: ${someOf(kinds, 6)}`);
  }
}
