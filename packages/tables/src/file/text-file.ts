import { InputError } from "@conrbds/core";
import type { ColumnRole, Layout, Reading, Source } from "./input";
import { LIMITS } from "./limits";
import { AmbiguousInputError, type Choice, type ReadOptions } from "./options";
import { rowsOfJson, tabulate } from "./tabulate";
import type { TreeOptions } from "./tree-options";

/** An open file: its text, the options to read it by, and what there is to say about it. */
export class TextFile {
  /** Without a byte-order mark, and with "\n" for every kind of line end. A workbook's sheet is tab-separated. */
  text = "";
  /** The cells came from a workbook or from JSON, so that there is no delimiter to find. */
  tabulated = false;
  /** The rest of a file too large for one string, in whole lines. Each piece is decoded when it is called. */
  laterPieces: (() => string)[] = [];
  /** A workbook has formulas without a value, each of which stands in the text as `UNCOMPUTED`. */
  hasUncomputed = false;
  layout?: Layout;
  /** An unused column that differs from pair to pair: its name in a message, and in a condition. */
  measure?: { name: string; reference: string; isDistance: boolean };
  /** Set if the file is read for a tree, whose edges may have costs and whose weights may be p-values. */
  tree?: TreeOptions;
  private readonly notes: string[] = [];
  private readonly warnings: string[] = [];

  constructor(
    readonly name: string,
    readonly options: ReadOptions,
  ) {}

  /** Only a tie-break: formats are told by content. */
  hasExtension(extension: string): boolean {
    return this.name
      .toLowerCase()
      .replace(/\.(gz|zip)$/, "")
      .endsWith(`.${extension}`);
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

  note(decision: string): void {
    if (!this.notes.includes(decision)) this.notes.push(decision);
  }

  warn(message: string): void {
    const warning = `${this.name}: ${message}`;
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }

  error(message: string, line?: number): InputError {
    return new InputError(message, { file: this.name, line });
  }

  ambiguous(
    cause: string,
    option: keyof ReadOptions,
    choices: Record<string, string> | Choice[],
    line?: number,
  ): InputError {
    const list = Array.isArray(choices) ? choices : Object.entries(choices).map(([value, label]) => ({ value, label }));
    return new AmbiguousInputError(cause, option, list, { file: this.name, line });
  }

  /** For a format that is no table. */
  showPairs(roles: [ColumnRole, ColumnRole], pairs: string[][]): void {
    const columns = roles.map((role, i) => ({ number: i + 1, role, cells: pairs.map((pair) => pair[i]) }));
    this.layout ??= { width: 2, columns, skipped: [], filters: [] };
  }

  report(role: Source["role"], format: string, counts: string): Reading {
    const summary = [counts, ...this.notes].join("; ");
    const { name: file, layout, warnings } = this;
    return { sources: [{ role, file, format, summary, ...(layout && { layout }) }], warnings };
  }
}
