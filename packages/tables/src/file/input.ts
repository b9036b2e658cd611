import type { Adjacency } from "@conrbds/core";
import type { Located } from "@conrbds/core/internal";

export interface InputFile {
  /** For messages. The format is found from the content. */
  name: string;
  data: Uint8Array | string;
}

export interface InputFiles {
  instance?: InputFile;
  graph?: InputFile;
  cover?: InputFile;
  weights?: InputFile;
  /** Rows of a red and its cost. */
  costs?: InputFile;
  /** Rows of a red and what it gains by itself, beside or in place of a cover. */
  benefits?: InputFile;
  points?: InputFile;
  demand?: InputFile;
  /** GeoJSON polygons, in place of a graph. */
  parcels?: InputFile;
  /** Rows of a vertex's name in the graph and its name in the cover. */
  aliases?: InputFile;
}

/** What a column is read as. A "filter" decides whether its row counts, and an "entry" is a cell of a matrix. */
export type ColumnRole =
  | "end"
  | "red"
  | "blue"
  | "name"
  | "alias"
  | "entry"
  | "score"
  | "distance"
  | "cost"
  | "benefit"
  | "weight"
  | "x"
  | "y"
  | "point"
  | "lock"
  | "filter"
  | "unused";

/** How a table was read. Of a format that is no table, it shows the first pairs that were found. */
export interface Layout {
  delimiter?: "tab" | "comma" | "semicolon" | "space";
  headerLine?: number;
  /** The number of columns. Of a matrix or of long lists, `columns` holds only the first. */
  width: number;
  /** Numbered from 1, each with its cells in the first few rows. */
  columns: { number: number; heading?: string; role: ColumnRole; cells: string[] }[];
  /** Lines that are not data, other than blank ones and the header: how many, and the first. */
  skipped: { reason: "title" | "counts" | "comment" | "totals" | "repeated header"; line: number; count: number }[];
  /** What a row must meet in order to count. */
  filters: string[];
  /** Of the radii. */
  unit?: string;
}

/** What was read from one file. */
export interface Source {
  role: keyof InputFiles;
  file: string;
  format: string;
  /** Counts and decisions in words, as in "62 vertices, 159 edges; 2 loops dropped". */
  summary: string;
  layout?: Layout;
}

export interface Reading {
  sources: Source[];
  warnings: string[];
}

export function joinReadings(...readings: (Reading | undefined)[]): Reading {
  return {
    sources: readings.flatMap((reading) => reading?.sources ?? []),
    warnings: readings.flatMap((reading) => reading?.warnings ?? []),
  };
}

export interface Input extends Located, Reading {}

export interface GraphReading extends Reading {
  names: string[];
  /** Undirected, without loops or repeated edges. */
  graph: Adjacency;
}

export interface NumbersReading extends Reading {
  /** Finite, of either sign. */
  values: Map<string, number>;
}
