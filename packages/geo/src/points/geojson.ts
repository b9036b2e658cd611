import { quoteName } from "@conrbds/core";
import { headingKey, isObject, type JsonObject, listIn, parseJson, type TextFile } from "@conrbds/tables/internal";
import { type Crs, crsOf, DEGREES } from "./crs";

/** Properties that would compete with the geometry. */
const COORDINATE = /\b(x|y|lon|lng|long|longitude|lat|latitude|easting|northing)\b/;

function recordOf(feature: unknown, number: number, axes: string[], file: TextFile): JsonObject {
  const { geometry, properties, id }: JsonObject = isObject(feature) ? feature : {};
  const { type, coordinates }: JsonObject = isObject(geometry) ? geometry : {};
  const position =
    type === "MultiPoint" && Array.isArray(coordinates) && coordinates.length === 1
      ? coordinates[0]
      : type === "Point" && coordinates;
  if (!Array.isArray(position) || typeof position[0] !== "number" || typeof position[1] !== "number") {
    const found = typeof type === "string" && type !== "Point" ? `is a ${quoteName(type)}` : "has no position";
    const polygons = /Polygon/.test(found) ? ", or give polygons with --parcels" : "";
    throw file.error(`Feature ${number} ${found}. Give one point for each, such as its centroid${polygons}.`);
  }
  const kept = Object.entries(isObject(properties) ? properties : {}).filter(
    ([key]) => !COORDINATE.test(headingKey(key)),
  );
  return { [axes[0]]: position[0], [axes[1]]: position[1], id, ...Object.fromEntries(kept) };
}

/** Nothing, if this is no GeoJSON. */
export function featuresIn(json: unknown, file: TextFile): { features: unknown[]; crs: Crs } | undefined {
  if (!isObject(json) || !(json.type === "FeatureCollection" || json.type === "Feature")) return undefined;
  const features = json.type === "Feature" ? [json] : listIn(json.features, '"features"', file.name);
  // Before RFC 7946 a file could name another system.
  return { features, crs: json.crs ? crsOf(JSON.stringify(json.crs)) : DEGREES };
}

/** Turns GeoJSON, or a list of records, into a table. */
export function tabulateJsonPoints(file: TextFile): { format: string; crs?: Crs } {
  const json = parseJson(file.text, file.name);
  if (file.takeRecords(json)) return { format: "JSON records" };
  const found = featuresIn(json, file);
  if (!found) throw file.error("This JSON is not a GeoJSON FeatureCollection. Give one, or a table.");
  const { features, crs } = found;
  const axes = crs.name === DEGREES.name ? ["longitude", "latitude"] : ["x", "y"];
  if (!file.takeRecords(features.map((feature, i) => recordOf(feature, i + 1, axes, file))))
    throw file.error("There are no features. Export the file again.");
  return { format: "GeoJSON", crs };
}
