import {
  attempt,
  entriesIn,
  firstStatement,
  isObject,
  isWhole,
  listIn,
  looksLikeJson,
  nameIn,
  parseJson,
  wholeNumber,
} from "@conrbds/tables/file";
import { allDistinct, findHeader, type IsKnown, openTable, skipPreamble } from "@conrbds/tables/table";
import { numberedNames } from "../pairs/declared-counts";
import { isMatrixMarket } from "../pairs/matrix-market";
import type { ReadOptions } from "../reading/options";
import type { Table, TextFile } from "../reading/reader";
import { isDistanceMatrix, readDistanceMatrix } from "./distance-matrix";
import { findMafHeader, readMaf } from "./maf";
import { isCoverMatrix, readCoverMatrix } from "./matrix";
import { readHypergraph, readOrLibrary, readSparseCover } from "./numbered";
import { readPairs } from "./pairs";
import { Relation } from "./relation";
import { isGmt, isSetList, readSets } from "./sets";

function detectFormat({ text, tabulated }: TextFile): ReadOptions["coverFormat"] {
  if (tabulated) return undefined;
  if (isMatrixMarket(text)) return "matrix-market";
  if (looksLikeJson(text)) return "json";
  return /^p +[a-z]+ +\d+ +\d+$/.test(firstStatement(text)) ? "hgr" : undefined;
}

/** Two numbers above longer rows of numbers are counts, not a set. */
function readBenchmark({ file, sample, delimiter }: Table): Relation | undefined {
  const isNumeric = sample.every(({ cells }) => cells.every(isWhole));
  if (delimiter !== " " || !isNumeric || sample[0].cells.length !== 2 || sample.every(({ cells }) => cells.length <= 2))
    return undefined;
  file.requireWhole();
  const relation = attempt(() => readOrLibrary(file, "orlib")) ?? attempt(() => readOrLibrary(file, "orlib-rail"));
  if (relation) return relation;
  if (file.hasExtension("hgr")) return readHypergraph(file);
  const countsRows = sample[0].cells.some((cell) => wholeNumber(cell) === sample.length - 1);
  if (allDistinct(sample.map(({ cells }) => cells[0])) && !(countsRows && wholeNumber(sample[0].cells[0]) > 1))
    return undefined;
  const choices = {
    orlib: "OR-Library",
    hgr: "the numbers of sets and of elements, then one set a line",
    sets: "every row is a name and its partners",
  };
  throw file.ambiguous("The first row may give counts.", "coverFormat", choices, sample[0].line);
}

function readDistances(table: Table, isKnown: IsKnown): Relation {
  table.file.use("coverRadius");
  const { coverFormat, columns, distanceColumn } = table.file.options;
  skipPreamble(table, isKnown);
  const isLong = coverFormat === "pairs" || columns || (distanceColumn && table.sample[0].cells[0] !== "");
  if (coverFormat === "matrix" || (!isLong && isDistanceMatrix(table))) return readDistanceMatrix(table);
  findHeader(table, isKnown);
  return readPairs(table, isKnown);
}

async function readTable(file: TextFile, isKnown: IsKnown): Promise<Relation> {
  const format = file.options.coverFormat === "json" ? undefined : file.options.coverFormat;
  const table = await openTable(file, format === "gmt" ? "tab" : undefined);
  if (file.options.coverRadius !== undefined) return readDistances(table, isKnown);
  if (format === "maf" || (!format && findMafHeader(table) >= 0)) return readMaf(table, isKnown);
  const detect = !format && !file.options.columns;
  const benchmark = detect ? readBenchmark(table) : undefined;
  if (benchmark) return benchmark;
  skipPreamble(table, isKnown);
  if (format === "matrix" || (detect && !file.hasExtension("gmt") && isCoverMatrix(table) && !isGmt(table)))
    return readCoverMatrix(table, isKnown);
  if (format === "gmt" || (detect && isGmt(table))) return readSets(table, "GMT");
  findHeader(table, isKnown);
  return format === "sets" || (detect && isSetList(table)) ? readSets(table, "sets") : readPairs(table, isKnown);
}

/** A bare matrix, or the answer of a router such as OSRM or openrouteservice. */
function distanceRows(json: unknown, file: TextFile): unknown[][] {
  const distanceColumn = file.use("distanceColumn");
  const keys = isObject(json) ? ["durations", "distances"].filter((key) => key in json) : [];
  if (keys.length > 1 && !keys.includes(distanceColumn ?? ""))
    throw file.ambiguous("There are two matrices.", "distanceColumn", {
      durations: "in seconds",
      distances: "mostly in metres",
    });
  const key = keys.length > 1 ? distanceColumn : keys[0];
  const rows = listIn(isObject(json) && key ? json[key] : json, "The matrix", file);
  const cells = rows.map((row) => listIn(row, "A row of the matrix", file));
  return [["", ...numberedNames(cells[0]?.length ?? 0)], ...cells.map((row, i) => [i + 1, ...row])];
}

async function readJson(file: TextFile, isKnown: IsKnown): Promise<Relation> {
  const json = parseJson(file.text, file.name);
  if (file.takeRecords(json)) return readTable(file, isKnown);
  if (file.options.coverRadius !== undefined) return readTable(file.takeRows(distanceRows(json, file)), isKnown);
  const relation = new Relation(file, "JSON sets");
  for (const [name, value] of entriesIn(isObject(json) && isObject(json.cover) ? json.cover : json, "the sets", file)) {
    // MSigDB keeps a set's members in "geneSymbols".
    const members = isObject(value) ? value.geneSymbols : value;
    relation.add(name, undefined);
    for (const member of Array.isArray(members) ? members : [members])
      relation.add(name, nameIn(member, "A member of a set", file));
  }
  return relation;
}

async function parse(file: TextFile, isKnown: IsKnown): Promise<Relation> {
  const format = file.use("coverFormat") ?? detectFormat(file);
  if (format && /^(hgr|orlib|matrix-market|json)/.test(format)) file.requireWhole();
  if (file.options.coverRadius !== undefined && format && !/^(pairs|matrix|json)$/.test(format))
    throw file.error("--cover-radius needs rows of site, demand and distance, or a matrix. Give one, or leave it out.");
  if (format === "hgr") return readHypergraph(file);
  if (format === "orlib" || format === "orlib-rail") return readOrLibrary(file, format);
  if (format === "matrix-market") return readSparseCover(file);
  if (format === "json") return readJson(file, isKnown);
  if (/^\s*<\?xml/.test(file.text.slice(0, 100)))
    throw file.error("XML is not read as a cover. If it is a graph, give it with --graph.");
  return readTable(file, isKnown);
}

export async function readRelation(file: TextFile, isKnown: IsKnown): Promise<Relation> {
  const relation = await parse(file, isKnown);
  if (relation.first.names.length > 0 && relation.second.names.length > 0) return relation;
  throw file.error("Nothing covers anything. Give a red and a blue on each row, with a tab or a comma between them.");
}
