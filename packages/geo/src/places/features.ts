import { counted } from "@conrbds/core/internal";
import { checkLimit, isObject, type JsonObject, listIn, parseJson, type TextFile } from "@conrbds/tables/file";
import { type Crs, crsOf, DEGREES } from "./crs";

export interface Features {
  features: unknown[];
  crs: Crs;
  /** The system as the file names it, which it could before RFC 7946. */
  declared?: JsonObject;
}

/** Servers send a layer a page at a time, and say so: ArcGIS by a flag, and WFS and OGC API by a count. */
function warnIfPartial(file: TextFile, json: JsonObject, count: number): void {
  const fields = { ...(isObject(json.properties) && json.properties), ...json };
  const total = ["numberMatched", "totalFeatures"].find((key) => Number(fields[key]) > count);
  const sign =
    fields.exceededTransferLimit === true ? "exceededTransferLimit" : total && `${total} ${Number(fields[total])}`;
  if (sign)
    file.warn(
      `The server sent only part of the layer, ${counted(count, "feature")}: it says ${sign}. Download the rest.`,
    );
}

function isSequence(text: string): boolean {
  const [first, second = ""] = text.trimStart().split("\n", 2);
  return first.includes('"Feature"') && first.trimEnd().endsWith("}") && /^\W?\{/.test(second);
}

/** JSON, where GeoJSON with a feature on each line becomes one collection. */
export function geoJsonIn(file: TextFile): unknown {
  const lines = isSequence(file.text) && file.text.replaceAll("\x1e", "").split("\n");
  if (!lines) return file.json();
  // Each feature stays on its line, for the sake of messages.
  const list = lines.map((line, i) => (i > 0 && line.trim() ? `,${line}` : line)).join("\n");
  return { type: "FeatureCollection", features: parseJson(`[${list}]`, file.name) };
}

/** Nothing, if this is no GeoJSON. */
export function featuresIn(json: unknown, file: TextFile): Features | undefined {
  if (!isObject(json) || !(json.type === "FeatureCollection" || json.type === "Feature")) return undefined;
  const features = json.type === "Feature" ? [json] : listIn(json.features, '"features"', file);
  checkLimit("names", features.length, "features", { file: file.name });
  warnIfPartial(file, json, features.length);
  const crs = json.crs ? crsOf(JSON.stringify(json.crs)) : DEGREES;
  return { features, crs, ...(isObject(json.crs) && { declared: json.crs }) };
}

export function propertiesOf(feature: unknown): JsonObject {
  return isObject(feature) && isObject(feature.properties) ? feature.properties : {};
}
