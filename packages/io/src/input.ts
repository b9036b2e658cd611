import type { Adjacency, Instance } from "@conrbds/core";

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

/** What the files call the two sides, such as genes and patients. */
export interface Nouns {
  red: string;
  reds: string;
  blue: string;
  blues: string;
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

/** x and y of each red and each blue in turn. When `geographic`, x is the longitude and y the latitude. */
export interface Coordinates {
  geographic: boolean;
  reds: Float64Array;
  blues: Float64Array;
}

/** Land as it was read: `features[i]` is red i. Reds that only a cover names come last, and have none. */
export interface Parcels {
  geographic: boolean;
  /** As the file gave it. */
  crs?: Record<string, unknown>;
  features: { type: "Feature"; id?: string | number; geometry: unknown; properties: Record<string, unknown> | null }[];
}

/** The reds that the input itself locks in or out. A solver does not see them: pass them on in the question. */
export interface Locks {
  required: string[];
  forbidden: string[];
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

/** An instance, with coordinates if it came from points, or with its parcels. */
export interface Located {
  instance: Instance;
  coordinates?: Coordinates;
  parcels?: Parcels;
  locks?: Locks;
  /** If the format or the headings name a side. */
  nouns?: Nouns;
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
