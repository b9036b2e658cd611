import type { Archive } from "../archive/zip";
import { checkLimit } from "../file/limits";
import { UNCOMPUTED } from "../file/tabulate";
import { asCell, decodeText, type NumberFormat, streamElements, stringIn } from "./parts";

/** What the cells of every sheet refer to. */
export interface Shared {
  /** Each ready for a line. */
  strings: string[];
  formats: NumberFormat[];
  /** The number of 1 January 1970. */
  epoch: number;
}

/** A shared string or a short number, as most cells are. */
const USUAL_CELL = /<c r="([A-Z]{1,2})\d+"(?: s="(\d+)")?(?: t="([sn])")?><v>(-?\d+(?:\.\d{0,9}[1-9])?)<\/v><\/c>/y;
const TAGS = /<(?:\w+:)?(row|c)(\s[^>]*)?>/g;
const CELL_END = /<\/(?:\w+:)?c>/g;
const PLACE = /\sr=["']([A-Z]*)(\d+)/;
const TYPE = /\st=["'](\w+)/;
const STYLE = /\ss=["'](\d+)/;
const VALUE = /<(?:\w+:)?v(?:\s[^>/]*)?>([^<]*)/;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const MERGED = /<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)/g;
const CELLS = /(?<=^|\t)(?:"(?:[^"]|"")*"|[^\t]*)/g;
const DAY = 86_400_000;
const MOST = { rows: 1_048_576, columns: 16_384 };
/** A lone cell after so many empty rows or columns belongs to no table. */
const GAP = { rows: 100, columns: 20 };

function columnNumber(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = 26 * column + letters.charCodeAt(i) - 64;
  return column - 1;
}

function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

function padded(digits: string, pattern: string): string {
  const rest = [...digits];
  const shown = [...pattern].reverse().map((place) => (place === "0" ? (rest.pop() ?? "0") : place));
  return rest.concat(shown.reverse()).join("");
}

/** The cells of one sheet that hold anything, as tab-separated lines. */
export class Sheet {
  hiddenRows = 0;
  formulas = 0;
  /** Formulas without a value, and those whose value is 0. */
  uncomputed = 0;
  zeros = 0;
  /** Whether any row has two cells. A sheet of notes has not. */
  isTable = false;
  readonly lines: string[] = [];
  /** The row of each line, from 1. */
  private readonly rows: number[] = [];
  /** For each column, its number of cells and the last line that has one. */
  private readonly columns = new Map<number, { cells: number; line: number }>();
  private readonly merged: RegExpExecArray[] = [];
  private cells: string[] = [];
  private row = 0;
  private column = -1;
  private isHidden = false;
  private size = 0;

  constructor(
    private readonly archive: Archive,
    part: string,
    private readonly shared: Shared,
    private readonly file: string,
  ) {
    streamElements(archive, part, "row", (xml) => this.readRows(xml));
    this.endRow();
  }

  /** Only its first cell holds a merged cell's value. Copies that to the others, and gives the ranges. */
  fillMergedCells(): string[] {
    const { lines, rows } = this;
    const lineOfRow = new Map(this.merged.length > 0 ? rows.map((row, line) => [row, line]) : []);
    const cellsOn = (line: number): string[] => lines[line]?.match(CELLS) ?? [];
    return this.merged.flatMap(([, from, top, to, bottom]) => {
      const [left, right, first = -1] = [columnNumber(from), columnNumber(to), lineOfRow.get(Number(top))];
      const value = cellsOn(first)[left];
      // A title has its row to itself, and a heading above a group of columns opens the sheet.
      if (!value || (right > left && (first === 0 || cellsOn(first).filter(Boolean).length === 1))) return [];
      for (let line = first; rows[line] <= Number(bottom); line++) {
        const cells = cellsOn(line);
        for (let column = left; column <= right; column++) cells[column] = value;
        lines[line] = cells.join("\t");
        this.grow(lines[line]);
      }
      return `${from}${top}:${to}${bottom}`;
    });
  }

  /** Takes out the cells that lie far from all others, and gives their places. */
  dropStrays(): string[] {
    const { lines, rows, columns } = this;
    const strays: string[] = [];
    for (let last = lines.length - 1; this.isTable && last > 0 && strays.length < 5; last--) {
      const column = lines[last].search(/[^\t]/);
      if (rows[last] - rows[last - 1] <= GAP.rows || lines[last].includes("\t", column)) break;
      strays.push(columnLetters(column) + rows[last]);
      lines.pop();
      if (columns.get(column)?.cells === 1) columns.delete(column);
    }
    const [farthest, next] = [...columns.keys()].sort((a, b) => b - a);
    const { cells, line = 0 } = columns.get(farthest) ?? {};
    if (cells === 1 && farthest - next > GAP.columns) {
      strays.push(columnLetters(farthest) + rows[line]);
      lines[line] = lines[line].slice(0, Math.max(0, lines[line].lastIndexOf("\t"))).trimEnd();
    }
    return strays;
  }

  /** Each row is on the line of its number. A table need not start in column A. */
  toText(): string {
    const { lines, rows } = this;
    const indent = Math.min(...this.columns.keys());
    return lines.map((line, i) => "\n".repeat(Math.max(0, rows[i] - (rows[i - 1] ?? 1))) + line.slice(indent)).join("");
  }

  private grow(line: string): void {
    this.size += line.length + 1;
    checkLimit("wholeBytes", this.size, "characters in a sheet", { file: this.file });
  }

  private readRows(xml: string): void {
    if (xml.includes("mergeCell")) for (const range of xml.matchAll(MERGED)) this.merged.push(range);
    TAGS.lastIndex = 0;
    for (let tag = this.nextTag(xml); tag; tag = this.nextTag(xml)) {
      const attributes = tag[2] ?? "";
      const place = PLACE.exec(attributes);
      if (tag[1] === "row") {
        this.endRow();
        const previous = this.row;
        this.row = place ? Number(place[2]) : previous + 1;
        if (this.row <= previous || this.row > 2 * MOST.rows) throw this.archive.damaged();
        this.isHidden = /\shidden=["'](1|true)/.test(attributes);
        continue;
      }
      this.column = place?.[1] ? columnNumber(place[1]) : this.column + 1;
      if (attributes.endsWith("/")) continue;
      CELL_END.lastIndex = TAGS.lastIndex;
      const end = CELL_END.exec(xml)?.index;
      if (end === undefined || this.column >= MOST.columns) throw this.archive.damaged();
      const value = this.valueOf(attributes, xml.slice(TAGS.lastIndex, end));
      if (value !== "") this.cells[this.column] = value;
      TAGS.lastIndex = CELL_END.lastIndex;
    }
  }

  /** Reads the usual cells that come first, which takes one match for each. */
  private nextTag(xml: string): RegExpExecArray | null {
    USUAL_CELL.lastIndex = TAGS.lastIndex;
    for (let cell = USUAL_CELL.exec(xml); cell; cell = USUAL_CELL.exec(xml)) {
      if (cell[3] !== "s" && this.shared.formats[Number(cell[2] ?? 0)]) break;
      this.column = columnNumber(cell[1]);
      const value = cell[3] === "s" ? this.sharedString(cell[4]) : cell[4];
      if (value !== "") this.cells[this.column] = value;
      TAGS.lastIndex = USUAL_CELL.lastIndex;
    }
    return TAGS.exec(xml);
  }

  private sharedString(index: string): string {
    const string = this.shared.strings[Number(index)];
    if (string === undefined) throw this.archive.damaged();
    return string;
  }

  private valueOf(attributes: string, content: string): string {
    const { formats, epoch } = this.shared;
    const type = TYPE.exec(attributes)?.[1];
    if (type === "inlineStr") return asCell(stringIn(content));
    const value = VALUE.exec(content)?.[1] ?? "";
    if (type === "s") return value === "" ? "" : this.sharedString(value);
    if (FORMULA.test(content)) {
      this.formulas++;
      if (value === "0") this.zeros++;
      // A formula may well give the empty text.
      if (value === "" && (type !== "str" || !/<(\w+:)?v\b/.test(content))) {
        this.uncomputed++;
        return UNCOMPUTED;
      }
    }
    if (type === "b") return String(value === "1" || value === "true");
    if (value === "" || (type && type !== "n")) return asCell(decodeText(value));
    const format = formats[Number(STYLE.exec(attributes)?.[1] ?? 0)];
    if (format && format !== "date" && /^\d+$/.test(value)) return padded(value, format);
    const date = format === "date" && new Date(Math.round((Number(value) - epoch) * DAY));
    if (date && !Number.isNaN(date.getTime())) return date.toISOString().replace("T00:00:00.000Z", "");
    return /^-?\d+$/.test(value) ? value : String(Number(value));
  }

  private endRow(): void {
    const { cells, lines, columns } = this;
    this.column = -1;
    if (cells.length === 0) return;
    let count = 0;
    cells.forEach((_cell, column) => {
      const tally = columns.get(column) ?? { cells: 0, line: 0 };
      if (tally.cells++ === 0) columns.set(column, tally);
      tally.line = lines.length;
      count++;
    });
    const line = cells.join("\t");
    this.grow(line);
    lines.push(line);
    this.rows.push(this.row);
    this.isTable ||= count > 1;
    if (this.isHidden) this.hiddenRows++;
    this.cells = [];
  }
}
