// A point as well-known text, the way GeoPandas, QGIS and PostGIS write a geometry into a table.

import { quoteName } from "@conrbds/core";
import { allColumns, type Table } from "@conrbds/tables/table";

const GEOMETRY = /^(SRID=\d+;\s*)?(MULTI)?(POINT|LINESTRING|POLYGON)\s*(Z?M?\s*\(|EMPTY)/i;
const POINT = /^(?:(SRID=\d+);\s*)?(?:MULTI)?POINT\s*Z?M?\s*\(\s*\(?\s*([^\s,()]+)\s+([^\s,()]+)[^,()]*\)?\s*\)$/i;

export function isGeometry(cell: string): boolean {
  return GEOMETRY.test(cell);
}

export function geometryColumns(table: Table): number[] {
  return allColumns(table, 200).filter((i) => table.column(i).some(isGeometry));
}

export function parsePoint({ file }: Table, cell = "", line?: number): { x: number; y: number; srid?: string } {
  const [, srid, x, y] = POINT.exec(cell) ?? [];
  if (Number.isFinite(Number(x) + Number(y))) return { x: Number(x), y: Number(y), srid };
  throw file.error(
    `The geometry ${quoteName(cell.slice(0, 40))} is not one point. Give one, such as its centroid.`,
    line,
  );
}
