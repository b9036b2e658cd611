import { NameTable, quoteName } from "@conrbds/core";
import { checkLimit, LIMITS } from "@conrbds/tables/file";
import { type Plan, readByPlan } from "@conrbds/tables/plan";
import { columnName, columnReader } from "@conrbds/tables/table";
import { isOneWay } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";
import { EDGE_NAME, planEdges, suggestOtherEnds } from "./edge-plan";
import { NameCache } from "./name-cache";
import { EdgeCollector, type Network } from "./network";

export interface EdgeList extends Network {
  table: NameTable;
}

/** A row with a blank end is no edge. But it may be a sign of another delimiter, or of a file that is no edge list. */
function checkLoneName(table: Table, [from, to]: number[], name: string, line: number): void {
  const { file, delimiter, sample } = table;
  const cause = `An edge needs two names, but the row has only ${quoteName(name)}.`;
  if (delimiter !== " " && /\s/.test(name) && table.width === 2)
    throw file.ambiguous(
      `${cause} Use the same delimiter on every row.`,
      "delimiter",
      { space: "spaces separate names too" },
      line,
    );
  if (2 * sample.filter(({ cells }) => cells[from] && cells[to]).length <= sample.length)
    throw file.ambiguous(cause, "graphFormat", { edges: "a lone name is a vertex without edges" }, line);
}

export function readEdgeList(table: Table): EdgeList {
  const { file } = table;
  const vertices = new NameTable();
  const edges = new EdgeCollector(file);
  const plan = planEdges(table, edges.measure);
  const { format, ends, measure = -1, direction } = plan;
  const [from, to] = ends;
  if (table.width > 2 && ends.length === 2)
    file.note(`edges from ${columnName(table, from)} and ${columnName(table, to)}`);
  const read = edges.measure && columnReader(table, edges.measure, measure);
  const factsOf = edges.listed?.planFor(table, plan);
  if (format === "STRING" && !read && !file.options.where?.length)
    file.note("all scores kept, as there is no --min-score");
  const lenient = file.options.graphFormat === "edges";
  const widest = lenient || table.width > 2 ? Infinity : 2;

  const cache = new NameCache(vertices, Math.max(0, ...table.column(from).map((name) => name.length)));
  const checkSize = (): void => {
    if (vertices.names.length > LIMITS.names)
      checkLimit("names", vertices.names.length, "vertices", { file: file.name });
  };
  const isNamed = (name?: string): name is string => !!name && (format !== "BioGRID" || !/^(-|N\/A)$/.test(name));
  const pair = (start: number, middle: number, end: number): boolean => {
    edges.add(cache.addSlice(file.text, start, middle), cache.addSlice(file.text, middle + 1, end));
    checkSize();
    return true;
  };
  const row = (cells: string[], line: number): void => {
    let source = cells[from];
    let target = cells[to];
    if (ends.length === 1) [, source, target] = EDGE_NAME.exec(source ?? "") ?? [];
    if (cells.length > widest) {
      const choices = { edges: "extra cells are ignored", adjacency: "they are more neighbours" };
      const cause = `The row has ${cells.length} cells, where those above have two.`;
      throw file.ambiguous(cause, "graphFormat", choices, line);
    }
    if (direction !== undefined) edges.areOneWay = isOneWay(cells[direction] ?? "");
    if (isNamed(source) && isNamed(target))
      edges.add(cache.add(source), cache.add(target), read?.(cells[measure], line), factsOf?.(cells, line));
    else if (ends.length === 1)
      throw file.error('Expected an edge name such as "a (interacts with) b". Correct it.', line);
    else {
      const lone = format === "BioGRID" ? undefined : source || target;
      if (lone && !lenient) checkLoneName(table, ends, lone, line);
      if (lone) cache.add(lone);
      if (!lone || !lenient) file.leaveOut("without a name at both ends", line);
    }
    checkSize();
  };
  const leftOut = (cells: string[]): void => {
    const names = ends.length === 1 ? (EDGE_NAME.exec(cells[from] ?? "")?.slice(1) ?? []) : [cells[from], cells[to]];
    for (const name of names) if (isNamed(name)) cache.add(name);
    checkSize();
  };
  const isPlain = table.width === 2 && from === 0 && to === 1 && format === "edge list" && !read;
  readByPlan(table, plan, { row, leftOut, pair: isPlain ? pair : undefined });
  const network: EdgeList = { format, names: vertices.names, table: vertices, edges };
  if (table.width > 3 && plan.basis !== "option")
    network.suggestColumns = (...found) => suggestOtherEnds(table, ends, ...found);
  return network;
}

/** Each row is a vertex and its neighbours. SIF puts the kind of interaction between the two. */
export function readNeighbourLists(table: Table, format: "SIF" | "adjacency list"): Network {
  const { file } = table;
  const vertices = new NameTable();
  const edges = new EdgeCollector(file);
  const firstNeighbour = format === "SIF" ? 2 : 1;
  const hasColons = table.column(0).every((name) => name.endsWith(":"));

  const addVertices = (cells: string[]): number[] =>
    [hasColons ? cells[0].replace(/:$/, "") : cells[0], ...cells.slice(firstNeighbour)].flatMap((name) =>
      name ? vertices.add(name) : [],
    );
  const row = (cells: string[], line: number): void => {
    if (format === "SIF" && cells.length === 2)
      throw file.error("Expected a name, an interaction and its neighbours. Complete the row.", line);
    const [source, ...targets] = addVertices(cells);
    // Cytoscape writes a node that has no name as nothing.
    if (cells[0] === "") file.leaveOut("without a source", line);
    else for (const target of targets) edges.add(source, target);
    checkLimit("names", vertices.names.length, "vertices", { file: file.name });
  };
  const roles: Plan["roles"] = [0, firstNeighbour].map((column) => ["end", column]);
  readByPlan(
    table,
    { rows: "pairs", roles, rest: "end", basis: "format", isRagged: true },
    { row, leftOut: addVertices },
  );

  return { format, names: vertices.names, edges };
}
