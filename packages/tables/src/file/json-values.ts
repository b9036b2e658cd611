// Values of the expected kind from JSON. `what` starts the error where one is not.

import { isObject } from "./json";
import type { TextFile } from "./text-file";

/** A string or a number, as a name. */
export function nameIn(value: unknown, what: string, file: TextFile): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  const found = value === undefined ? "missing" : JSON.stringify(value).slice(0, 60);
  throw file.error(`${what} is ${found}. Give a string or a number.`);
}

export function numberIn(value: unknown, what: string, file: TextFile): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "string" && /^\d{16,300}$/.test(value)) return Number(value);
  throw file.error(`${what} is not a finite number. Give one, without quotes.`);
}

export function listIn(value: unknown, what: string, file: TextFile): unknown[] {
  if (Array.isArray(value)) return value;
  throw file.error(`${what} is not a list. Write it in square brackets.`);
}

/** The entries of an object, or a list of [name, value] pairs. */
export function entriesIn(value: unknown, what: string, file: TextFile): [string, unknown][] {
  if (isObject(value)) return Object.entries(value);
  const isPair = (entry: unknown): entry is unknown[] => Array.isArray(entry) && entry.length === 2;
  if (Array.isArray(value) && value.every(isPair)) {
    return value.map(([name, own]) => [nameIn(name, `A name in ${what}`, file), own]);
  }
  throw file.error(`Cannot read ${what}. Give an object keyed by name, or a list of pairs.`);
}
