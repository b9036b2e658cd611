import { counted } from "@conrbds/core/internal";
import type { InputFile, Reading, ReadOptions } from "@conrbds/tables";
import {
  checkNotAllPairs,
  firstStatement,
  isObject,
  looksLikeJson,
  numberedNames,
  openFile,
  openTable,
  parseJson,
  type TextFile,
} from "@conrbds/tables/internal";
import { isMatrixMarket, readMatrixMarket } from "../file/matrix-market";
import type { CostedEdge } from "../trees/edge-costs";
import { readAdjacencyMatrix } from "./adjacency-matrix";
import { readDimacs, readSteinLibGraph } from "./dimacs";
import { refuseForeignGraph } from "./foreign";
import { readGal } from "./gal";
import { readGml } from "./gml";
import { readMetis } from "./metis";
import { EdgeCollector, firstPairs, type NamedGraph, type Network, renamed } from "./network";
import { isCx, readNodeLink } from "./node-link";
import { readPajek } from "./pajek";
import { readTableGraph } from "./table-graph";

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
  if (/^(33D32945|SECTION (Graph|Comment))/i.test(opening)) return "steinlib";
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
  const format = file.options.graphFormat ?? detectFormat(file);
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
      return readSteinLibGraph(file);
    case "metis":
      return readMetis(file);
    case "gal":
      return readGal(file);
    default:
      return readTableGraph(file);
  }
}

export interface NetworkReading extends NamedGraph, Reading, Pick<Network, "otherNames" | "otherEnds" | "facts"> {
  /** Only for a tree, if the file gives costs. */
  costed?: CostedEdge[];
}

export async function readNetwork(input: InputFile, options: ReadOptions): Promise<NetworkReading> {
  return networkIn(await openFile(input, options, { inPieces: true }));
}

export async function networkIn(file: TextFile): Promise<NetworkReading> {
  const { format, names: listed, otherNames, otherEnds, edges, facts } = await parse(file);
  if (listed.length === 0) throw file.error("The graph has no vertices. Export it again.");
  const whole = edges.toGraph(listed.length);
  // Several proteins may have one gene's name.
  const { names, graph } = format === "PSI-MITAB" ? renamed(whole, listed) : { names: listed, graph: whole };
  const edgeCount = graph.targets.length / 2;
  const costed = edges.costs?.finish(format, listed, edgeCount);
  checkNotAllPairs(file, "graph", edgeCount, (names.length * (names.length - 1)) / 2);
  file.showPairs(["end", "end"], firstPairs(graph, names, names));
  const counts = `${counted(names.length, "vertex", "vertices")}, ${counted(edgeCount, "edge")}`;
  return { names, otherNames, otherEnds, graph, costed, facts, ...file.report("graph", format, counts) };
}
