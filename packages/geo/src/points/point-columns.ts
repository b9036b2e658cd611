import {
  allColumns,
  chosenColumns,
  columnChoices,
  countsUp,
  findColumn,
  orderedPairsOf,
  type Table,
} from "@conrbds/tables/table";
import { headedAs, isNumber, type Meaning, means } from "@conrbds/tables/words";
import type { PlaceOptions } from "../places/places";
import { geometryColumns } from "./wkt";

/** With `x` equal to `y`, that column holds the points as well-known text. */
export interface Axes {
  x: number;
  y: number;
  /** What the headings say, if anything. */
  geographic?: boolean;
  name?: number;
}

export function namesAxes(cells: readonly string[]): boolean {
  const has = (axis: Meaning): boolean => cells.some((cell) => means(cell, axis));
  return cells.length > 1 && ((has("longitude") && has("latitude")) || (has("x") && has("y")));
}

function numericColumns(table: Table): number[] {
  return allColumns(table, 100).filter((column) => table.column(column).some(isNumber));
}

function axesByHeading(table: Table<PlaceOptions>, header: string[]): Axes | undefined {
  const { file } = table;
  const kinds = [
    { xs: headedAs(header, "longitude"), ys: headedAs(header, "latitude"), geographic: true },
    { xs: headedAs(header, "x"), ys: headedAs(header, "y"), geographic: undefined },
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
  throw file.ambiguous("Several columns hold coordinates.", "columns", columnChoices(table, candidates));
}

export function findAxes(table: Table<PlaceOptions>): Axes {
  const { file, header } = table;
  const geometries = geometryColumns(table);
  const [wanted, wantedName] =
    file
      .use("columns")
      ?.split(",", 2)
      .map((column) => findColumn(table, column.trim(), "columns")) ?? [];
  if (geometries.includes(wanted)) return { x: wanted, y: wanted, name: wantedName };
  const chosen = chosenColumns(table, 3);
  if (chosen) {
    const [x, y, name] = chosen;
    const areDegrees = (east: number, north: number): boolean =>
      means(header?.[east], "longitude") && means(header?.[north], "latitude");
    if (areDegrees(y, x)) return { x: y, y: x, name, geographic: true };
    return { x, y, name, geographic: areDegrees(x, y) || undefined };
  }
  const headed = header && axesByHeading(table, header);
  if (headed) return headed;
  if (geometries.length === 1) return { x: geometries[0], y: geometries[0] };
  if (geometries.length > 1)
    throw file.ambiguous("Several columns hold geometries.", "columns", columnChoices(table, geometries));
  const numeric = numericColumns(table);
  if (numeric.length < 2)
    throw file.error("There are no two columns of coordinates. Head them x and y, or latitude and longitude.");
  if (numeric.length > 2 && countsUp(table.column(numeric[0]))) numeric.shift();
  // Degrees are written latitude first as often as longitude first.
  if (!header && numeric.length === 2 && file.options.coordinates !== "geographic")
    return { x: numeric[0], y: numeric[1] };
  const choices = columnChoices(table, orderedPairsOf(numeric));
  throw file.ambiguous("It is not clear which columns are x and y, or longitude and latitude.", "columns", choices);
}
