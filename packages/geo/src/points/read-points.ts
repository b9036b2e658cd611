import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { isObject, type JsonObject, type TableLayout, type TextFile } from "@conrbds/tables/file";
import { columnsWith, type Role, type Rows, readRows } from "@conrbds/tables/plan";
import {
  allColumns,
  columnName,
  numberReader,
  openTable,
  settleHeader,
  skipPreamble,
  type Table,
} from "@conrbds/tables/table";
import { headedAs, isNumber, means } from "@conrbds/tables/words";
import { type Crs, crsOf, DEGREES, findMixture, fitsDegrees, looksLikeDegrees } from "../places/crs";
import { featuresIn, geoJsonIn, propertiesOf } from "../places/features";
import { type Claim, findNameColumn, namePlaces, type PlaceOptions, type Places } from "../places/places";
import { type Axes, findAxes, namesAxes } from "./point-columns";
import { isGeometry, parsePoint } from "./wkt";

export interface Points<Options extends PlaceOptions = PlaceOptions> extends Places<Options> {
  /** x and y of each point in turn. */
  positions: Float64Array;
  geographic: boolean;
  crs?: Crs;
}

function recordOf(feature: unknown, number: number, axes: string[], file: TextFile): JsonObject {
  const { geometry, id }: JsonObject = isObject(feature) ? feature : {};
  const { type, coordinates }: JsonObject = isObject(geometry) ? geometry : {};
  const isSingle = type === "MultiPoint" && Array.isArray(coordinates) && coordinates.length === 1;
  const position = isSingle ? coordinates[0] : type === "Point" && coordinates;
  if (!Array.isArray(position) || typeof position[0] !== "number" || typeof position[1] !== "number") {
    const found = typeof type === "string" && type !== "Point" ? `is a ${quoteName(type)}` : "has no position";
    const polygons = /Polygon/.test(found) ? ", or give polygons as parcels" : "";
    throw file.error(`Feature ${number} ${found}. Give one point for each, such as its centroid${polygons}.`);
  }
  // Such properties would compete with the geometry.
  const kept = Object.entries(propertiesOf(feature)).filter(([key]) => !means(key, "x", "y", "longitude", "latitude"));
  return { [axes[0]]: position[0], [axes[1]]: position[1], id, ...Object.fromEntries(kept) };
}

/** Turns GeoJSON, or a list of records, into a table. */
function tabulateJson(file: TextFile): { format: string; crs?: Crs } {
  const json = geoJsonIn(file);
  if (json === undefined) return { format: "points" };
  if (file.takeRecords(json)) return { format: "JSON records" };
  const found = featuresIn(json, file);
  if (!found) throw file.error("This JSON is not a GeoJSON FeatureCollection. Give one, or a table.");
  const { features, crs } = found;
  const axes = crs.name === DEGREES.name ? ["longitude", "latitude"] : ["x", "y"];
  if (!file.takeRecords(features.map((feature, i) => recordOf(feature, i + 1, axes, file))))
    throw file.error("There are no features. Export the file again.");
  return { format: "GeoJSON", crs };
}

function findPointsHeader(table: Table): void {
  const isData = (cells: string[]): boolean => cells.filter(isNumber).length >= 2 || cells.some(isGeometry);
  const firstData = table.sample.findIndex(({ cells }) => isData(cells) && !namesAxes(cells));
  const headed = table.sample.slice(0, firstData < 0 ? 50 : firstData).findLastIndex(({ cells }) => namesAxes(cells));
  if (headed > 0) table.file.note(`${counted(headed, "row")} above the table skipped`);
  if (headed >= 0) table.skip(headed, "title");
  else skipPreamble(table);
  settleHeader(table, headed >= 0 || !table.sample[0].cells.some((cell) => isNumber(cell) || isGeometry(cell)));
}

function readPositions(
  rows: Rows<PlaceOptions>,
  { x, y, geographic: isGeographic }: Axes,
): { positions: Float64Array; crs?: Crs } {
  const { table, numbers = [] } = rows;
  const read = numberReader(table, numbers);
  const positions = new Float64Array(2 * rows.cells.length);
  const systems = new Set<string>();
  const [key = -1] =
    isGeographic || table.file.options.coordinates ? [] : headedAs(table.header ?? [], "referenceSystem");
  rows.cells.forEach((cells, i) => {
    const line = rows.lines[i];
    const point = x === y ? parsePoint(table, cells[x], line) : undefined;
    positions[2 * i] = point?.x ?? read(cells[x], isGeographic ? "longitude" : "x", line);
    positions[2 * i + 1] = point?.y ?? read(cells[y], isGeographic ? "latitude" : "y", line);
    const system = point?.srid ?? (cells[key] && `${table.header?.[key]} ${cells[key]}`);
    if (system && systems.add(system.toUpperCase()).size > 1)
      throw table.file.error(`It mixes ${someOf([...systems])}. Put all points in one system.`, line);
  });
  const [srid] = systems;
  return { positions, crs: srid ? crsOf(srid) : undefined };
}

