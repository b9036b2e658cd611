import { NameTable } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { checkLimit, type TableOptions } from "@conrbds/tables/file";
import type { Role, Rows } from "@conrbds/tables/plan";
import { columnName, type Table } from "@conrbds/tables/table";
import { isNumber, type Meaning, means, rankHeadings } from "@conrbds/tables/words";

export interface PlaceOptions extends TableOptions {
  coordinates?: "planar" | "geographic";
  adjacency?: "border" | "corner";
  /** Borders this close are one. In metres if the parcels are in degrees, and otherwise in their unit. */
  borderTolerance?: number;
  /** The property that names the parcels. */
  idColumn?: string;
}

export interface Places<Options extends PlaceOptions> {
  names: string[];
  /** The column of their names. Without one, they are numbered from 1. */
  nameColumn?: number;
  attributes: Rows<Options>;
}

/** Gives roles to those of the `free` columns that the caller will read. */
export type Claim<Options extends PlaceOptions> = (table: Table<Options>, free: number[]) => Role[];

/**
 * The best column whose cells tell the places apart, or failing that the best one with names at all. A column whose
 * heading is not that of names is taken where names repeat, and if `takesText`, also where there are none.
 */
export function findNameColumn(
  table: Table,
  free: number[],
  meanings: Meaning[],
  takesText: boolean,
): number | undefined {
  const { header = [], sample } = table;
  const columns = free.filter((column) => !means(header[column], "state") && table.column(column).length > 0);
  const headings = columns.map((column) => header[column] ?? "");
  const headed = rankHeadings(headings, ...meanings).flatMap((places) => places.map((place) => columns[place]));
  const isText = (column: number): boolean =>
    2 * table.column(column).filter(isNumber).length < sample.length || (column === 0 && !header[0]);
  const ids = headed.length > 0 ? columns.filter((column) => means(header[column], "identifier")) : [];
  const candidates = [
    ...new Set([...headed, ...ids, ...(takesText || headed.length > 0 ? columns.filter(isText) : [])]),
  ];
  if (takesText && candidates.length === Math.min(1, headed.length)) return headed[0];
  const seen = candidates.map(() => new Set<string>());
  let rows = 0;
  table.forEachRow((cells) => {
    checkLimit("names", ++rows, "places", { file: table.file.name });
    for (const [i, column] of candidates.entries()) if (cells[column]) seen[i].add(cells[column]);
  });
  const withMore = (least: number, among: number[]): number | undefined =>
    among.find((column) => seen[candidates.indexOf(column)].size > least);
  // Parcels that mostly share a name have no names of their own.
  const hasNames = takesText || withMore(rows / 2, headed) !== undefined;
  return hasNames ? (withMore(rows - 1, candidates) ?? withMore(takesText ? 0 : rows / 2, headed)) : undefined;
}

/** Two rows never become one: a name that repeats gets its number in the file, which also stands for a missing one. */
export function distinctNames(listed: string[], numbers?: number[]): { names: string[]; repeated: string[] } {
  const table = new NameTable();
  const repeated: string[] = [];
  listed.forEach((own, i) => {
    let name = own || String(numbers?.[i] ?? i + 1);
    if (table.find(name) !== undefined) repeated.push(name);
    while (table.find(name) !== undefined) name = `${name} (${i + 1})`;
    table.add(name);
  });
  return { names: table.names, repeated };
}

export function namePlaces({ table, cells }: Rows, column: number | undefined, numbers?: number[]): string[] {
  const { file } = table;
  const listed = cells.map((row) => row[column ?? -1]);
  const { names, repeated } = distinctNames(listed, numbers);
  file.note(`named by ${column === undefined ? "their number in the file" : columnName(table, column)}`);
  const unnamed = listed.filter((name) => !name).length;
  if (column !== undefined && unnamed > 0)
    file.warn(`Named by their number, as ${columnName(table, column)} is empty: ${counted(unnamed, "row")}.`);
  file.warnOfAny("Kept apart by adding their number in the file, as they are repeated", repeated);
  return names;
}
