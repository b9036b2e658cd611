// GeoJSON polygons as a network. Their properties are read as a table.

import { quoteName } from "@conrbds/core";
import { boxOf, counted, type Parcels, polygonsOf } from "@conrbds/core/internal";
import { distinctNames, featuresIn, fitsDegrees, joinParcels, NAME_HEADINGS } from "@conrbds/geo/internal";
import type { InputFile, Layout, ReadOptions } from "@conrbds/tables";
import {
  allDistinct,
  checkLimit,
  columnName,
  findColumn,
  headingKey,
  isObject,
  isYes,
  type JsonObject,
  lineCounter,
  looksLikeJson,
  openFile,
  openTable,
  type Plan,
  parseJson,
  readByPlan,
  type Table,
  type TextFile,
} from "@conrbds/tables/internal";
import { findRedColumns, type Rows } from "../amounts/red-columns";
import type { NetworkReading } from "../graph/read-network";

const MOST_PROPERTIES = 1000;
const MAY_LOCK =
  /\b(reserved?|reserves|protected|conserved|existing|core|terminal|locked|lock|(un)?available|eligible)\b/;

/** The line of each feature's "type", if each has one. */
function featureLines(text: string, count: number): number[] {
  const lineOf = lineCounter(text);
  const lines = Array.from(text.matchAll(/"type"\s*:\s*"Feature"/g), ({ index }) => lineOf(index));
  return lines.length === count ? lines : [];
}

/** Each row has the feature's number, any id, and then its properties. */
function tabulateProperties(features: JsonObject[]): unknown[][] {
  const records = features.map(({ properties }) => (isObject(properties) ? properties : {}));
  const found = new Set<string>();
  for (const record of records) for (const key in record) if (found.size < MOST_PROPERTIES) found.add(key);
  const keys = [...found];
  const own = features.some(({ id }) => id !== undefined) ? ["feature", "feature id"] : ["feature"];
  const plain = (value: unknown): unknown => (typeof value === "string" ? value.replace(/[\t\n\r]+/g, " ") : value);
  return [
    [...own.map((heading) => (found.has(heading) ? `${heading} (in the file)` : heading)), ...keys],
    ...records.map((record, i) =>
      [
        ...[i + 1, features[i].id].slice(0, own.length),
        ...keys.map((key) => (Object.hasOwn(record, key) ? record[key] : null)),
      ].map(plain),
    ),
  ];
}

/** The columns that could name the parcels, the best first. Ids tell them apart, or would but for a few. */
function findNameColumns(table: Table, { cells }: Rows, taken: (number | undefined)[]): number[] {
  const { idColumn } = table.file.options;
  if (idColumn !== undefined) return [findColumn(table, idColumn, "idColumn")];
  const keys = (table.header as string[]).map(headingKey);
  const headed = [/^id$/, /^feature id/, /^(parcel|pu|unit) ?(id|no|number)?$|^(apn|pin)$/, ...NAME_HEADINGS].flatMap(
    (pattern) => keys.flatMap((key, column) => (pattern.test(key) && !taken.includes(column) ? column : [])),
  );
  const distinct = (column: number): number => new Set(cells.map((row) => row[column]).filter(Boolean)).size;
  const counts = [...new Set(headed)].map((column) => [column, distinct(column)]);
  const whole = counts.filter(([, count]) => count === cells.length);
  return (whole.length > 0 ? whole : counts.filter(([, count]) => 2 * count > cells.length).slice(0, 1)).map(
    ([column]) => column,
  );
}

/** A reserve that is not locked in changes the answer as surely as a missed border. */
function warnOfLocks(table: Table, { cells }: Rows, taken: (number | undefined)[]): void {
  const { file, header = [] } = table;
  if (file.options.lockedIn !== "auto" || file.options.lockedOut !== "auto") return;
  header.forEach((heading, column) => {
    const key = headingKey(heading);
    if (taken.includes(column) || (key !== "status" && !MAY_LOCK.test(key))) return;
    const values = cells.map((row) => row[column] ?? "");
    const isMarxan =
      key === "status" && values.every((cell) => /^[0-3]$/.test(cell)) && values.some((cell) => cell > "1");
    const remedy = isMarxan
      ? `If these are Marxan's codes, add --locked-in ${heading}=2 --locked-out ${heading}=3`
      : "If it should, name it with --locked-in or --locked-out";
    const saysSo = (cell: string): boolean => isYes(cell) || /reserve|protect|lock|exclu/i.test(cell);
    if (isMarxan || values.some(saysSo))
      file.warn(`${quoteName(heading)} locks no parcel. ${remedy}. --locked-in none confirms that.`);
  });
}

