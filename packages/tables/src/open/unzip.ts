import { someOf } from "@conrbds/core/internal";
import { Archive } from "../archive/zip";
import type { TextFile } from "../file/text-file";
import { readWorkbook } from "../workbook/workbook";
import { SHAPEFILE } from "./foreign";

/** A sheet of an xlsx workbook as text, or the bytes of the one data file in a zip archive. */
export function unzip(bytes: Uint8Array, file: TextFile): string | Uint8Array {
  const archive = new Archive(bytes, file.name);
  const all = archive.names;
  const book = all.find((name) => /^(\w+\/)?workbook\.xml$/.test(name));
  if (book) return readWorkbook(archive, book, file);
  if (all.includes("xl/workbook.bin")) throw file.error("This is a binary workbook. Save it as .xlsx or CSV.");
  if (all.includes("content.xml")) throw file.error("This is an OpenDocument file. Save it as .xlsx or CSV.");
  if (all.some((name) => /\.shp$/i.test(name))) throw file.error(SHAPEFILE);
  const names = all.filter((name) => !/(^|\/)(readme|licen[cs]e)[^/]*$/i.test(name));
  // A KMZ file holds its icons too.
  const only = names.length === 1 ? names[0] : names.find((name) => name === "doc.kml");
  if (only) return archive.read(only);
  throw file.error(`The archive holds ${names.length} files (${someOf(names)}). Unpack it and name one.`);
}
