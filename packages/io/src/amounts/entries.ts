import { NameTable, quoteName } from "@conrbds/core";
import { isMissing, numberReader, type TextFile } from "@conrbds/tables/internal";

export const RED_AMOUNTS = ["cost", "benefit"] as const;
export type RedAmount = (typeof RED_AMOUNTS)[number];
export type Amount = "weight" | RedAmount;

/** The value is a cell, or whatever JSON holds. */
export type Written = [name: string, value: unknown, line?: number];
/** A cost or a benefit that is left blank is NaN. */
export type Entry = [name: string, value: number, line?: number];

const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|[CA]AD|AUD|NZD|JPY|CNY|INR|BRL|MXN|ZAR|[SND][EOK]K|PLN|CZK|kr\.?|zł`;
const MONEY = new RegExp(String.raw`^([-−]?)(?:(${SIGN})\s*([-−.]?\d.*)|(\.?\d.*?)\s*(${SIGN}))$`, "u");

/** "$1,200" and "1.200 EUR" as a number and a currency. */
export function splitCurrency(cell: string): { number: string; currency?: string } {
  const [, minus, before, after, ahead, behind] = (cell.length < 100 && MONEY.exec(cell)) || [];
  return minus === undefined ? { number: cell } : { number: minus + (after ?? ahead), currency: before ?? behind };
}

export function parseEntries(
  { file, delimiter }: { file: TextFile; delimiter?: string },
  amount: Amount,
  rows: Written[],
  /** Other numbers of the file, which may show its decimal mark. */
  others: string[] = [],
): Entry[] {
  let currency: string | undefined;
  const cells = rows.map(([name, value, line]) => {
    if (typeof value === "number") return "";
    const cell = typeof value === "string" ? value.trim() : JSON.stringify(value ?? null);
    const { number, currency: own = currency } = amount === "weight" ? { number: cell } : splitCurrency(cell);
    currency ??= own;
    if (own === currency) return number;
    throw file.error(
      `The ${amount} of ${quoteName(name)} is in ${own}, and others in ${currency}. Use one currency.`,
      line,
    );
  });
  // Dollars and pounds in front have a decimal point. "1.200 €" is as doubtful as a number between semicolons.
  const hasPoint = rows.some(([, value]) => typeof value === "string" && /^(US)?[$£]/.test(value));
  const read = numberReader(
    { file, delimiter: currency ? ";" : delimiter },
    cells.concat(hasPoint ? "0.5" : [], others),
  );
  if (currency) file.note(`${amount}s in ${currency}`);
  return rows.map(([name, value, line], i) => {
    if (typeof value === "number" && Number.isFinite(value)) return [name, value, line];
    const cell = typeof value === "number" ? String(value) : cells[i];
    return [name, amount !== "weight" && isMissing(cell) ? Number.NaN : read(cell, amount, line, name), line];
  });
}

export function checkNotNegative(file: TextFile, amount: Amount, entries: Entry[]): void {
  for (const [name, value, line] of entries)
    if (value < 0) throw file.error(`The ${amount} of ${quoteName(name)} is ${value}. Give 0 or more.`, line);
}

/** Without the blank ones. */
export function distinctValues(file: TextFile, amount: Amount, entries: Entry[]): Map<string, number> {
  const names = new NameTable();
  const values = new Map<string, number>();
  for (const [written, value, line] of entries) {
    if (Number.isNaN(value)) continue;
    const name = names.names[names.add(written)];
    const earlier = values.get(name) ?? value;
    if (earlier !== value)
      throw file.error(`${quoteName(name)} has two ${amount}s, ${earlier} and ${value}. Keep one.`, line);
    values.set(name, value);
  }
  return values;
}
