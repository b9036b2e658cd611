// A table of aliases gives the graph's vertices the names that another file uses. A vertex that it leaves in doubt
// keeps its name, and is reported.

import { NameTable, quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { wordsOf } from "@conrbds/tables/file";
import { type Role, readByPlan } from "@conrbds/tables/plan";
import {
  chosenColumns,
  columnChoices,
  columnName,
  columnsHeaded,
  dataColumns,
  type IsKnown,
  openTable,
  settleHeader,
  skipTitle,
} from "@conrbds/tables/table";
import { headingKey, isMissing } from "@conrbds/tables/words";
import type { Table, TextFile } from "../reading/reader";
import type { NameSet } from "./name-set";
import { withoutPrefix } from "./spellings";

/** The sources by which STRING's list of aliases marks a gene's own symbol. */
const OFFICIAL = /\b(Ensembl_HGNC(_symbol)?|BioMart_HUGO)\b/;

/** What the table says of one vertex. */
interface Aliases {
  first: string;
  hasSeveral: boolean;
  /** Those that the other file uses. */
  wanted: Set<string>;
  isOfficial: boolean;
}

/** HGNC and UniProt list several names in a cell. */
function namesIn(cell = ""): string[] {
  if (isMissing(cell)) return [];
  return /[|;]/.test(cell) ? cell.split(/\s*[|;]\s*/).filter(Boolean) : [cell];
}

/** Also finds "9606.ENSP01" as "ENSP01", and "uniprotkb:P01" as "P01". */
function vertexFinder(names: readonly string[]): (name: string) => number | undefined {
  const table = new NameTable(names);
  const bare = new Map<string, number | undefined>();
  names.forEach((name, vertex) => {
    const id = withoutPrefix(name);
    if (id !== name) bare.set(id, bare.has(id) ? undefined : vertex);
  });
  return (name) => table.find(name) ?? bare.get(name);
}

/** The columns that hold most of the graph's names and of the other file's, and its side that has them. */
function findColumns(
  table: Table,
  isVertex: IsKnown,
  sides: NameTable[],
): { from: number; to: number; side?: NameTable } {
  const { file } = table;
  const chosen = chosenColumns(table);
  const columns = chosen ?? dataColumns(table);
  // The names in each column that the graph has too, and those that each side has.
  const tallies = [undefined, ...sides].flatMap((side) =>
    columns.map((column) => ({ column, side, found: new Set() })),
  );
  table.forEachRow((cells) => {
    for (const { column, side, found } of tallies)
      for (const name of namesIn(cells[column]))
        if (side ? side.find(name) !== undefined : isVertex(name)) found.add(name);
  });
  const ranked = tallies.toSorted((a, b) => b.found.size - a.found.size);
  const own = chosen && tallies[0].found.size > 0 ? tallies[0] : ranked.find(({ side }) => !side);
  if (!own?.found.size || columns.length < 2)
    throw file.error("It gives none of the graph's vertices another name. Give rows of a vertex and its other name.");
  const from = own.column;
  const match = ranked.find(({ side, column }) => side && column !== from);
  if (match?.found.size) return { from, to: match.column, side: match.side };
  if (match)
    throw file.error(
      `It has none of the other file's names, such as ${someOf(sides[0].names)}. Give a table that has them.`,
    );
  const others = columns.filter((column) => column !== from);
  const headed = others.length > 1 ? columnsHeaded(table, others, "geneSymbol") : others;
  if (headed.length === 1) return { from, to: headed[0] };
  const pairs = others.map((column) => [from, column]);
  throw file.ambiguous("It is not clear which column holds the names to give.", "columns", columnChoices(table, pairs));
}

/** The new name of each vertex that has a clear one, and the vertices or names that have not. */
function resolve(
  vertices: readonly string[],
  found: (Aliases | undefined)[],
  side?: NameTable,
): { names: (string | undefined)[]; ambiguous: string[] } {
  const isWanted = (name: string): boolean => side?.find(name) !== undefined;
  // For each name, the vertices that have it, and whether it is the only name of any.
  const claims = new Map<string, { count: number; isSole: boolean }>();
  for (const { wanted, hasSeveral } of found.filter((aliases) => aliases !== undefined))
    for (const name of wanted) {
      const { count = 0, isSole = false } = claims.get(name) ?? {};
      claims.set(name, { count: count + 1, isSole: isSole || !hasSeveral });
    }
  const held = new Set(vertices.filter(isWanted));
  // Where the graph mostly has the wanted names already, the table only fills the gaps.
  const fillsGaps = held.size > claims.size;
  const ambiguous = new Set<string>();
  const names = vertices.map((own, vertex) => {
    const aliases = found[vertex];
    if (held.has(own)) return own;
    if (!aliases) return fillsGaps ? own : undefined;
    const { first, hasSeveral, wanted } = aliases;
    if (!hasSeveral && !fillsGaps) return first;
    // A name goes to the vertices that have no other, before one that has it as a synonym.
    const open = [...wanted].filter((name) => !held.has(name) && !(hasSeveral && claims.get(name)?.isSole));
    if (open.length === 1 && claims.get(open[0])?.count === 1) return open[0];
    if (open.length > 1 || (!side && hasSeveral)) ambiguous.add(`${quoteName(own)} has several names`);
    else if (open.length === 1) ambiguous.add(`${quoteName(open[0])} fits several vertices`);
    return own;
  });
  return { names, ambiguous: [...ambiguous] };
}

function reportOn(file: TextFile, old: readonly string[], names: (string | undefined)[], ambiguous: string[]): void {
  const unmatched = old.filter((_name, vertex) => names[vertex] === undefined);
  file.warnOfAny("Unmatched, and left as named in the graph", unmatched, ["vertex", "vertices"]);
  if (ambiguous.length > 0)
    file.warn(
      `Ambiguous, and left as named in the graph: ${ambiguous.slice(0, 3).join("; ")} (${counted(ambiguous.length, "case")}). Keep the rows of one source.`,
    );
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const name of names) if (name !== undefined) (seen.has(name) ? shared : seen).add(name);
  file.warnOfAny("Vertices that have the same name were merged into one", [...shared]);
}

