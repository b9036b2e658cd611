import type { Adjacency, Located } from "@conrbds/core";
import type { InputFile, Notice, TableLayout } from "@conrbds/tables/file";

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
  /** A list of all the blues, such as a cohort's patients. */
  blues?: InputFile;
}

/** Several covers are read as one, in which a red covers what it does in any. */
export type InputFilesWithCovers = Omit<InputFiles, "cover"> & { cover?: InputFile | readonly InputFile[] };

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

export type Layout = TableLayout<ColumnRole>;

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
  /** The same as data. Every reader gives them. */
  notices?: Notice[];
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