function openParcels(file: TextFile): { parcels: Parcels; lines: number[] } {
  const json = looksLikeJson(file.text) ? parseJson(file.text, file.name) : undefined;
  const found = featuresIn(json, file);
  if (!found)
    throw file.error(
      "This is not a GeoJSON FeatureCollection. Convert it with QGIS, or with: ogr2ogr -f GeoJSON parcels.geojson FILE",
    );
  checkLimit("names", found.features.length, "parcels", { file: file.name });
  const lines = featureLines(file.text, found.features.length);
  const rings = found.features.flatMap((feature, i) => {
    const place = { file: file.name, line: lines[i] };
    return polygonsOf(
      isObject(feature) && "geometry" in feature ? feature.geometry : "",
      `Feature ${i + 1}`,
      place,
    ).flat();
  });
  if (rings.length === 0) throw file.error("There are no polygons. Export the file again.");
  const [left, bottom, right, top] = boxOf(rings);
  const fits = fitsDegrees(left, bottom) && fitsDegrees(right, top);
  const { coordinates = fits && found.crs.mayBeGeographic ? "geographic" : "planar" } = file.options;
  if (coordinates === "geographic" && !fits)
    throw file.error("These are not degrees. Leave out --coordinates geographic.");
  const { crs } = json as JsonObject;
  const features = found.features as Parcels["features"];
  return { parcels: { geographic: coordinates === "geographic", ...(isObject(crs) && { crs }), features }, lines };
}

export async function readParcels(
  input: InputFile,
  options: ReadOptions,
): Promise<NetworkReading & { parcels: Parcels }> {
  const file = await openFile(input, options);
  const { parcels: all, lines } = openParcels(file);
  const values = tabulateProperties(all.features);
  const table = await openTable(file.takeRows(values));
  table.skipHeader();
  const columns = findRedColumns(table);
  const taken = columns.roles.map(([, column]) => column);
  const rows: Rows = { cells: [], lines: [] };
  table.forEachRow((cells) => rows.cells.push(cells));
  const [name, ...others] = findNameColumns(table, rows, taken);
  warnOfLocks(table, rows, taken);
  const plan: Plan = {
    file: "parcels",
    roles: [["name", name ?? 0], ...columns.roles],
    basis: "format",
    isStandard: true,
    added: 0,
  };
  const cells: string[][] = [];
  readByPlan(table, plan, { row: (row) => cells.push(row) });
  const kept = cells.map(([number]) => Number(number));
  const namesIn = (column = 0): string[] => cells.map((row) => row[column] || row[0]);
  const names = distinctNames(table, namesIn(name));
  const unnamed = name === undefined ? 0 : cells.filter((row) => !row[name]).length;
  if (unnamed > 0)
    file.warn(`Named by their number, as ${columnName(table, name)} is empty: ${counted(unnamed, "parcel")}.`);
  file.note(`named by ${name === undefined ? "their number in the file" : columnName(table, name)}`);
  const facts = columns.read(names, {
    cells,
    lines: kept.map((i) => lines[i - 1]),
    values: kept.map((i) => values[i]),
  });
  const parcels = { ...all, features: kept.map((i) => all.features[i - 1]) };
  const graph = await joinParcels(file, parcels, names);
  (file.layout as Layout).headerLine = undefined;
  const otherNames = others.map(namesIn).filter(allDistinct);
  const counts = `${counted(names.length, "parcel")}, ${counted(graph.targets.length / 2, "border")}`;
  return { names, otherNames, graph, facts, parcels, ...file.report("parcels", "GeoJSON", counts) };
}