async function openAliases(file: TextFile, isVertex: IsKnown): Promise<Table> {
  const json = file.json();
  if (json !== undefined && !file.takeRecords(json))
    file.takeRows(Array.isArray(json) ? json.filter(Array.isArray) : Object.entries(json ?? {}));
  const table = await openTable(file);
  const cells = table.sample.flatMap((row) => row.cells);
  // Some indexes put a space between the two names, and a tab after them.
  return !cells.some(isVertex) && table.column(0).every((cell) => isVertex(wordsOf(cell)[0]))
    ? openTable(file, "space")
    : table;
}

/** Renames the vertices. `sides` holds the other file's names, or both its sides while the red one is unknown. */
export async function applyAliases(file: TextFile, vertices: NameSet, sides: NameTable[]): Promise<void> {
  const old = vertices.names;
  const findVertex = vertexFinder(old);
  const isVertex = (name: string): boolean => findVertex(name) !== undefined;
  const table = await openAliases(file, isVertex);
  skipTitle(table, isVertex);
  settleHeader(table, !table.sample[0].cells.some((cell) => isVertex(cell) || /\d{3}/.test(cell)));
  const { from, to, side } = findColumns(table, isVertex, sides);
  file.note(`from ${columnName(table, from)} to ${columnName(table, to)}`);
  const source = table.header?.findIndex((heading) => headingKey(heading) === "source") ?? -1;
  const found: (Aliases | undefined)[] = new Array(old.length).fill(undefined);
  const row = (cells: string[]): void => {
    const isOfficial = OFFICIAL.test(cells[source] ?? "");
    for (const vertex of namesIn(cells[from]).flatMap((name) => findVertex(name) ?? [])) {
      for (const name of namesIn(cells[to])) {
        if (!found[vertex] || (isOfficial && !found[vertex].isOfficial))
          found[vertex] = { first: name, hasSeveral: false, wanted: new Set(), isOfficial };
        const aliases = found[vertex];
        if (aliases.isOfficial && !isOfficial) continue;
        aliases.hasSeveral ||= name !== aliases.first;
        if (side?.find(name) !== undefined) aliases.wanted.add(name);
      }
    }
  };
  const roles: Role[] = [
    ["filter", source < 0 ? undefined : source],
    ["name", from],
    ["alias", to],
  ];
  const isRagged = table.delimiter === " ";
  readByPlan(table, { rows: "values", roles, basis: "format", isStandard: true, isKnown: isVertex, isRagged }, { row });
  if (found.some((aliases) => aliases?.isOfficial)) file.note("HGNC's symbols preferred");
  const { names, ambiguous } = resolve(old, found, side);
  reportOn(file, old, names, ambiguous);
  const changed = names.filter((name, vertex) => name !== undefined && name !== old[vertex]).length;
  const counts = `${changed} of ${counted(names.length, "vertex", "vertices")} renamed`;
  const listed = Array.from(vertices.naming.names, (_name, i) => vertices.placeOf(i));
  vertices.rename({ names: listed.map((vertex) => names[vertex] ?? old[vertex]) });
  file.describe("aliases", counts);
}
