// GeoJSON polygons, and which of them are neighbours. Their properties are read as a table.

import type { Adjacency, Parcels } from "@conrbds/core";
import { boxOf, counted, polygonsOf } from "@conrbds/core/internal";
import { isObject, lineCounter, type TextFile } from "@conrbds/tables/file";
import { type Role, readRows } from "@conrbds/tables/plan";
import { allColumns, findColumn, openRecords } from "@conrbds/tables/table";
import { fitsDegrees } from "../places/crs";
import { featuresIn, geoJsonIn, propertiesOf } from "../places/features";
import { type Claim, findNameColumn, namePlaces, type PlaceOptions, type Places } from "../places/places";
import { joinParcels } from "./join-parcels";

/** The line of each feature's "type", if each has one. */
function featureLines(text: string, count: number): number[] {
  const lineOf = lineCounter(text);
  const lines = Array.from(text.matchAll(/"type"\s*:\s*"Feature"/g), ({ index }) => lineOf(index));
  return lines.length === count ? lines : [];
}

export interface Land<Options extends PlaceOptions> extends Places<Options> {
  parcels: Parcels;
  neighbours: Adjacency;
}

function openParcels(file: TextFile<PlaceOptions>): { parcels: Parcels; lines: number[] } {
  const found = featuresIn(geoJsonIn(file), file);
  if (!found)
    throw file.error(
      "This is not a GeoJSON FeatureCollection. Convert it with QGIS, or with: ogr2ogr -f GeoJSON parcels.geojson FILE",
    );
  const { features, crs, declared } = found;
  const lines = featureLines(file.text, features.length);
  const rings = features.flatMap((feature, i) => {
    const geometry = isObject(feature) && "geometry" in feature ? feature.geometry : "";
    return polygonsOf(geometry, `Feature ${i + 1}`, { file: file.name, line: lines[i] }).flat();
  });
  if (rings.length === 0) throw file.error("There are no polygons. Export the file again.");
  const [left, bottom, right, top] = boxOf(rings);
  const fits = fitsDegrees(left, bottom) && fitsDegrees(right, top);
  const geographic = (file.use("coordinates") ?? (fits && crs.mayBeGeographic && "geographic")) === "geographic";
  if (geographic && !fits) throw file.refusal("These are not degrees.", [{ coordinates: "planar" }, "to read them"]);
  return {
    parcels: { geographic, ...(declared && { crs: declared }), features: features as Parcels["features"] },
    lines,
  };
}

export async function readParcels<Options extends PlaceOptions>(
  file: TextFile<Options>,
  claim: Claim<Options>,
): Promise<Land<Options>> {
  const { parcels: all, lines } = openParcels(file);
  const records = all.features.map((feature) => ({
    ...(feature.id !== undefined && { "feature id": feature.id }),
    ...propertiesOf(feature),
  }));
  const { table, values } = await openRecords(file, records);
  const free = allColumns(table).slice(1);
  const claimed = claim(table, free);
  const spare = free.filter((i) => !claimed.some(([, column]) => column === i));
  const idColumn = file.use("idColumn");
  const nameColumn =
    idColumn === undefined
      ? findNameColumn(table, spare, ["parcelId", "name"], false)
      : findColumn(table, idColumn, "idColumn");
  const roles: Role[] = [["name", nameColumn ?? 0], ...claimed];
  const rows = readRows(table, { rows: "places", roles, basis: "format", isStandard: true, added: 0 });
  const kept = rows.cells.map(([number]) => Number(number));
  const names = namePlaces(rows, nameColumn, kept);
  const attributes = { ...rows, lines: kept.map((i) => lines[i - 1]), values: kept.map((i) => values[i - 1]) };
  const parcels = { ...all, features: kept.map((i) => all.features[i - 1]) };
  const neighbours = await joinParcels(file, parcels, names);
  file.describe("GeoJSON", `${counted(names.length, "parcel")}, ${counted(neighbours.targets.length / 2, "border")}`);
  return { names, nameColumn, attributes, parcels, neighbours };
}
