// For formats that declare their counts, and number their things from 1.

import { quoteName } from "@conrbds/core";
import { checkLimit, wholeNumber } from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";

/** A count that a file declares, checked before anything is allocated for it. */
export function declaredCount(
  file: TextFile,
  word: string | undefined,
  limit: "names" | "pairs",
  what: string,
  line?: number,
): number {
  const count = wholeNumber(word);
  if (Number.isNaN(count))
    throw file.error(`The number of ${what} is ${quoteName(word ?? "")}. Give a whole number.`, line);
  checkLimit(limit, count, what, { file: file.name, line });
  return count;
}

export function checkDeclared(file: TextFile, declared: number, found: number, what: string, line?: number): void {
  if (declared === found) return;
  throw file.error(
    `It declares ${declared} ${what} but lists ${found}. Fetch the whole file, or correct the count.`,
    line,
  );
}

/** The index, from 0, of something that the file numbers from 1 to `count`. */
export function numberedIndex(file: TextFile, word: string | undefined, count: number, line?: number): number {
  const number = wholeNumber(word);
  if (number >= 1 && number <= count) return number - 1;
  const found = word === undefined ? "nothing" : quoteName(word);
  throw file.error(`Expected a number from 1 to ${count} but found ${found}. Correct it, or the declared count.`, line);
}

export function numberedNames(count: number, prefix = ""): string[] {
  return Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`);
}
