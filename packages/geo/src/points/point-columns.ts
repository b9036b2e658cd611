import { NameTable, quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import {
  allDistinct,
  allNumbers,
  checkLimit,
  chosenColumns,
  columnChoices,
  countsUp,
  findColumn,
  headingKey,
  isNumber,
  pairsOf,
  type Table,
  WEIGHT_HEADING,
} from "@conrbds/tables/internal";
import { geometryColumns, isGeometry } from "./wkt";

export type PointsOption = "pointsColumns" | "demandColumns";

/** With `x` equal to `y`, that column holds the points as well-known text. */
export interface Axes {
  x: number;
  y: number;
  /** What the headings say, if anything. */
  geographic?: boolean;
  name?: number;
}

const LONGITUDE = /\b(lon|lng|long|longitude|longitud|intptlong)\b/;
const LATITUDE = /\b(lat|latitude|latitud|intptlat)\b/;
const X = /\b(x|xcoord|xpos|easting)\b/;
const Y = /\b(y|ycoord|ypos|northing)\b/;
const WEIGHT = /\b(weights?|population|pop|demands?|inhabitants|residents|households)\b/;
/** Headings of a column of names, the best first. */
export const NAME_HEADINGS = [
  /^name$/,
  /^id$/,
  /^label$/,
  /\bname\b/,
  /id$/,
  /\b(code|site|station|node|sensor|key|no)\b/,
];

function matching(header: readonly string[], pattern: RegExp): number[] {
  const all = header.flatMap((heading, i) => (pattern.test(headingKey(heading)) ? [i] : []));
  const exact = all.filter((column) => !headingKey(header[column]).includes(" "));
  return exact.length > 0 ? exact : all;
}

export function namesAxes(cells: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => matching(cells, pattern).length > 0;
  return cells.length > 1 && ((has(LONGITUDE) && has(LATITUDE)) || (has(X) && has(Y)));
}

function numericColumns(table: Table): number[] {
  return Array.from({ length: Math.min(table.width, 100) }, (_, i) => i).filter((column) =>
    table.column(column).some(isNumber),
  );
}

function axesByHeading(table: Table, header: string[], option: PointsOption): Axes | undefined {
  const { file } = table;
  const kinds = [
    { xs: matching(header, LONGITUDE), ys: matching(header, LATITUDE), geographic: true },
    { xs: matching(header, X), ys: matching(header, Y), geographic: undefined },
  ].filter(({ xs, ys }) => xs.length > 0 && ys.length > 0 && xs[0] !== ys[0]);
  if (kinds.length === 0) return undefined;
  if (kinds.length === 2 && !file.options.coordinates) {
    const choices = {
      geographic: "latitude and longitude, with radii in km",
      planar: "x and y, with radii in their unit",
    };
    throw file.ambiguous("There are two kinds of coordinates.", "coordinates", choices);
  }
  const { xs, ys, geographic } = kinds[file.options.coordinates === "planar" ? kinds.length - 1 : 0];
  if (xs.length === 1 && ys.length === 1) return { x: xs[0], y: ys[0], geographic };
  const candidates = xs.flatMap((x) => ys.map((y) => [x, y]));
  throw file.ambiguous("Several columns hold coordinates.", option, columnChoices(table, candidates));
}

export function findAxes(table: Table, option: PointsOption): Axes {
  const { file, header } = table;
  const geometries = geometryColumns(table);
  const [wanted, wantedName] =
    file.options[option]?.split(",", 2).map((column) => findColumn(table, column.trim(), option)) ?? [];
  if (geometries.includes(wanted)) return { x: wanted, y: wanted, name: wantedName };
  const chosen = chosenColumns(table, option, 3);
  if (chosen) {
    const [x, y, name] = chosen;
    const has = (column: number, pattern: RegExp): boolean => pattern.test(headingKey(header?.[column] ?? ""));
    if (has(x, LATITUDE) && has(y, LONGITUDE)) return { x: y, y: x, name, geographic: true };
    return { x, y, name, geographic: (has(x, LONGITUDE) && has(y, LATITUDE)) || undefined };
  }
  const headed = header && axesByHeading(table, header, option);
  if (headed) return headed;
  if (geometries.length === 1) return { x: geometries[0], y: geometries[0] };
  if (geometries.length > 1)
    throw file.ambiguous(
      "Several columns hold geometries.",
      option,
      columnChoices(
        table,
        geometries.map((column) => [column]),
      ),
    );
  const numeric = numericColumns(table);
  if (numeric.length < 2)
    throw file.error("There are no two columns of coordinates. Head them x and y, or latitude and longitude.");
  if (numeric.length > 2 && countsUp(table.column(numeric[0]))) numeric.shift();
  // Degrees are written latitude first as often as longitude first.
  if (!header && numeric.length === 2 && file.options.coordinates !== "geographic")
    return { x: numeric[0], y: numeric[1] };
  const candidates = pairsOf(numeric).flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]);
  throw file.ambiguous(
    "It is not clear which columns are x and y, or longitude and latitude.",
    option,
    columnChoices(table, candidates),
  );
}

