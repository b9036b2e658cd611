// Formats that are recognised only to be refused, since as tables they would be misread.
import type { TextFile } from "../file/text-file";

const NO_RASTER = 'which is not read. Make each cell a polygon with QGIS\'s tool "Raster pixels to polygons".';
const TO_GEOJSON = "Convert it with QGIS, or with: ogr2ogr -f GeoJSON -t_srs EPSG:4326 points.geojson FILE";
export const SHAPEFILE = `This is a shapefile, which is not read. ${TO_GEOJSON}`;

/** By their opening bytes, in hexadecimal. */
const BINARY: [RegExp, string][] = [
  [/^d0cf11e0/, "This is an old or password-protected Excel file. Save it as .xlsx or CSV."],
  [/^(425a683.314159|fd377a58|28b52ffd|377abcaf|52617221)/, "Only gzip and zip are unpacked. Unpack this file first."],
  [/^(fffe0000|0000feff)/, "This text is UTF-32. Save it as UTF-8."],
  [/^1f8b/, "This file is compressed twice. Unpack it first."],
  [/^.{514}7573746172(00|2020)/, "This is a tar archive. Unpack it and name one of its files."],
  [/^0000270a/, SHAPEFILE],
  [/^03..0[1-9a-c][01]..{6}00.{8}0000/, `This is the dBASE table of a shapefile, which is not read. ${TO_GEOJSON}`],
  [/^53514c69746520666f726d6174/, `This is a GeoPackage or another SQLite database, which is not read. ${TO_GEOJSON}`],
  [/^(49492[ab]00|4d4d002[ab])/, `This is a TIFF raster, ${NO_RASTER}`],
  [/^5041523115/, "This is Parquet, which is not read. Export it as CSV."],
];

const TEXT: [RegExp, string][] = [
  [/^\s*<(!doctype html|html)/i, "This is a web page, not data. Download the raw file."],
  [/^\s*n(cols|rows)\s+\d+\s+n(cols|rows)\s+\d+\s+[xy]ll/i, `This is an ESRI ASCII raster, ${NO_RASTER}`],
  [/^version https:\/\/git-lfs/, "This is a Git LFS pointer. Run git lfs pull."],
  [/^\s*(<[?!][^>]*>\s*)*<(\w+:)?kml\b/, `This is KML, which is not read. ${TO_GEOJSON}`],
  [/^\s*(<[?!][^>]*>\s*)*<gpx\b/, `This is GPX, which is not read. ${TO_GEOJSON} waypoints`],
  [
    /^##fileformat=VCF|^(##.*\n)*#CHROM\s+POS\s+ID\s+REF\s+ALT/,
    "This is VCF, which lists positions and not genes. Turn it into a MAF with vcf2maf, or into rows of gene and sample.",
  ],
  [
    /^\s*(NAME|TYPE|COMMENT|DIMENSION) *:.*\n(.*\n){0,20}?\s*(\w+_SECTION|(DIMENSION|EDGE_WEIGHT_TYPE) *:)/,
    'This is TSPLIB, which is not read. Save the rows of its NODE_COORD_SECTION under a header "name x y" as points, or its full matrix as distances.',
  ],
];

export function refuseForeignBytes(file: TextFile, bytes: Uint8Array): void {
  const opening = Array.from(bytes.subarray(0, 264), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const refusal = BINARY.find(([signature]) => signature.test(opening));
  if (refusal) throw file.error(refusal[1]);
}

export function refuseForeignText(file: TextFile): void {
  const opening = file.text.slice(0, 5000);
  const refusal = TEXT.find(([pattern]) => pattern.test(opening));
  if (refusal) throw file.error(refusal[1]);
}
