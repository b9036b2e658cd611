import { type Instance, NameTable, transpose } from "@conrbds/core";
import { counted, type Nouns, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { InputFile, ReadOptions } from "@conrbds/tables";
import { checkNotAllPairs, isBarcode, joinReadings, openFile, type TextFile } from "@conrbds/tables/internal";
import { type Draft, factsOf } from "../amounts/draft";
import type { Given } from "../amounts/facts";
import { readAliases } from "../graph/aliases";
import { firstPairs } from "../graph/network";
import type { NetworkReading } from "../graph/read-network";
import { nounOf, nounsOf } from "../nouns";
import { Distances } from "./distances";
import { checkOtherEnds, joinToGraph, withMatchingNames } from "./join-graph";
import { orient } from "./orientation";
import { readRelation } from "./read-relation";
import type { Relation } from "./relation";

/** A plan calls the first side red, before it is known which is. */
function swapSides({ layout }: TextFile): void {
  for (const column of layout?.columns ?? []) {
    if (column.role === "red" || column.role === "blue") column.role = column.role === "red" ? "blue" : "red";
  }
}

function findNouns({ file, format }: Relation, blues: readonly string[]): Nouns | undefined {
  const [red, blue] = [nounOf(file.layout, "red"), nounOf(file.layout, "blue")];
  const isMaf = format === "MAF" && blue === "sample";
  return nounsOf(red, isMaf || (!blue && blues.every(isBarcode)) ? "patient" : blue);
}

function checkCover(relation: Relation, { reds, blues, cover }: Instance): void {
  const { file, first, second, pairs } = relation;
  const found = cover.targets.length;
  if (pairs.length > found && !(relation instanceof Distances))
    file.note(`${counted(pairs.length - found, "duplicate pair")} dropped`);
  // A table of one set of places may leave out the way from each to itself.
  const ownPairs = file.measure ? countOwnPairs(first, second) : 0;
  const all = Math.min(reds.length, blues.length) > 1 ? reds.length * blues.length : 0;
  checkNotAllPairs(file, "cover", found, found === all - ownPairs ? found : all);
}

function countOwnPairs(first: NameTable, second: NameTable): number {
  return first.names.every((name) => second.find(name) !== undefined) ? first.names.length : 0;
}

/** The sides that may be the red one, before the graph's names are looked at. */
function possibleReds({ first, second, fixed, headed, file }: Relation): NameTable[] {
  const order = fixed ?? file.options.coverOrder ?? headed;
  return order ? [order === "red-first" ? first : second] : [first, second];
}

/** OR-Library's costs count only when they are asked for. */
function costsOfSets({ file, costs }: Relation, setsAreChosen: boolean): Given | undefined {
  const { costColumn } = file.options;
  if (!costs || costColumn === "none") return undefined;
  if (costColumn !== undefined && setsAreChosen) {
    if (!/^(auto|costs?)$/i.test(costColumn)) throw file.error("Its costs have no heading. Give --cost-column cost.");
    file.note("with its costs");
    return { file, entries: costs };
  }
  const remedy = setsAreChosen ? " Add --cost-column cost to use them, or --cost-column none." : "";
  if (costs.some(([, cost]) => cost !== costs[0][1]))
    file.warn(`The sets have different costs, which are ignored: each counts as one.${remedy}`);
  return undefined;
}

export async function readCover(
  input: InputFile,
  options: ReadOptions,
  network?: NetworkReading,
  aliasesFile?: InputFile,
): Promise<Draft> {
  // With a graph, the link radius is the graph's alone.
  const file = await openFile(input, network ? { ...options, linkRadius: undefined } : options, { inPieces: true });
  const usual = new NameTable(network?.names);
  const relation = await readRelation(file, (name) => !aliasesFile && usual.find(name) !== undefined);
  const { first, second, pairs } = relation;
  if (first.names.length === 0 || second.names.length === 0) {
    throw file.error("Nothing covers anything. Give a red and a blue on each row, with a tab or a comma between them.");
  }
  const aliased = network && aliasesFile && (await readAliases(aliasesFile, options, network, possibleReds(relation)));
  const named = aliased ?? (network && withMatchingNames(relation, network, usual));
  const vertices = named && (named === network ? usual : new NameTable(named.names));
  if (network && named === network) checkOtherEnds(relation, network, usual);
  const redFirst = orient(relation, vertices) === "red-first";
  const [sites, { names: blues }] = redFirst ? [first, second] : [second, first];
  const reds = sites.names;
  const rows = pairs.toRows(first.names.length);
  const cover = redFirst ? rows : transpose(rows, reds.length);
  const graph = relation instanceof Distances && file.options.linkRadius !== undefined ? relation.toLinks(sites) : null;
  let instance: Instance = { reds, blues, graph, cover, weights: new Float64Array(blues.length).fill(1) };
  const isSwapped = options.problem === "hitting-set";
  const [chosen, covered] = isSwapped ? [blues, reds] : [reds, blues];
  file.showPairs(["red", "blue"], firstPairs(rows, first.names, second.names));
  if (redFirst === isSwapped) swapSides(file);
  const found = findNouns(relation, covered);
  const nouns = network?.sources[0].role === "parcels" ? nounsOf("parcel", found?.blue) : found;
  const facts = network ? factsOf(network, named) : {};
  facts.cost ??= costsOfSets(relation, redFirst !== isSwapped);
  const words = nouns ?? PLAIN_NOUNS;
  checkCover(relation, instance);
  if (named && vertices) instance = joinToGraph(file, instance, vertices, named.graph, words);
  const counts = [
    `${counted(chosen.length, words.red, words.reds)} (${someOf(chosen, 1)})`,
    `${counted(covered.length, words.blue, words.blues)} (${someOf(covered, 1)})`,
    counted(cover.targets.length, "pair"),
  ];
  const reading = joinReadings(network, aliased, file.report("cover", relation.format, counts.join(", ")));
  return { instance, ...(nouns && { nouns }), ...reading, facts };
}
