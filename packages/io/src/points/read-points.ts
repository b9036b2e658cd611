import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import {
  type Axes,
  type Crs,
  crsOf,
  distinctNames,
  findAxes,
  findMixture,
  findNameColumn,
  findWeightColumn,
  fitsDegrees,
  isGeometry,
  looksLikeDegrees,
  namesAxes,
  parsePoint,
  tabulateJsonPoints,
} from "@conrbds/geo/internal";
import type { InputFile, Layout, Reading, ReadOptions } from "@conrbds/tables";
import {
  checkLimit,
  columnName,
  headingKey,
  isMissing,
  isNumber,
  looksLikeJson,
  type NumberReader,
  numberedNames,
  numberReader,
  openFile,
  openTable,
  type Plan,
  readByPlan,
  skipCountLine,
  skipTitle,
  type Table,
  takeCommentedHeader,
  takeHeader,
} from "@conrbds/tables/internal";
import type { RedFacts } from "../amounts/facts";
import { findRedColumns, type Rows } from "../amounts/red-columns";

export interface Points extends Reading {
  names: string[];
  /** x and y of each point in turn. */
  positions: Float64Array;
  weights: Float64Array;
  geographic: boolean;
  crs?: Crs;
  facts?: RedFacts;
}

function findPointsHeader(table: Table): void {
  const isData = (cells: string[]): boolean => cells.filter(isNumber).length >= 2 || cells.some(isGeometry);
  const firstData = table.sample.findIndex(({ cells }) => isData(cells) && !namesAxes(cells));
  const headed = table.sample.slice(0, firstData < 0 ? 50 : firstData).findLastIndex(({ cells }) => namesAxes(cells));
  if (headed > 0) table.file.note(`${counted(headed, "row")} above the table skipped`);
  if (headed >= 0) table.skip(headed, "title");
  else {
    skipTitle(table);
    skipCountLine(table);
  }
  if (headed >= 0 || !table.sample[0].cells.some((cell) => isNumber(cell) || isGeometry(cell))) takeHeader(table);
  else takeCommentedHeader(table);
}

/** The column that names each point's reference system or its zone, or −1. */
function systemColumn({ header = [] }: Table): number {
  return header.findIndex((heading) => /^(crs|epsg|srid|utm zone)( code)?$/.test(headingKey(heading)));
}

function readPositions(
  table: Table,
  { x, y }: Axes,
  rows: Rows,
  read: NumberReader,
  isGeographic: boolean,
): { positions: Float64Array; crs?: Crs } {
  const positions = new Float64Array(2 * rows.cells.length);
  const systems = new Set<string>();
  const key = isGeographic || table.file.options.coordinates ? -1 : systemColumn(table);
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

function readWeights(
  table: Table,
  column: number | undefined,
  { cells, lines }: Rows,
  read: NumberReader,
): Float64Array {
  const { file } = table;
  return Float64Array.from(cells, (row, i) => {
    if (column === undefined) return 1;
    if (isMissing(row[column] ?? ""))
      throw file.error(
        `The weight in ${columnName(table, column)} is missing. Fill it in, or add --demand-weight none.`,
        lines[i],
      );
    const weight = read(row[column], "weight", lines[i]);
    if (weight < 0) throw file.error(`The weight is ${weight}. Give 0 or more.`, lines[i]);
    return weight;
  });
}

/** Holds the positions against the kind of coordinates that they were taken for. */
function checkPositions(
  { file }: Table,
  { x, y }: Axes,
  positions: Float64Array,
  geographic: boolean,
  lines: number[],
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
      throw file.error(
        `Longitude ${longitude}, latitude ${latitude} is not on Earth. Swap the columns, or add --coordinates planar.`,
        lines[stray],
      );
    }
    return;
  }
  const mixture = findMixture(positions);
  if (mixture)
    file.warn(
      `Two systems seem to be mixed: line ${lines[mixture[0]]} has degrees, and line ${lines[mixture[1]]} metres. Put all points in one.`,
    );
  if (!file.options.coordinates && looksLikeDegrees(positions, x === y))
    file.warn(
      "x and y look like degrees, but radii are in their own unit. For radii in km, add --coordinates geographic.",
    );
}

export async function readPoints(
  input: InputFile,
  role: "points" | "demand",
  weighted: boolean,
  options: ReadOptions,
): Promise<Points> {
  const file = await openFile(input, options);
  const declared = !file.tabulated && looksLikeJson(file.text) ? tabulateJsonPoints(file) : undefined;
  // The spaces within a geometry part no columns.
  const isOneColumn = /^([^\t,;\n]*\n)?POINT[ ZM]*\([^\t,;\n]*(\n|$)/i.test(file.text.slice(0, 1000));
  const table = await openTable(file, isOneColumn ? "tab" : undefined);
  findPointsHeader(table);
  const axes = findAxes(table, `${role}Columns`);
  const { x, y } = axes;
  const own = role === "points" ? findRedColumns(table) : undefined;
  const taken = own?.roles.map(([, column]) => column) ?? [];
  const weight = weighted ? findWeightColumn(table, axes, taken) : undefined;
  const plan: Plan = {
    file: role,
    roles:
      x === y
        ? [["point", x]]
        : [
            ["x", x],
            ["y", y],
          ],
    basis: "headings",
  };
  if (weighted) plan.roles.push(["weight", weight]);
  const name = axes.name ?? findNameColumn(table, [x, y, weight, ...taken]);
  plan.roles.push(["name", name], ...(own?.roles ?? []));
  const rows: Rows = { cells: [], lines: [] };
  const row = (cells: string[], line: number): void => {
    checkLimit("names", rows.cells.push(cells), "points", { file: file.name });
    rows.lines.push(line);
  };
  readByPlan(table, plan, { row });
  rows.numbers = rows.cells.flatMap((cells) => [cells[x], cells[y], cells[weight ?? x]].filter(Boolean));
  const read = numberReader(table, rows.numbers);
  const { positions, crs = declared?.crs } = readPositions(table, axes, rows, read, axes.geographic === true);
  const isInDegrees =
    crs?.mayBeGeographic && rows.lines.some((_line, i) => fitsDegrees(positions[2 * i], positions[2 * i + 1]));
  const geographic = options.coordinates
    ? options.coordinates === "geographic"
    : Boolean(axes.geographic || isInDegrees);
  checkPositions(table, axes, positions, geographic, rows.lines);
  const weights = readWeights(table, weight, rows, read);
  if (weights.every((value) => value === 0))
    file.warn("Every point weighs 0. --demand-weight chooses another column, or none.");
  const names =
    name === undefined
      ? numberedNames(rows.cells.length)
      : distinctNames(
          table,
          rows.cells.map((cells) => cells[name]),
        );
  const place = [...new Set([x, y])].map((column) => columnName(table, column)).join(" and ");
  file.note(geographic ? "radii in km" : `at ${place}, radii in their unit`);
  (file.layout as Layout).unit = geographic ? "km" : `that of ${place}`;
  const unused = table.header?.find((heading) => /^(z|radius|range)$/i.test(heading));
  if (unused)
    file.warn(`The column ${quoteName(unused)} is ignored: distances are flat, and all sites reach equally far.`);
  if (name !== undefined) file.note(`named by ${columnName(table, name)}`);
  if (weight !== undefined) file.note(`weighed by ${columnName(table, weight)}`);
  const facts = own?.read(names, rows);
  const reading = file.report(role, declared?.format ?? "points", counted(names.length, "point"));
  return { names, positions, weights, geographic, crs, facts, ...reading };
}