export function findWeightColumn(
  table: Table,
  { x, y, name }: Axes,
  taken: readonly (number | undefined)[],
): number | undefined {
  const { file, header } = table;
  const { demandWeight } = file.options;
  if (demandWeight !== undefined)
    return demandWeight === "none" ? undefined : findColumn(table, demandWeight, "demandWeight");
  const free = (column: number): boolean => ![x, y, name, ...taken].includes(column);
  const candidates = header
    ? matching(header, WEIGHT).filter(
        (column) =>
          free(column) &&
          WEIGHT_HEADING.test(headingKey(header[column])) &&
          table.column(column).some((cell) => /\d/.test(cell)),
      )
    : numericColumns(table).filter((column) => free(column) && column > 0);
  if (candidates.length === 0) {
    const other = numericColumns(table).find(
      (column) => free(column) && column > 0 && allNumbers(table.column(column)),
    );
    if (other !== undefined) file.note("each weighs 1, unless --demand-weight names a column");
    return undefined;
  }
  if (header && candidates.length === 1) return candidates[0];
  const choices = [
    ...columnChoices(
      table,
      candidates.map((column) => [column]),
    ),
    { value: "none", label: "each point weighs 1" },
  ];
  throw file.ambiguous("It is not clear which column weighs the points.", "demandWeight", choices);
}

/** The best column whose cells tell the points apart, or failing that the best one with names at all. */
export function findNameColumn(table: Table, taken: readonly (number | undefined)[]): number | undefined {
  const keys = table.header?.map(headingKey) ?? [];
  const free = Array.from({ length: Math.min(table.width, 100) }, (_, i) => i).filter(
    (column) =>
      !taken.includes(column) && keys[column] !== "status" && table.column(column).some((cell) => !isGeometry(cell)),
  );
  const headed = NAME_HEADINGS.flatMap((pattern) => free.filter((column) => pattern.test(keys[column] ?? "")));
  const others = free.filter(
    (column) => 2 * table.column(column).filter(isNumber).length < table.sample.length || (column === 0 && !keys[0]),
  );
  if (new Set([...headed, ...others]).size === Math.min(1, headed.length)) return headed[0];
  const rows: string[][] = [];
  table.forEachRow((cells) => checkLimit("names", rows.push(cells), "points", { file: table.file.name }));
  const tellsApart = (column: number): boolean =>
    rows.every((cells) => cells[column]) && allDistinct(rows.map((cells) => cells[column]));
  return [...headed, ...others].find(tellsApart) ?? headed[0];
}

/** Two rows never become one: a name that repeats gets its number in the file. */
export function distinctNames({ file }: Table, listed: string[]): string[] {
  const names = new NameTable();
  const repeated: string[] = [];
  listed.forEach((own, i) => {
    let name = own || String(i + 1);
    if (names.find(name) !== undefined) repeated.push(name);
    while (names.find(name) !== undefined) name = `${name} (${i + 1})`;
    names.add(name);
  });
  if (repeated.length > 0)
    file.warn(
      `${counted(repeated.length, "name")} repeated, such as ${quoteName(repeated[0])}. Each repeat has its number added.`,
    );
  return names.names;
}
