import type { Plan, Role } from "@conrbds/tables/plan";
import { chosenColumns, columnChoices, columnName, dataColumns, type Measure, shareAny } from "@conrbds/tables/table";
import { endsByHeading, headedAs, headingKey, isOneWay, means } from "@conrbds/tables/words";
import { type Layer, tableOf } from "../join/name-set";
import { findMeasureColumn, pairPlan } from "../pairs/pair-plan";
import type { Table } from "../reading/reader";

/** Cytoscape's table of edges gives both ends in one cell, as in "a (interacts with) b". */
export const EDGE_NAME = /^(.+?) \([^()]*\) (.+)$/;

export interface EdgePlan extends Plan {
  format: string;
  /** Two columns, or the one that holds an `EDGE_NAME`. */
  ends: number[];
  measure?: number;
  direction?: number;
}

function formatOf({ header = [] }: Table): string {
  const keys = header.map(headingKey);
  if (keys.some((key) => key.startsWith("official symbol "))) return "BioGRID";
  return keys.includes("combined score") || keys.includes("string id a") ? "STRING" : "edge list";
}

function findEnds(table: Table): Pick<EdgePlan, "ends" | "basis"> {
  const { header = [], file, sample } = table;
  const chosen = chosenColumns(table);
  if (chosen) return { ends: chosen, basis: "option" };
  const columns = dataColumns(table);
  const headed = endsByHeading(header, columns);
  // Two numbered neighbours are no edge: each is joined to the vertex before them.
  const areNeighbours = headed && means(header[headed[0]], "neighbour");
  if (headed && !(areNeighbours && headed[0] > columns[0])) return { ends: headed, basis: "headings" };
  const named = [header.indexOf("name"), header.indexOf("shared name")].find(
    (column) => column >= 0 && sample.every(({ cells }) => EDGE_NAME.test(cells[column]?.slice(0, 1000) ?? "")),
  );
  if (named !== undefined) return { ends: [named], basis: "format" };
  const [first = 0, second = first + 1] = columns;
  if (headingKey(header.slice(0, 2).join(" ")) === "id label" && !shareAny(table.column(first), table.column(second)))
    throw file.error("This table lists nodes. Give the table of edges, with Source and Target.");
  return { ends: [first, second], basis: "position" };
}

export function planEdges(table: Table, what: Measure | undefined): EdgePlan {
  const { file, header = [] } = table;
  const { ends, basis } = findEnds(table);
  const format = ends.length === 1 ? "Cytoscape edge table" : formatOf(table);
  const isStandard = format === "STRING" || format === "BioGRID";
  const measure = what && findMeasureColumn(table, what, ends, isStandard);
  const saysDirection = (column: number): boolean => table.column(column).every((cell) => isOneWay(cell) !== undefined);
  const direction = file.options.command === "steiner" ? headedAs(header, "direction").find(saysDirection) : undefined;
  const plan = pairPlan(table, "graph", {
    roles: [...ends.map((column): Role => ["end", column]), [what ?? "", measure], ["direction", direction]],
    basis,
    isStandard,
    // Between spaces, extra columns such as NetworkX's dictionaries have no fixed number of cells.
    isRagged: table.delimiter === " " || file.options.graphFormat === "edges",
    unit: what === "distance" ? `that of ${columnName(table, measure as number)}` : undefined,
  });
  return { ...plan, format, ends, measure, direction };
}

/** Says so if two other columns hold more of a layer's names than the ends do. It reads every row. */
export function suggestOtherEnds(
  table: Table,
  ends: number[],
  layer: Layer,
  matched: number,
  isRefused: boolean,
): void {
  const columns = dataColumns(table).filter((column) => !ends.includes(column));
  if (columns.length < 2) return;
  const found = columns.map(() => new Set<string>());
  // Numbers would match by chance.
  const isWanted = (name = ""): boolean =>
    (matched === 0 || /\D/.test(name)) && tableOf(layer).find(name) !== undefined;
  table.forEachRow((cells) => {
    for (const [i, column] of columns.entries()) if (isWanted(cells[column])) found[i].add(cells[column]);
  });
  const [best, next] = [...columns.keys()].sort((a, b) => found[b].size - found[a].size);
  const count = new Set([...found[best], ...found[next]]).size;
  if (found[next].size === 0 || count <= Math.max(1, 2 * matched)) return;
  const choices = columnChoices(table, [[columns[best], columns[next]].sort((a, b) => a - b)]);
  const cause = `Its ends hold ${matched} of the names in ${layer.file.name}, but its columns ${choices[0].label} hold ${count}.`;
  if (isRefused) throw table.file.ambiguous(cause, "columns", choices);
  table.file.warn(cause, [{ columns: choices[0].value }, "to take those"]);
}
