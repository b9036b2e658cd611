import { quoteName } from "@conrbds/core";
import { checkLimit, LIMITS } from "../file/limits";
import { countRows, wordsOf } from "../file/lines";
import type { TableLayout, TableOptions, TextFile } from "../file/text-file";
import { headingKind } from "../words/headings";
import type { QuotedSplitter } from "./quoted-cells";
import { endOfWord, splitAt } from "./split";

export interface Row {
  /** Trimmed, and without empty cells at the end. */
  cells: string[];
  line: number;
  offset: number;
  /** A blank line comes before it. */
  afterGap: boolean;
}

const LINE_FEED = 10;
const SAMPLE_ROWS = 500;
const SAMPLE_CELLS = 200_000;
const MOST_LINES_IN_A_CELL = 100;

/** Is given the offsets of a row, of its delimiter and of its end. Returns whether it took the row. */
export type PairVisitor = (start: number, middle: number, end: number) => boolean;

function opensOtherMatter(cells: readonly string[]): boolean {
  if (/^(source|note)s?: /i.test(cells[0])) return true;
  return cells.length > 1 && cells.slice(0, 2).every((cell) => headingKind(cell) === "plain");
}

/** Delimited text. Decisions are made on `sample`; the rows themselves are streamed and never held. */
export class Table<Options extends TableOptions = TableOptions> {
  /** The first rows that have not been skipped. */
  readonly sample: Row[] = [];
  header?: string[];
  headerLine?: number;
  readonly skipped: TableLayout["skipped"] = [];
  /** The last comment above the first row, which may name the columns. */
  comment?: string[];
  commentLine?: number;
  /** Where the rows end: before a row of totals, if there is one. */
  end: number;
  /** The last of these lines to be listed in `skipped`, since lines are scanned more than once. */
  private readonly passed = { comment: 0, "repeated header": 0 };
  /** The sample held every row. */
  isSampledWhole = true;
  private rowCount?: number;
  /** Between spaces, "#tag" starts a comment unless such names also stand later in rows. */
  private readonly hashIsName: boolean;

