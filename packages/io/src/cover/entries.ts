import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import type { Settings } from "@conrbds/tables/file";
import { type EntryFilter, entryFilter, listOfValues, measureEntries } from "@conrbds/tables/plan";
import { isAlteration, isDenial, isEffect, isNo, isNumber, isSilent, isYes } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";

const MOST_KINDS = 50;

/** A kind of alteration or a change in a protein, as in "V600E" and "E746_A750del". */
function isVariant(cell: string): boolean {
  const isChange = /^[A-Z][a-z]{0,2}\d+[A-Z*_a-z]|^(driver|passenger|vus)\b/.test(cell);
  return !isSilent(cell) && (isAlteration(cell) || isChange || cell.split(/[;,|(]/, 1).every(isEffect));
}

/** Decides which cells of a matrix cover, and accounts for all that are neither yes nor no. */
export class Entries {
  private readonly filter?: EntryFilter;
  private readonly kinds = new Set<string>();
  private missing = 0;

  constructor(private readonly table: Table) {
    this.filter = entryFilter(table);
  }

  covers(cell: string | undefined, line: number): boolean {
    const { filter, kinds } = this;
    if (filter && !filter.meets(cell ?? "", line)) return false;
    if (filter?.decides) return true;
    if (!cell || cell === "0") return false;
    if (cell === "1" || kinds.has(cell) || isYes(cell)) return true;
    if (isNo(cell)) {
      if (!isDenial(cell)) this.missing++;
      return false;
    }
    if ((isNumber(cell) && !Number.isInteger(Number(cell))) || /^#.*[!?]$/.test(cell)) {
      throw this.table.file.error(
        `The cell ${quoteName(cell)} says neither yes nor no.`,
        line,
        [{ coverRadius: "" }, "for distances"],
        [this.condition("value>=0.5"), "or the like to set a threshold"],
      );
    }
    if (kinds.size < MOST_KINDS) kinds.add(cell);
    return true;
  }

  private condition(test: string): Settings {
    return { where: `${this.table.file.options.scope}:${test}` };
  }

  report(): void {
    const { file } = this.table;
    const kinds = [...this.kinds];
    if (this.missing > 0) file.note(`${counted(this.missing, "missing value")} read as 0`);
    file.layout?.filters.push(...(this.filter?.texts ?? []));
    const numbers = this.filter ? [] : kinds.filter(isNumber);
    const words = this.filter ? [] : kinds.filter((cell) => !isNumber(cell) && !isVariant(cell));
    if (numbers.length > 0) {
      measureEntries(this.table);
      const example = numbers.some((cell) => Number(cell) < 0) ? "|value|>=2" : "value>=2";
      file.warn(
        `Every number but 0 counts as covering, such as ${someOf(numbers)}.`,
        [this.condition(example), "or the like to set a threshold"],
        [this.condition("value=*"), "to confirm"],
      );
    }
    if (words.length > 0) {
      const without = this.condition(`value!=${listOfValues(words.slice(0, 1))}`);
      file.warn(
        `Cells such as ${someOf(words, 6)} count as covering.`,
        [without, "for one that does not"],
        [this.condition("value=*"), "to confirm"],
      );
    } else if (numbers.length === 0 && kinds.length > 0) file.note(`cells that cover: ${someOf(kinds, 6)}`);
  }
}