/** Holds the positions against the kind of coordinates that they were taken for. */
function checkPositions(
  { table: { file }, lines }: Rows<PlaceOptions>,
  { x, y }: Axes,
  positions: Float64Array,
  geographic: boolean,
): void {
  const at = (i: number): [number, number] => [positions[2 * i], positions[2 * i + 1]];
  const unknown = geographic ? /^0$/ : /^-9{3,}$/;
  const unplaced = lines.findIndex((_line, i) => at(i)[0] === at(i)[1] && unknown.test(String(at(i)[0])));
  if (unplaced >= 0) {
    const axes = geographic ? "latitude and longitude" : "x and y";
    file.warn(`Line ${lines[unplaced]} is at ${axes} ${at(unplaced)[0]}, which often stands for unknown.`);
  }
  if (geographic) {
    const stray = lines.findIndex((_line, i) => !fitsDegrees(...at(i)));
    if (stray >= 0) {
      const [longitude, latitude] = at(stray);
      const cause = `Longitude ${longitude}, latitude ${latitude} is not on Earth, so the columns may be swapped.`;
      throw file.error(cause, lines[stray], [{ coordinates: "planar" }, "if they are no degrees"]);
    }
    return;
  }
  const mixture = findMixture(positions);
  if (mixture)
    file.warn(
      `Two systems seem to be mixed: line ${lines[mixture[0]]} has degrees, and line ${lines[mixture[1]]} metres. Put all points in one.`,
    );
  if (!file.options.coordinates && looksLikeDegrees(positions, x === y))
    file.doubt("x and y look like degrees, but radii are in their own unit.", "coordinates", {
      geographic: "for radii in km",
      planar: "to confirm",
    });
}

export async function readPoints<Options extends PlaceOptions>(
  file: TextFile<Options>,
  claim: Claim<Options>,
): Promise<Points<Options>> {
  const declared = tabulateJson(file);
  // The spaces within a geometry part no columns.
  const isOneColumn = /^([^\t,;\n]*\n)?POINT[ ZM]*\([^\t,;\n]*(\n|$)/i.test(file.text.slice(0, 1000));
  const table = await openTable(file, isOneColumn ? "tab" : undefined);
  findPointsHeader(table);
  const axes = findAxes(table);
  const { x, y } = axes;
  const free = allColumns(table, 100).filter((column) => ![x, y, axes.name].includes(column));
  const claimed = claim(table, free);
  const spare = free.filter((i) => !claimed.some(([, column]) => column === i) && !table.column(i).some(isGeometry));
  const nameColumn = axes.name ?? findNameColumn(table, spare, ["name"], true);
  const roles: Role[] = [["x", x], [x === y ? "point" : "y", y], ["name", nameColumn], ...claimed];
  const attributes = readRows(table, { rows: "places", roles, basis: "headings" });
  const [weight = x] = columnsWith({ roles }, "weight");
  attributes.numbers = attributes.cells.flatMap((cells) => [cells[x], cells[y], cells[weight]].filter(Boolean));
  const { positions, crs = declared.crs } = readPositions(attributes, axes);
  const isInDegrees =
    crs?.mayBeGeographic && positions.some((east, i) => i % 2 === 0 && fitsDegrees(east, positions[i + 1]));
  const coordinates = file.use("coordinates");
  const geographic = coordinates ? coordinates === "geographic" : Boolean(axes.geographic || isInDegrees);
  checkPositions(attributes, axes, positions, geographic);
  const place = [...new Set([x, y])].map((column) => columnName(table, column)).join(" and ");
  file.note(geographic ? "radii in km" : `at ${place}, radii in their unit`);
  (file.layout as TableLayout).unit = geographic ? "km" : `that of ${place}`;
  const unused = table.header?.find((heading) => means(heading, "heightOrRadius"));
  if (unused)
    file.warn(`The column ${quoteName(unused)} is ignored: distances are flat, and all sites reach equally far.`);
  const names = namePlaces(attributes, nameColumn);
  file.describe(declared.format, counted(names.length, "point"));
  return { names, nameColumn, attributes, positions, geographic, crs };
}
