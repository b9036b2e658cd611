// A cover and a graph meet by name.

import { type Adjacency, type Instance, NameTable, PairList, rowOf } from "@conrbds/core";
import { counted, type Nouns, someOf } from "@conrbds/core/internal";
import { AmbiguousInputError } from "@conrbds/tables";
import type { TextFile } from "@conrbds/tables/internal";
import { type NamedGraph, renamed, withIsolated } from "../graph/network";
import type { NetworkReading } from "../graph/read-network";
import { countFound, LEAST_MATCH } from "./orientation";
import type { Relation } from "./relation";

/** The graph under its labels or its ids, whichever the cover uses. */
export function withMatchingNames(
  { file, first, second }: Relation,
  network: NetworkReading,
  usual: NameTable,
): NamedGraph {
  const share = (graph: NameTable): number =>
    Math.max(...[first, second].map(({ names }) => countFound(names, graph) / names.length));
  const other =
    share(usual) < LEAST_MATCH && network.otherNames?.find((names) => share(new NameTable(names)) >= LEAST_MATCH);
  if (!other) return network;
  file.warn(
    `It names vertices as in ${someOf(other, 2)}, not ${someOf(usual.names, 2)}, so those names are used. --node-names sets this.`,
  );
  return renamed(network.graph, other);
}

/** Says so if other columns of the graph's table hold more of the cover's names than its ends do. */
export function checkOtherEnds({ file, first, second }: Relation, network: NetworkReading, vertices: NameTable): void {
  const found = Math.max(...[first, second].map(({ names }) => countFound(names, vertices)));
  const share = Math.max(...[first, second].map(({ names }) => countFound(names, vertices) / names.length));
  // Numbers would match by chance.
  const isWanted = (name: string): boolean =>
    (found === 0 || /\D/.test(name)) && (first.find(name) ?? second.find(name)) !== undefined;
  const other = share < 0.5 ? network.otherEnds?.(isWanted) : undefined;
  if (!other || other.found <= Math.max(1, 2 * found)) return;
  const { value, label } = other.choice;
  const place = { file: network.sources[0].file };
  const cause = `The graph's ends hold ${found} of the cover's names, but its columns ${label} hold ${other.found}.`;
  if (share < LEAST_MATCH && !file.options.missingNames)
    throw new AmbiguousInputError(cause, "graphColumns", [other.choice], place);
  file.warn(`${cause} --graph-columns ${value} takes those.`);
}

function reportMissing(
  file: TextFile,
  reds: readonly string[],
  missing: string[],
  vertices: string[],
  nouns: Nouns,
): void {
  const { missingNames } = file.options;
  const found = reds.length - missing.length;
  const cause = `${missing.length} of the ${counted(reds.length, nouns.red, nouns.reds)} ${missing.length === 1 ? "is" : "are"} not in the graph (${someOf(missing)})`;
  // A pathway holds few of a cohort's genes, but then the cohort holds most of the pathway's.
  const isSmallGraph = found >= 20 && 2 * found >= vertices.length;
  if (missingNames || found >= LEAST_MATCH * reds.length || isSmallGraph) {
    const kept = missing.length === 1 ? "kept as an isolated vertex" : "kept as isolated vertices";
    file.warn(`${cause}, and ${missingNames === "drop" ? "left out" : kept}.`);
    return;
  }
  const lowerCase = new Set(vertices.map((name) => name.toLowerCase()));
  const isCase = 2 * missing.filter((name) => lowerCase.has(name.toLowerCase())).length > missing.length;
  const remedy = isCase
    ? "They differ in letter case: write them alike in both files."
    : "Use the same kind of name in both files, or give a table of both with --aliases.";
  const choices = { keep: "go on, with them as isolated vertices", ...(found > 0 && { drop: "go on without them" }) };
  throw file.ambiguous(`${cause}, whose names are like ${someOf(vertices)}. ${remedy}`, "missingNames", choices);
}

/** Renumbers the cover's reds as the graph's vertices, to which those that it lacks are added. */
export function joinToGraph(
  file: TextFile,
  sets: Instance,
  vertices: NameTable,
  graph: Adjacency,
  nouns: Nouns,
): Instance {
  const missing = sets.reds.filter((name) => vertices.find(name) === undefined);
  if (missing.length > 0) reportMissing(file, sets.reds, missing, vertices.names, nouns);
  const incidences = new PairList();
  sets.reds.forEach((name, i) => {
    const red = file.options.missingNames === "drop" ? vertices.find(name) : vertices.add(name);
    if (red !== undefined) for (const blue of rowOf(sets.cover, i)) incidences.add(red, blue);
  });
  const reds = vertices.names;
  return { ...sets, reds, graph: withIsolated(graph, reds.length), cover: incidences.toRows(reds.length) };
}
