import { NameTable, quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { LIMITS } from "@conrbds/tables";
import { checkLimit, columnName, columnReader, type Plan, readByPlan, type Table } from "@conrbds/tables/internal";
import { EDGE_NAME, findOtherEnds, planEdges } from "./edge-plan";
import { NameCache } from "./name-cache";
import { EdgeCollector, type Network } from "./network";

export interface EdgeList extends Network {
  vertices: NameTable;
}

function loneNameError({ file, delimiter }: Table, name: string, line: number): Error {
  if (delimiter !== " " && /\s/.test(name)) {
    const choices = { space: "spaces separate names too" };
    return file.ambiguous(
      `The row has only one name, ${quoteName(name)}. Use the same delimiter on every row.`,
      "graphDelimiter",
      choices,
      line,
    );
  }
  const choices = { edges: "a lone name is a vertex without edges" };
  return file.ambiguous(
    `An edge needs two names, but the row has only ${quoteName(name)}.`,
    "graphFormat",
    choices,
    line,
  );
}

export function readEdgeList(table: Table): EdgeList {
  const { file } = table;
  const vertices = new NameTable();
  const edges = new EdgeCollector(file);
  const plan = planEdges(table, edges.measure);
  const { format, ends, measure = -1 } = plan;
  const [from, to] = ends;
  if (table.width > 2 && ends.length === 2)
    file.note(`edges from ${columnName(table, from)} and ${columnName(table, to)}`);
  const read = edges.measure && columnReader(table, edges.measure, measure);
  const factsOf = edges.costs?.planFor(table, plan);
  if (format === "STRING" && !read && !file.options.where) file.note("all scores kept, as there is no --min-score");
  const lenient = file.options.graphFormat === "edges";
  const widest = lenient || table.width > 2 ? Infinity : 2;
  let unnamed = 0;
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
    if (isNamed(source) && isNamed(target))
      edges.add(cache.add(source), cache.add(target), read?.(cells[measure], line), factsOf?.(cells, line));
    else if (format === "BioGRID") unnamed++;
    else if (ends.length === 1)
      throw file.error('Expected an edge name such as "a (interacts with) b". Correct it.', line);
    else if (!source && !target) throw file.error("The row names neither end of an edge. Remove it.", line);
    else if (lenient) vertices.add(source || target);
    else throw loneNameError(table, source || target, line);
    checkSize();
  };
  const leftOut = (cells: string[]): void => {
    const names = ends.length === 1 ? (EDGE_NAME.exec(cells[from] ?? "")?.slice(1) ?? []) : [cells[from], cells[to]];
    for (const name of names) if (isNamed(name)) cache.add(name);
    checkSize();
  };
  const isPlain = table.width === 2 && from === 0 && to === 1 && format === "edge list" && !read;
  readByPlan(table, plan, { row, leftOut, pair: isPlain ? pair : undefined });
  if (unnamed > 0) file.warn(`${counted(unnamed, "row")} without a symbol for both interactors skipped.`);
  const otherEnds: Network["otherEnds"] =
    table.width > 3 && plan.basis !== "flag" ? (isWanted) => findOtherEnds(table, ends, isWanted) : undefined;
  return { format, names: vertices.names, otherEnds, edges, vertices };
}

/** Each row is a vertex and its neighbours. SIF puts the kind of interaction between the two. */
export function readNeighbourLists(table: Table, format: "SIF" | "adjacency list"): Network {
  const { file } = table;
  const vertices = new NameTable();
  const edges = new EdgeCollector(file);
  const firstNeighbour = format === "SIF" ? 2 : 1;
  const hasColons = table.column(0).every((name) => name.endsWith(":"));
  const unnamed: number[] = [];
  const addVertices = (cells: string[]): number[] =>
    [hasColons ? cells[0].replace(/:$/, "") : cells[0], ...cells.slice(firstNeighbour)].flatMap((name) =>
      name ? vertices.add(name) : [],
    );
  const row = (cells: string[], line: number): void => {
    if (format === "SIF" ? cells.length === 2 : cells[0] === "") {
      const expected = `a name${format === "SIF" ? ", an interaction" : ""} and its neighbours`;
      throw file.error(`Expected ${expected}. Complete the row.`, line);
    }
    const [source, ...targets] = addVertices(cells);
    // Cytoscape writes a node that has no name as nothing.
    if (cells[0] === "") unnamed.push(line);
    else for (const target of targets) edges.add(source, target);
    checkLimit("names", vertices.names.length, "vertices", { file: file.name });
  };
  const roles: Plan["roles"] = [0, firstNeighbour].map((column) => ["end", column]);
  readByPlan(
    table,
    { file: "graph", roles, rest: "end", basis: "format", isRagged: true },
    { row, leftOut: addVertices },
  );
  if (unnamed.length > 0)
    file.warn(`No edge was taken from ${counted(unnamed.length, "row")} without a source, from line ${unnamed[0]}.`);
  return { format, names: vertices.names, edges };
}
