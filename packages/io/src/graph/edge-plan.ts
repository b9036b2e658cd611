import type { Choice } from "@conrbds/tables";
import {
  chosenColumns,
  columnChoices,
  dataColumns,
  endsByHeading,
  findNumberColumn,
  headingKey,
  type IsKnown,
  type NumberRoleName,
  type Plan,
  shareAny,
  type Table,
  unitOf,
} from "@conrbds/tables/internal";

/** Cytoscape's table of edges gives both ends in one cell, as in "a (interacts with) b". */
export const EDGE_NAME = /^(.+?) \([^()]*\) (.+)$/;

export interface EdgePlan extends Plan {
  format: string;
  /** Two columns, or the one that holds an `EDGE_NAME`. */
  ends: number[];
  measure?: number;
}

function formatOf({ header = [] }: Table): string {
  const keys = header.map(headingKey);
  if (keys.some((key) => key.startsWith("official symbol "))) return "BioGRID";
  return keys.includes("combined score") || keys.includes("string id a") ? "STRING" : "edge list";
}

function findEnds(table: Table): Pick<EdgePlan, "ends" | "basis"> {
  const { header = [], file, sample } = table;
  const chosen = chosenColumns(table, "graphColumns");
  if (chosen) return { ends: chosen, basis: "flag" };
  const columns = dataColumns(table);
  const headed = endsByHeading(table, columns);
  // Two numbered neighbours are no edge: each is joined to the vertex before them.
  const areNeighbours = headed && /\b(neighbou?r|nbr|nn|nearest|adjacent|adj)\b/.test(headingKey(header[headed[0]]));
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

export function planEdges(table: Table, role: NumberRoleName | undefined): EdgePlan {
  const { ends, basis } = findEnds(table);
  const format = ends.length === 1 ? "Cytoscape edge table" : formatOf(table);
  const measure = role && findNumberColumn(table, role, ends);
  const roles = ends.map((column): Plan["roles"][number] => ["end", column]);
  if (role) roles.push([role, measure]);
  return {
    file: "graph",
    format,
    ends,
    measure,
    roles,
    basis,
    isStandard: format === "STRING" || format === "BioGRID",
    // Between spaces, extra columns such as NetworkX's dictionaries have no fixed number of cells.
    isRagged: table.delimiter === " " || table.file.options.graphFormat === "edges",
    unit: role === "distance" ? unitOf(table, measure as number) : undefined,
  };
}

/** Looks through every row, since the wanted names may be few. */
export function findOtherEnds(
  table: Table,
  ends: number[],
  isWanted: IsKnown,
): { choice: Choice; found: number } | undefined {
  const columns = dataColumns(table).filter((column) => !ends.includes(column));
  if (columns.length < 2) return undefined;
  const found = columns.map(() => new Set<string>());
  table.forEachRow((cells) => {
    columns.forEach((column, i) => {
      if (cells[column] && isWanted(cells[column])) found[i].add(cells[column]);
    });
  });
  const [best, next] = [...columns.keys()].sort((a, b) => found[b].size - found[a].size);
  if (found[next].size === 0) return undefined;
  const pair = [columns[best], columns[next]].sort((a, b) => a - b);
  return { choice: columnChoices(table, [pair])[0], found: new Set([...found[best], ...found[next]]).size };
}
