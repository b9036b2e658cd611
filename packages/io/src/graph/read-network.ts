import type { Adjacency } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { firstStatement, isObject, looksLikeJson, parseJson } from "@conrbds/tables/file";
import { allColumns, openRecords, openTable } from "@conrbds/tables/table";
import { NameSet } from "../join/name-set";
import { numberedNames } from "../pairs/declared-counts";
import { isMatrixMarket, readMatrixMarket } from "../pairs/matrix-market";
import { checkNotAllPairs, showPairs } from "../pairs/pair-plan";
import type { ReadOptions } from "../reading/options";
import type { TextFile } from "../reading/reader";
import { type Attribute, AttributeColumns, type Attributes } from "../values/attributes";
import { readAdjacencyMatrix } from "./adjacency-matrix";
import { readDimacs } from "./dimacs";
import { refuseForeignGraph } from "./foreign";
import { readGal } from "./gal";
import { readGml } from "./gml";
import { readMetis } from "./metis";
import { EdgeCollector, type Network } from "./network";
import { isCx, readNodeLink } from "./node-link";
import { readPajek } from "./pajek";
import { STP_OPENING, StpParser } from "./steinlib";
import { readTableGraph } from "./table-graph";
import type { TreeEdges } from "./tree-edges";

const TABLE_FORMATS = ["edges", "counted-edges", "adjacency", "matrix", "sif", "mitab"];

function detectFormat(file: TextFile): ReadOptions["graphFormat"] | "steinlib" {
  if (file.tabulated) return undefined;
  const { text } = file;
  const opening = firstStatement(text);
  if (isMatrixMarket(text)) return "matrix-market";
  if (/^<([?!]|(\w+:)?(graphml|gexf|graph)\b)/.test(opening)) return "graphml";
  if (looksLikeJson(text)) return "json";
  if (/^\*(vertices|network)\b/i.test(opening)) return "pajek";
  if (/^p\s+[a-z][\w-]*\s+\d+\s+\d+(\s+\d+)?$/i.test(opening)) return "dimacs";
  if (STP_OPENING.test(opening)) return "steinlib";
  if (/^(graph|creator|version|comment)\b/i.test(opening) && /(^|\s)graph\s*\[/i.test(text.slice(0, 10_000)))
    return "gml";
  if (/^% *bip\b/.test(text))
    throw file.error("The two sides of this KONECT network are numbered apart. Give it with --cover.");
  if (file.hasExtension("gal")) return "gal";
  refuseForeignGraph(file);
  return undefined;
}

function readSparseMatrix(file: TextFile): Network {
  const edges = new EdgeCollector(file);
  const { rows, columns } = readMatrixMarket(file, false, (row, column, value) => edges.add(row, column, value));
  if (rows !== columns)
    throw file.error(`The matrix is ${rows} by ${columns}, and a graph's is square. Give it with --cover.`);
  return { format: "Matrix Market", names: numberedNames(rows), edges };
}

/** Three rows of three numbers are weighted edges, unless all are 0 or 1. */
function isSquareMatrix(json: unknown): json is number[][] {
  if (!Array.isArray(json) || json.length < 3) return false;
  const isEntry = (cell: unknown): boolean => cell === 0 || cell === 1 || (json.length > 3 && typeof cell === "number");
  return json.every((row) => Array.isArray(row) && row.length === json.length && row.every(isEntry));
}

async function parse(file: TextFile): Promise<Network> {
  const format = file.use("graphFormat") ?? detectFormat(file);
  if (format && !TABLE_FORMATS.includes(format)) file.requireWhole();
  switch (format) {
    case "graphml":
    case "gexf":
      return (await import("./xml")).readXmlGraph(file);
    case "gml":
      return readGml(file);
    case "json": {
      const json = parseJson(file.text, file.name);
      if (isObject(json) && json.type === "FeatureCollection")
        throw file.error("This is GeoJSON. Give polygons with --parcels, and points with --points.");
      if (isSquareMatrix(json)) return readAdjacencyMatrix(await openTable(file.takeRows(json)));
      return !isCx(json) && file.takeRecords(json) ? readTableGraph(file) : readNodeLink(json, file);
    }
    case "matrix-market":
      return readSparseMatrix(file);
    case "pajek":
      return readPajek(file);
    case "dimacs":
      return readDimacs(file);
    case "steinlib":
      return new StpParser(file).toNetwork();
    case "metis":
      return readMetis(file);
    case "gal":
      return readGal(file);
    default:
      return readTableGraph(file);
  }
}

export interface NetworkReading {
  vertices: NameSet;
  /** On the vertices as the file lists them. */
  graph: Adjacency;
  attributes: Attributes;
  /** Only for a tree, if the edges have costs or directions. */
  treeEdges?: ReturnType<TreeEdges["finish"]>;
}

async function readNodeAttributes(
  file: TextFile,
  { names, nodes = [] }: Network,
  columns: AttributeColumns,
): Promise<Attributes> {
  if (!nodes.some(({ attributes }) => Object.keys(attributes).length > 0)) return {};
  // These formats write their numbers with a decimal point.
  const parsed = (value: unknown): unknown =>
    typeof value === "string" && /^\d+\.\d+$/.test(value) ? Number(value) : value;
  const { table, values } = await openRecords(
    file,
    names.map((_name, i) => nodes[i]?.attributes ?? {}),
  );
  columns.claim(table, allColumns(table).slice(1));
  const cells = values.map((row) => row.map((value) => String(value ?? "")));
  const lines = names.map((_name, i) => nodes[i]?.line);
  return columns.read({ table, cells, lines, values: values.map((row) => row.map(parsed)), filtered: [] }, names);
}

export async function readNetwork(file: TextFile, wanted: Attribute[] = []): Promise<NetworkReading> {
  const network = await parse(file);
  const { format, names, table, otherNamings = [], edges } = network;
  if (names.length === 0) throw file.error("The graph has no vertices. Export it again.");
  const graph = edges.toGraph(names.length);
  const edgeCount = graph.targets.length / 2;
  const treeEdges = edges.listed?.finish(format, edgeCount);
  if (edges.areOneWay && !treeEdges?.isDirected) file.note("directions dropped");
  checkNotAllPairs(file, "graph", edgeCount, (names.length * (names.length - 1)) / 2);
  showPairs(file, ["end", "end"], graph, names, names);
  file.describe(
    format,
    `${counted(names.length, "vertex", "vertices")}, ${counted(edgeCount, treeEdges?.isDirected ? "joined pair" : "edge")}`,
  );
  const settings = otherNamings[0]?.settings && {
    nodeNames: otherNamings[0].settings.nodeNames === "id" ? "label" : "id",
  };
  const vertices = new NameSet({ names, table, settings }, "the graph", () => otherNamings);
  vertices.suggestColumns = network.suggestColumns;
  vertices.remedy = "Give a table of both kinds with --aliases.";
  const chosen = otherNamings.find((naming) => naming.settings?.nodeNames === file.options.nodeNames);
  if (chosen) vertices.rename(chosen);
  return {
    vertices,
    graph,
    treeEdges,
    attributes: await readNodeAttributes(file, network, new AttributeColumns(wanted)),
  };
}