  constructor(
    readonly file: TextFile<Options>,
    readonly delimiter: string,
    private readonly splitQuoted?: QuotedSplitter,
  ) {
    this.end = file.text.length;
    this.hashIsName = delimiter !== " " || /^[^#% \n]* #[^#\s]|^#\w+ #\w/m.test(file.text.slice(0, 20_000));
    let cellCount = 0;
    let previous = 0;
    this.scan(0, 1, (cells, line, offset) => {
      if (line === 1 && /^"?sep=/.test(cells[0])) return true;
      this.sample.push({ cells, line, offset, afterGap: previous > 0 && line > previous + 1 });
      previous = line;
      cellCount += cells.length;
      this.isSampledWhole = this.sample.length < SAMPLE_ROWS && (cellCount < SAMPLE_CELLS || this.sample.length < 5);
      return this.isSampledWhole;
    });
  }

  get width(): number {
    return Math.max(this.header?.length ?? 0, ...this.sample.map(({ cells }) => cells.length));
  }

  /** The sample's cells in one column, without the empty ones. */
  column(index: number): string[] {
    return this.sample.map(({ cells }) => cells[index]).filter(Boolean);
  }

  /** The sample, and as many rows again from all over the rest, since a sorted file shows little at its top. */
  spread(): string[][] {
    const { text } = this.file;
    const rows = this.sample.map(({ cells }) => cells);
    const from = this.sample.at(-1)?.offset ?? this.end;
    const step = Math.floor((this.end - from) / SAMPLE_ROWS);
    const last = text.lastIndexOf("\n", this.end - 2) + 1;
    for (let start = text.indexOf("\n", from) + 1; start > 0 && start < this.end; ) {
      const end = text.indexOf("\n", start);
      const record = text.slice(start, end < 0 ? text.length : end);
      const cells = record.includes('"') ? this.splitQuoted?.(record) : this.split(record);
      if (Array.isArray(cells) && cells.length > 1 && !this.isComment(record) && !this.repeatsHeader(cells))
        rows.push(cells);
      const next = text.indexOf("\n", start + step) + 1;
      start = start < last && (next === 0 || next > last) ? last : next;
    }
    return rows;
  }

  skip(rows: number, reason: TableLayout["skipped"][number]["reason"]): void {
    for (const { line } of this.sample.splice(0, rows)) this.listSkipped(reason, line);
  }

  repeatsHeader(cells: readonly string[]): boolean {
    const { header } = this;
    return header !== undefined && cells[0] === header[0] && cells.every((cell, i) => cell === header[i]);
  }

  skipHeader(): string[] {
    const { cells, line } = this.sample.shift() as Row;
    [this.header, this.headerLine] = [cells, line];
    return cells;
  }

  skipTotals(name: string, line: number): void {
    this.listSkipped("totals", line);
    this.file.warn(`The row ${quoteName(name)} was taken for a row of totals and skipped.`);
  }

  private listSkipped(reason: TableLayout["skipped"][number]["reason"], line: number): void {
    const earlier = this.skipped.find((lines) => lines.reason === reason);
    if (earlier) earlier.count++;
    else this.skipped.push({ reason, line, count: 1 });
  }

  private passOver(reason: "comment" | "repeated header", line: number): true {
    if (line > this.passed[reason]) this.listSkipped(reason, line);
    this.passed[reason] = Math.max(this.passed[reason], line);
    return true;
  }

  /**
   * Visits the rows that have not been skipped, but not a repeat of the header, as joined files have. A row of two bare
   * words goes to `visitPair` instead, if that is given, and is not split into strings.
   */
  forEachRow(visit: (cells: string[], line: number) => void, visitPair?: PairVisitor): void {
    const { header, sample, file, end } = this;
    const { text } = file;
    if (sample.length === 0) return;
    const followsGap = (offset: number): boolean => file.text.charCodeAt(offset - 2) === LINE_FEED;
    const onRow = (cells: string[], line: number, offset: number): boolean => {
      if (this.repeatsHeader(cells)) return this.passOver("repeated header", line);
      if (header && line > sample[0].line && followsGap(offset) && opensOtherMatter(cells)) {
        throw file.error("After a blank line, a note or another table starts here. Keep one table in a file.", line);
      }
      visit(cells, line);
      return true;
    };
    const onPair: PairVisitor | undefined =
      visitPair &&
      ((start, middle, stop) =>
        !(header && (file.text.startsWith(header[0], start) || followsGap(start))) && visitPair(start, middle, stop));
    let line = this.scan(sample[0].offset, sample[0].line, onRow, onPair);
    for (const piece of file.laterPieces) {
      file.text = piece();
      this.end = file.text.length;
      line = this.scan(0, line, onRow, onPair);
    }
    [file.text, this.end] = [text, end];
  }

  /** Whether so many rows follow the first. They are counted only if the size of the file allows that number. */
  isFollowedBy(rows: number): boolean {
    const { sample, file } = this;
    const [first, last] = [sample[0], sample[sample.length - 1]];
    const estimate = ((sample.length - 1) * (this.end - first.offset)) / (last.offset - first.offset);
    const isUnlikely = !this.isSampledWhole && (rows > 4 * estimate || rows < estimate / 4);
    if (isUnlikely && file.laterPieces.length === 0) return false;
    this.rowCount ??= countRows(file);
    const above = this.skipped.find(({ reason }) => reason === "title")?.count ?? 0;
    return rows === this.rowCount - above - 1;
  }

  /** Whether `name` stands as a whole cell at or after `offset`. */
  holds(name: string, offset: number): boolean {
    const { text } = this.file;
    const isEdge = (from: number, step: number): boolean => {
      let i = from;
      while (this.delimiter !== " " && text[i] === " ") i += step;
      return text[i] === undefined || `\n\t"${this.delimiter}`.includes(text[i]);
    };
    for (let at = text.indexOf(name, offset); at >= 0; at = text.indexOf(name, at + name.length)) {
      if (isEdge(at - 1, -1) && isEdge(at + name.length, 1)) return true;
    }
    return false;
  }

  private split(record: string): string[] {
    if (this.delimiter !== " ") return splitAt(record, this.delimiter);
    const remark = record.indexOf(" # ");
    return wordsOf(remark < 0 ? record : record.slice(0, remark));
  }

  private isComment(record: string): boolean {
    if (record[0] !== "#" && record[0] !== "%") return false;
    return !this.hashIsName || /^.[ #%]/.test(record) || !record.trimEnd().includes(this.delimiter);
  }

  /** Reads a record with quotes, which may run on past the line that ends at `lineEnd`. */
  private readQuoted(start: number, lineEnd: number, line: number): { cells: string[]; end: number; lines: number } {
    const { text } = this.file;
    for (let end = lineEnd, lines = 0; lines < MOST_LINES_IN_A_CELL; lines++) {
      const cells = this.splitQuoted?.(text.slice(start, end));
      const isTabbed = this.delimiter === "\t" && !this.file.tabulated;
      const swallowsRows =
        lines > 0 && isTabbed && Array.isArray(cells) && cells.length < this.split(text.slice(start, end)).length;
      if (Array.isArray(cells) && !swallowsRows) return { cells, end, lines };
      if (cells !== "open" || end >= text.length) break;
      end = text.indexOf("\n", end + 1);
      if (end < 0) end = text.length;
    }
    // Tools that write tabs seldom quote, so there a quote that encloses no cell is part of the text.
    if (this.delimiter === "\t") return { cells: this.split(text.slice(start, lineEnd)), end: lineEnd, lines: 0 };
    throw this.file.error(
      'A quoted cell is not closed where it ends. Close it, and write a quote within it as "".',
      line,
    );
  }

  /** Returns the number of the line at which it stopped. */
  private scan(
    offset: number,
    firstLine: number,
    visit: (cells: string[], line: number, offset: number) => boolean,
    visitPair?: PairVisitor,
  ): number {
    const { text, name } = this.file;
    const delimiter = this.delimiter.charCodeAt(0);
    let line = firstLine;
    for (let start = offset, end = 0; start < this.end; start = end + 1, line++) {
      if (visitPair) {
        const middle = endOfWord(text, start, delimiter);
        end = middle > start && text.charCodeAt(middle) === delimiter ? endOfWord(text, middle + 1, delimiter) : 0;
        if (end > middle + 1 && text.charCodeAt(end) === LINE_FEED && visitPair(start, middle, end)) continue;
      }
      end = text.indexOf("\n", start);
      if (end < 0) end = text.length;
      if (end === start) continue;
      const record = text.slice(start, end);
      if (this.isComment(record)) {
        this.passOver("comment", line);
        if (this.sample.length === 0)
          [this.comment, this.commentLine] = [this.split(record.slice(0, 10_000).replace(/^[#%\s]+/, "")), line];
        continue;
      }
      const recordLine = line;
      let cells: string[];
      if (this.splitQuoted && record.includes('"')) {
        const quoted = this.readQuoted(start, end, line);
        ({ cells, end } = quoted);
        line += quoted.lines;
      } else cells = this.split(record);
      if (cells.length > LIMITS.names) checkLimit("names", cells.length, "cells in a row", { file: name, line });
      while (cells.length > 0 && cells[cells.length - 1] === "") cells.pop();
      if (cells.length > 0 && !visit(cells, recordLine, start)) break;
    }
    return line;
  }
}

export function checkHasRows({ sample, file }: Table): void {
  if (sample.length === 0) throw file.error("There are no rows of data. Export the file again.");
}
