import { InputError, type Located, type Question, quoteName, type Result, resolveProblem } from "@conrbds/core";
import { checkInstance } from "@conrbds/core/internal";
import { writeGeoJson } from "./geojson";
import { writeLp } from "./lp";
import { type MarkedSelection, markSelection } from "./marked-selection";
import { writeGexf, writeGraphml } from "./network-xml";
import { writeParcels } from "./parcel-geojson";
import { writeResult } from "./result-json";

/** Each is also the file's extension. */
export const RESULT_FORMATS = ["json", "csv", "graphml", "gexf", "geojson", "svg"] as const;
export const MODEL_FORMATS = ["graphml", "gexf", "geojson", "lp"] as const;

export type ResultFormat = (typeof RESULT_FORMATS)[number];
export type ModelFormat = (typeof MODEL_FORMATS)[number];

function writeFeatures(input: Located, selection?: MarkedSelection): string {
  if (input.parcels) return writeParcels(input, input.parcels, selection);
  if (input.coordinates) return writeGeoJson(input.instance, input.coordinates, selection);
  throw new InputError("GeoJSON needs coordinates, which only --points and --parcels give. Choose another format.");
}

export function unknownFormat(format: string, known: readonly string[]): InputError {
  return new InputError(`The format ${quoteName(String(format))} is unknown. Give one of ${known.join(", ")}.`);
}

/** The text of a file that shows `result` on its input. */
export async function formatResult(format: ResultFormat, input: Located, result: Result): Promise<string> {
  if (format === "json") return writeResult(result);
  checkInstance(input?.instance);
  const selection = markSelection(input.instance, result);
  if (format === "csv") return (await import("./csv")).writeCsv(input, selection);
  if (format === "svg") return (await import("./svg")).writeSvg(input, selection, result);
  if (format === "graphml") return writeGraphml(input, selection);
  if (format === "gexf") return writeGexf(input, selection);
  if (format === "geojson") return writeFeatures(input, selection);
  throw unknownFormat(format, RESULT_FORMATS);
}

/** The text of a file that holds the input for another program. Only an LP model holds the question too. */
export function formatModel(format: ModelFormat, input: Located, question: Question = {}): string {
  checkInstance(input?.instance);

  if (format === "graphml") return writeGraphml(input);
  if (format === "gexf") return writeGexf(input);
  if (format === "geojson") return writeFeatures(input);
  if (format === "lp") return writeLp(resolveProblem(input.instance, question));
  throw unknownFormat(format, MODEL_FORMATS);
}
