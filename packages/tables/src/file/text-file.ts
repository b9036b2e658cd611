import { InputError } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import type { DecimalMark } from "../words/numbers";
import type { Condition } from "./conditions";
import { looksLikeJson, parseJson } from "./json";
import { LIMITS } from "./limits";
import { type Advice, type Choice, type Notice, remediesOf, setting } from "./notice";
import { rowsOfJson, tabulate } from "./tabulate";

/** How a table was read. Of a format that is no table, it shows the first pairs that were found. */
export interface TableLayout<Role = string> {
  delimiter?: "tab" | "comma" | "semicolon" | "space";
  headerLine?: number;
  /** The number of columns. Of a matrix or of long lists, `columns` holds only the first. */
  width: number;
  /** Numbered from 1, each with its cells in the first few rows. */
  columns: { number: number; heading?: string; role: Role; cells: string[] }[];
  /** Lines that are not data, other than blank ones and the header: how many, and the first. */
  skipped: { reason: "title" | "counts" | "comment" | "totals" | "repeated header"; line: number; count: number }[];
  /** What a row must meet in order to count. */
  filters: string[];
  /** Of the radii. */
  unit?: string;
}

export interface InputFile {
  /** For messages. The format is found from the content. */
  name: string;
  data: Uint8Array | string;
}

/** How to read one file. Whatever is left out is found from its content. */
export interface TableOptions {
  encoding?: string;
  sheet?: string;
  decimal?: DecimalMark;
  delimiter?: "tab" | "comma" | "semicolon" | "space";
  header?: "yes" | "no";
  /** The columns to read, by heading or by number from 1, between commas. */
  columns?: string;
  /** What its rows must meet. */
  where?: Condition[];
  /** What a condition calls this file. */
  scope?: string;
  /** What becomes of names that only rows left out by a condition have. */
  filteredNames?: "keep" | "drop";
}

/** `isQuestion` says that the remedies are the possible readings, each with a label as its effect. */
export type ErrorMaker = (notice: Notice, isQuestion: boolean) => Error;

/** An open file: its text, the options to read it by, and what there is to say about it. */
export class TextFile<Options extends TableOptions = TableOptions> {
  /** Without a byte-order mark, and with "\n" for every kind of line end. A workbook's sheet is tab-separated. */
  text = "";
  /** The cells came from a workbook or from JSON, so that there is no delimiter to find. */
  tabulated = false;
  /** The rest of a file too large for one string, in whole lines. Each piece is decoded when it is called. */
  laterPieces: (() => string)[] = [];
  /** A workbook has formulas without a value, each of which stands in the text as `UNCOMPUTED`. */
  hasUncomputed = false;
  layout?: TableLayout;
  /** An unused column that differs from pair to pair: its name in a message, and in a condition. */
  measure?: { name: string; reference: string; isDistance: boolean };
  /** What was read, as in "62 vertices, 159 edges". */
  contents?: { format: string; counts: string };
  /** Decisions that need no attention. */
  readonly notes = new Set<string>();
  /** The options that had a say. */
  readonly used = new Set<string>();
  private readonly warnings: Notice[] = [];
  private readonly leftOut = new Map<string, { rows: number; line?: number }>();

  constructor(
    readonly name: string,
    readonly options: Options,
    private readonly toError: ErrorMaker = (notice) => new InputError(notice.cause, notice),
  ) {}

  get notices(): Notice[] {
    const skipped = Array.from(this.leftOut, ([what, { rows, line }]) => ({
      cause: `Left out: ${counted(rows, "row")} ${what}${line ? `, from line ${line}` : ""}.`,
      remedies: [],
      file: this.name,
    }));
    return [...this.warnings, ...skipped];
  }

  /** An option at the point where it decides something. One that is never used is reported to whoever gave it. */
  use<Option extends keyof Options>(option: Option): Options[Option] {
    this.used.add(option as string);
    return this.options[option];
  }

  /** Only a tie-break: formats are told by content. */
  hasExtension(extension: string): boolean {
    return new RegExp(`\\.${extension}(\\.gz|\\.zip)?$`, "i").test(this.name);
  }

  /** For every reader that does not go through `laterPieces`. */
  requireWhole(): void {
    if (this.laterPieces.length === 0) return;
    throw this.error(
      `Only a table of edges or covers may exceed the limit of ${LIMITS.wholeBytes / 1e6} MB. Export one, or less data.`,
    );
  }

  takeRows(rows: readonly (readonly unknown[])[]): this {
    this.text = tabulate(rows);
    this.tabulated = true;
    return this;
  }

  /** Takes JSON that is a table, and says whether it was one. */
  takeRecords(json: unknown): boolean {
    const rows = rowsOfJson(json);
    if (rows) this.takeRows(rows);
    return rows !== undefined;
  }

  /** The text as JSON, if it is that. */
  json(): unknown {
    return !this.tabulated && looksLikeJson(this.text) ? parseJson(this.text, this.name) : undefined;
  }

  describe(format: string, counts: string): void {
    this.contents = { format, counts };
  }

  note(decision: string): void {
    this.notes.add(decision);
  }

  /** Counts a row that cannot matter. `what` follows the word "rows", as in "without a name". */
  leaveOut(what: string, line?: number): void {
    const earlier = this.leftOut.get(what) ?? { rows: 0, line };
    this.leftOut.set(what, { ...earlier, rows: earlier.rows + 1 });
  }

  warn(cause: string, ...advice: Advice<Options>[]): void {
    if (this.warnings.some((earlier) => earlier.cause === cause)) return;
    this.warnings.push({ cause, remedies: remediesOf(advice), file: this.name });
  }

  /** Counts the names, if there are any, and shows a few. `remedy` is a sentence. */
  warnOfAny(what: string, names: readonly string[], [one, many]: string[] = ["name"], remedy = ""): void {
    if (names.length > 0)
      this.warn(`${what}: ${counted(names.length, one, many)} (${someOf(names)}). ${remedy}`.trimEnd());
  }

  /** A reading that goes on, but that one option could change. Each of its values has an effect, as in "to confirm". */
  doubt(cause: string, option: keyof Options, effects: Record<string, string>): void {
    this.warn(cause, ...Object.entries(effects).map(([value, effect]) => setting(option, value, effect)));
  }

  error(cause: string, line?: number, ...advice: Advice<Options>[]): Error {
    return this.toError({ cause, remedies: remediesOf(advice), file: this.name, line }, false);
  }

  /** An error about the file as a whole. */
  refusal(cause: string, ...advice: Advice<Options>[]): Error {
    return this.error(cause, undefined, ...advice);
  }

  ambiguous(cause: string, option: keyof Options, choices: Record<string, string> | Choice[], line?: number): Error {
    const list = Array.isArray(choices) ? choices : Object.entries(choices).map(([value, label]) => ({ value, label }));
    const remedies = list.map(({ value, label }) => ({ settings: { [option]: value }, effect: label }));
    return this.toError({ cause, remedies, file: this.name, line }, true);
  }
}
