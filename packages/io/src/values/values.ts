import { NameTable, quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { attempt } from "@conrbds/tables/file";
import type { Rows } from "@conrbds/tables/plan";
import { numberReader } from "@conrbds/tables/table";
import { isMissing } from "@conrbds/tables/words";
import { type JoinRules, join } from "../join/join";
import type { NameSet } from "../join/name-set";
import type { FileOptions, TextFile } from "../reading/reader";

const SIGN = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|[CA]AD|AUD|NZD|JPY|CNY|INR|BRL|MXN|ZAR|[SND][EOK]K|PLN|CZK|kr\.?|zł`;

const MONEY = new RegExp(String.raw`^([-−]?)(?:(${SIGN})\s*([-−.]?\d.*)|(\.?\d.*?)\s*(${SIGN}))$`, "u");

/** "$1,200" and "1.200 EUR" as a number and a currency. */
export function splitCurrency(cell: string): { number: string; currency?: string } {
  const [, minus, before, after, ahead, behind] = (cell.length < 100 && MONEY.exec(cell)) || [];
  return minus === undefined ? { number: cell } : { number: minus + (after ?? ahead), currency: before ?? behind };
}

/** A layer with a number on each row. It is read only on demand, as a row that cannot matter may hold anything. */
export interface Values {
  file: TextFile;
  /** In a message, as in "cost". */
  what: string;
  /** Of the numbers, and of the names. */
  heading?: string;
  nameHeading?: string;
  names: readonly string[];
  lines: (number | undefined)[];
  /** The place of each row's name in a set, or −1. Without it, the rows are the things that the set's file lists. */
  places?: number[];
  /** NaN where there is none. */
  read(row: number): number;
}

/** What rasters hold where they have no data: the largest number of 32 bits, or a large one below 0. */
const FLOAT_LIMIT = /^-?3\.40\d*e\+38$/;
const NEGATIVE_CODE = /^-(9{3,}|32768|2147483648|1\.79\d*e\+308)$/;

function isNoData(value: number, isSigned: boolean): boolean {
  return FLOAT_LIMIT.test(String(value)) || (!isSigned && NEGATIVE_CODE.test(String(value)));
}

type Origin = { file: TextFile; delimiter?: string };

interface Cells extends Pick<Values, "names"> {
  /** Text, or whatever JSON holds. */
  cells: unknown[];
  lines?: Values["lines"];
  /** More cells of the file, which may show its decimal mark. */
  others?: string[];
}

export function valuesOf(source: Origin, what: string, { names, cells, lines = [], others = [] }: Cells): Values {
  const { file, delimiter } = source;
  const textOf = (cell: unknown): string => (typeof cell === "string" ? cell.trim() : JSON.stringify(cell ?? null));
  const written = cells.map((cell) => splitCurrency(typeof cell === "number" ? "" : textOf(cell)));
  const currency = written.find((cell) => cell.currency)?.currency;
  if (currency) file.note(`${what}s in ${currency}`);
  // Dollars and pounds in front have a decimal point. "1.200 €" is as doubtful as a number between semicolons.
  const hasPoint = cells.some((cell) => typeof cell === "string" && /^(US)?[$£]/.test(cell));
  const evidence = written.map(({ number }) => number).concat(hasPoint ? "0.5" : [], others);
  const parse = numberReader({ file, delimiter: currency ? ";" : delimiter }, evidence);
  const read = (row: number): number => {
    const [cell, { number, currency: own = currency }] = [cells[row], written[row]];
    if (typeof cell === "number")
      return Number.isFinite(cell) ? cell : parse(String(cell), what, lines[row], names[row]);
    if (own === currency) return isMissing(number) ? Number.NaN : parse(number, what, lines[row], names[row]);
    const cause = `The ${what} of ${quoteName(names[row])} is in ${own}, and others in ${currency}.`;
    throw file.error(`${cause} Use one currency.`, lines[row]);
  };
  return { file, what, names, lines, read };
}

export function columnValues(rows: Rows<FileOptions>, what: string, names: readonly string[], column: number): Values {
  const { table, lines, numbers: others } = rows;
  const cells = (rows.values ?? rows.cells).map((row) => row[column]);
  return { ...valuesOf(table, what, { names, cells, lines, others }), heading: table.header?.[column] };
}

export interface ValueRules {
  isSigned?: boolean;
  /** A row without a number is an error. */
  isComplete?: boolean;
  /** The places whose number cannot matter. */
  excused?: ReadonlySet<number>;
}

const MERGERS = {
  min: (list: number[]): number => list.reduce((a, b) => Math.min(a, b)),
  max: (list: number[]): number => list.reduce((a, b) => Math.max(a, b)),
  sum: (list: number[]): number => Number(list.reduce((a, b) => a + b).toPrecision(15)),
  mean: (list: number[]): number => Number((list.reduce((a, b) => a + b) / list.length).toPrecision(15)),
};

/** The number for each place of the set, or NaN. */
export function collect(values: Values, set: NameSet, rules: ValueRules): Float64Array {
  const { names } = set;
  const places = values.places ?? values.names.map((_name, row) => set.placeOf(row));
  const { file, what, lines, read } = values;
  const { isSigned = false, isComplete, excused } = rules;
  const merger = file.use("repeatedNames");
  const numbers = new Float64Array(names.length).fill(Number.NaN);
  const repeats = new Map<number, number[]>();
  places.forEach((place, row) => {
    if (place < 0) return;
    const isExcused = excused?.has(place);
    const value = isExcused ? (attempt(() => read(row)) ?? Number.NaN) : read(row);
    const whose = (): string => `The ${what} of ${quoteName(names[place])}`;
    if (Number.isNaN(value) || isNoData(value, isSigned) || (isExcused && value < 0)) {
      const fault = Number.isNaN(value) ? "missing" : `${value}, which stands for no data`;
      if (isComplete) throw file.error(`${whose()} is ${fault}. Fill it in or remove the row.`, lines[row]);
      if (!Number.isNaN(value)) file.warn(`The ${what} ${value} stands for no data, and was read as missing.`);
      return;
    }
    if (value < 0 && !isSigned) throw file.error(`${whose()} is ${value}. Give 0 or more.`, lines[row]);
    const earlier = numbers[place];
    if (Number.isNaN(earlier)) numbers[place] = value;
    else if (merger)
      repeats
        .set(place, repeats.get(place) ?? [earlier])
        .get(place)
        ?.push(value);
    else if (earlier !== value && !isExcused) {
      const choices = { min: "the least counts", max: "the greatest", mean: "their mean", sum: "their sum" };
      const cause = `${quoteName(names[place])} has two ${what}s, ${earlier} and ${value}.`;
      throw file.ambiguous(cause, "repeatedNames", choices, lines[row]);
    }
  });
  for (const [place, list] of repeats) numbers[place] = MERGERS[merger ?? "min"](list);
  if (repeats.size > 0) file.note(`the ${merger} taken for ${counted(repeats.size, "repeated name")}`);
  return numbers;
}

/** Joins the rows' names to the set. An absent name is added only if it has one number. */
export function joinRows(values: Values, set: NameSet, rules: JoinRules): Required<Pick<Values, "places">> & Values {
  const { file, what, names, lines, nameHeading: heading } = values;
  const table = new NameTable();
  const indices = names.map((name) => table.add(name));
  const numbers: (number | undefined)[] = [];
  const isClear = table.names.map(() => true);
  for (const [row, index] of rules.absent === "add" ? indices.entries() : []) {
    const value = attempt(() => values.read(row));
    numbers[index] ??= value;
    if (value === undefined || Number.isNaN(value) || (numbers[index] !== value && !file.options.repeatedNames))
      isClear[index] = false;
  }
  const places = join({ file, names: table.names, heading }, set, { ...rules, isUsable: (index) => isClear[index] });
  for (const [row, index] of indices.entries())
    if (places[index] < 0 && !isClear[index])
      file.leaveOut(`for a name that ${set.title} lacks, and that has no one ${what}`, lines[row]);
  return { ...values, places: indices.map((index) => places[index]) };
}
