import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { isPlaceholder, isTotal } from "@conrbds/tables/words";
import type { TextFile } from "../reading/reader";

const MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|sept|o[ck]t|nov|de[cz])";
/** What spreadsheets make of SEPT2 and MARCH1. */
const DATE = new RegExp(
  `^(\\d\\d?[-. ]+${MONTH}(-\\d+)?|${MONTH}[- ]\\d\\d|\\d{4}-\\d\\d-\\d\\d([ T][\\d:.]+Z?)?|\\d\\d?[/.]\\d\\d?[/.]\\d{4})$`,
  "i",
);

export function isSpreadsheetDate(name: string): boolean {
  return DATE.test(name);
}

function lookAlikes(names: readonly string[]): [string, string][] {
  // Folding towards the case that the names mostly have leaves few of them to be remembered.
  const prefersUpper = /[A-Z]{2}/.test(names.slice(0, 20).join(" "));
  const fold = (name: string): string => {
    const plain = /^[\w-]*$/.test(name)
      ? name
      : name
          .normalize("NFKC")
          .replace(/\s+/g, " ")
          .replace(/\.$|(?<=^\d+)\.0+$/, "")
          .trim();
    return prefersUpper ? plain.toUpperCase() : plain.toLowerCase();
  };
  const changed = new Map<string, string>();
  const pairs: [string, string][] = [];
  for (const name of names) {
    const key = fold(name);
    if (key === name) continue;
    const earlier = changed.get(key);
    if (earlier === undefined) changed.set(key, name);
    else pairs.push([earlier, name]);
  }
  for (const name of changed.size > 0 ? names : []) {
    const other = changed.get(name);
    if (other !== undefined) pairs.push([name, other]);
  }
  return pairs;
}

/** Names such as "a;b" or "p1 p2", of which a part is a name too. */
function listsOfNames(names: readonly string[]): string[] {
  const partsOf = (name: string): string[] => {
    if (/[,;|]/.test(name)) return name.split(/[,;|] */);
    const words = name.split(" ");
    return words.every((word) => /\d/.test(word)) ? words : [];
  };
  const candidates = names.filter((name) => /[,;| ]/.test(name) && partsOf(name).length > 1);
  const known = new Set(candidates.length > 0 ? names : []);
  return candidates.filter((name) => partsOf(name).some((part) => known.has(part)));
}

/** Warnings about names that are probably not what their author meant. None of them is changed. */
export function warnOfNames(input: TextFile, names: readonly string[], side = "name", sides = `${side}s`): void {
  const variants = lookAlikes(names);
  if (variants.length > 0) {
    const examples = variants.slice(0, 3).map((pair) => pair.map(quoteName).join(" and "));
    input.warn(
      `Names that differ only by case, spacing or a last "." or ".0" were kept apart: ${examples.join("; ")} (${counted(variants.length, "pair")} of ${sides}).`,
    );
  }
  const dates = names.filter(isSpreadsheetDate);
  const warnOf = (what: string, some: string[], remedy: string): void =>
    input.warnOfAny(what, some, [side, sides], remedy);
  if (dates.length < names.length)
    warnOf("A spreadsheet may have turned these into dates, as it does SEPT2", dates, "Restore them from the source.");
  warnOf("Read as one name each, though they may be lists", listsOfNames(names), "If so, give each its own row.");
  const odd = names.filter((name) => /[\p{Cc}\ufffd\u200b\ufeff]/u.test(name));
  warnOf("These have line breaks or invisible characters", odd, "Check the file's quotes and encoding.");
  // One quick test spares most names the slow ones.
  const wordy = names.filter((name) => !/^[^#]*\d$/.test(name));
  const placeholders = wordy.filter((name) => isPlaceholder(name) || isTotal(name) || name.endsWith(" Total"));
  const hashed = wordy.filter((name) => /^#\w/.test(name) && !isPlaceholder(name));
  // Among ids from 0, these stand for nobody.
  const negatives = names.filter((name) => /^-\d/.test(name));
  if (negatives.length < 3 && names.length > 3)
    placeholders.push(...negatives.filter((name) => /^-(1|9+)$/.test(name)));
  const doubtful = placeholders.concat(2 * hashed.length < names.length ? hashed : []);
  warnOf("Kept, though they may be missing values, totals or comments", doubtful, "If so, remove their rows.");
}
