import { attempt, isWhole } from "@conrbds/tables/file";
import { allDistinct, countsUp, findHeader, openTable, shareAny, skipTitle } from "@conrbds/tables/table";
import { allNumbers, isNumber } from "@conrbds/tables/words";
import type { Table, TextFile } from "../reading/reader";
import { isAdjacencyMatrix, readAdjacencyMatrix } from "./adjacency-matrix";
import { readCountedEdges, readEdgesOrCounted } from "./count-line";
import { readEdgeList, readNeighbourLists } from "./edge-list";
import { GEODA_HEADER, readGal } from "./gal";
import { readMetis } from "./metis";
import { isMitab, readMitab } from "./mitab";
import type { Network } from "./network";

const INTERACTIONS =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|ppi|(interacts|in-complex|controls|catalysis|activat|inhibit|binds|regulates)[-\w ]*)$/i;
const AS_EDGES = "an edge, then columns to ignore";

/** In SIF the second cell of a row is one of a few kinds of interaction, never a vertex. */
function isSif(table: Table): boolean {
  const { file, sample } = table;
  const [sources, kinds] = [table.column(0), table.column(1)];
  const targets = sample.flatMap(({ cells }) => cells.slice(2));
  if (targets.length === 0 || sample.some(({ cells }) => cells.length === 2)) return false;
  if (file.hasExtension("sif") || kinds.every((kind) => INTERACTIONS.test(kind))) return true;
  if (shareAny(kinds, sources) || shareAny(kinds, targets) || targets[0].startsWith("{")) return false;
  if (allNumbers(table.column(2)) && (allNumbers(kinds) || !allNumbers(sources))) return false;
  if (countsUp(sources) && !targets.some(isNumber)) return false;
  if (shareAny(sources, targets)) return true;
  if (new Set(kinds).size > new Set(targets).size) return false;
  throw file.ambiguous("The second column may be a vertex or a kind of interaction.", "graphFormat", {
    sif: "source, interaction, targets",
    edges: AS_EDGES,
  });
}

/** Whether the cells after the second are more neighbours, rather than facts about an edge. */
function isAdjacencyList(table: Table): boolean {
  const { file, sample } = table;
  const heads = table.column(0);
  // NetworkX opens its adjacency lists with the command and the time.
  if (
    file.hasExtension("adjlist") ||
    /^#.*\n# GMT /.test(file.text.slice(0, 1000)) ||
    heads.every((head) => head.endsWith(":"))
  )
    return true;
  const extras = sample.flatMap(({ cells }) => cells.slice(2)).filter(Boolean);
  if (extras.length === 0 || table.column(2).every((cell) => cell.startsWith("{"))) return false;
  const ends = [...heads, ...table.column(1)];
  const isNumbered = ends.every(isWhole);
  // A count line is narrower than the weighted edges below it.
  const widths = new Set(sample.slice(isNumbered && sample.length > 2 ? 1 : 0).map(({ cells }) => cells.length));
  if (isNumbered ? !extras.every(isWhole) : allNumbers(extras)) return false;
  const known = new Set(heads);
  const isRegular = allDistinct(heads) && extras.every((name) => known.has(name)) && (!isNumbered || table.width > 3);
  if (widths.size === 1 && !isRegular) return false;
  if (!isNumbered && !shareAny(ends, extras) && !allDistinct(heads)) return false;
  if (!isNumbered && widths.size > 1 && allDistinct(heads) && shareAny(ends, extras)) return true;
  const choices = { adjacency: "a vertex, then its neighbours", edges: AS_EDGES };
  const { line } = sample.find(({ cells }) => cells.length > 2) ?? sample[0];
  throw file.ambiguous(
    "The row has more than two cells.",
    "graphFormat",
    isNumbered ? { ...choices, metis: "counts, then the neighbours of each vertex" } : choices,
    line,
  );
}

function findMetis({ file, sample }: Table): Network | undefined {
  const opening = sample[0].cells;
  const network =
    opening.length >= 2 && opening.length <= 4 && opening.every(isWhole) ? attempt(() => readMetis(file)) : undefined;
  if (!network || sample.some(({ cells }) => cells.length !== 2)) return network;
  if (opening[0] !== opening[1] || sample.length < 4 || file.text.includes("\t")) return undefined;
  throw file.ambiguous("Each row may be an edge, or the two neighbours of a vertex.", "graphFormat", {
    metis: "neighbours",
    "counted-edges": "edges",
  });
}

/** GAL and GWT share their header. The rows of a GWT file are weighted edges. */
function findSpatialWeights(table: Table): Network | undefined {
  const { file } = table;
  const [{ cells: top }, ...body] = table.sample;
  if (body.length === 0) return undefined;
  const isOfPairs = body[0].cells.length === 2;
  if (GEODA_HEADER.test(top.join(" ")) && body[0].cells.slice(2).every(isNumber))
    return isOfPairs ? readGal(file) : { ...readCountedEdges(table), format: "GWT" };
  if (!isOfPairs)
    return file.hasExtension("gwt") && top.length === 1 ? { ...readCountedEdges(table), format: "GWT" } : undefined;
  // Regions without any neighbour are rather the edges of a star around 0.
  const mayBeGal = /^(0 )?\d+$/.test(top.join(" ")) && body.some(({ cells }) => cells[1] !== "0");
  return mayBeGal ? attempt(() => readGal(file)) : undefined;
}

export async function readTableGraph(file: TextFile): Promise<Network> {
  const { graphFormat: format, columns, header } = file.options;
  const table = await openTable(file);
  if (format === "counted-edges") return readCountedEdges(table);
  const detect = !format && !columns;
  if (format === "mitab" || (detect && isMitab(table))) return readMitab(table);
  const mayBeCounted = detect && !header && file.laterPieces.length === 0;
  const counted = mayBeCounted ? (findSpatialWeights(table) ?? findMetis(table)) : undefined;
  if (counted) return counted;
  skipTitle(table);
  if (format === "matrix" || (detect && isAdjacencyMatrix(table))) return readAdjacencyMatrix(table);
  findHeader(table);
  const isBare = detect && !table.header;
  if (isBare && table.column(1).some((cell) => /^\{('|\})/.test(cell))) {
    throw file.error("This is NetworkX's multiline adjacency list, which is not read. Write an edge list or GraphML.");
  }
  if (
    isBare &&
    table.sample.length === 2 &&
    table.sample.every(({ cells }) => cells.length > 8 && cells.length === table.width)
  ) {
    throw file.ambiguous("There are two long rows. If each column is an edge, transpose the file.", "graphFormat", {
      edges: AS_EDGES,
      adjacency: "a vertex, then its neighbours",
    });
  }
  if (format === "sif" || (isBare && isSif(table))) return readNeighbourLists(table, "SIF");
  if (format === "adjacency" || (isBare && isAdjacencyList(table))) return readNeighbourLists(table, "adjacency list");
  return isBare && !header ? readEdgesOrCounted(table) : readEdgeList(table);
}
