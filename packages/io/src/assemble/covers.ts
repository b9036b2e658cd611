// Joins covers to the reds and to each other.

import { type Adjacency, NameTable, PairList, rowOf } from "@conrbds/core";
import { counted, type Nouns, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { Advice, InputFile } from "@conrbds/tables/file";
import type { IsKnown } from "@conrbds/tables/table";
import { isBarcode } from "@conrbds/tables/words";
import { Distances } from "../cover/distances";
import { orient } from "../cover/orientation";
import { readRelation } from "../cover/read-relation";
import type { Relation } from "../cover/relation";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { type Layer, NameSet, tableOf } from "../join/name-set";
import { patientOf } from "../join/spellings";
import { readSelection } from "../lists/read-selection";
import { checkNotAllPairs, showPairs } from "../pairs/pair-plan";
import type { InputFilesWithCovers } from "../reading/input";
import { nounOf, nounsOf } from "../reading/nouns";
import type { FileOptions, Reader, TextFile } from "../reading/reader";
import { type Values, valuesOf } from "../values/values";
import { type Draft, pose } from "./draft";

function nounsFor({ file, format }: Relation, blues: readonly string[], red?: string): Nouns | undefined {
  const blue = nounOf(file, "blue");
  const arePatients = (format === "MAF" && blue === "sample") || (!blue && blues.every(isBarcode));
  return nounsOf(red ?? nounOf(file, "red"), arePatients ? "patient" : blue);
}

/** The layer with each patient's samples as one name, if there are several of any and that is wanted, and the new index of each name. */
function byPatient(layer: Layer, arePatients: boolean): [Layer, number[]] {
  const { file, names } = layer;
  const patients = new NameTable();
  const indices = names.map((name) => patients.add(patientOf(name)));
  const chosen = file.use("patientSamples");
  const merges = patients.names.length < names.length && (chosen ?? (arePatients && "merge")) === "merge";
  if (patients.names.length < names.length && !chosen) {
    const repeated = indices.find((index, i) => index < i) as number;
    const twins = names.filter((_name, i) => indices[i] === repeated);
    const cause = `${names.length} samples are of ${counted(patients.names.length, "patient")}: ${someOf(twins)} are of the same patient`;
    const [merge, keep] = [{ patientSamples: "merge" }, { patientSamples: "keep" }];
    file.warn(
      `${cause}, and count ${merges ? "as one" : "apart"}.`,
      [merge, "to count patients"],
      [keep, "to count samples"],
    );
  }
  return merges ? [{ ...layer, names: patients.names, table: patients }, indices] : [layer, [...names.keys()]];
}

function checkPairs(relation: Relation, found: number): void {
  const { file, first, second, pairs } = relation;
  if (pairs.length > found && !(relation instanceof Distances))
    file.note(`${counted(pairs.length - found, "duplicate pair")} dropped`);
  // A table of one set of places may leave out the way from each to itself.
  const ownPairs =
    file.measure && first.names.every((name) => second.find(name) !== undefined) ? first.names.length : 0;
  const all = Math.min(first.names.length, second.names.length) > 1 ? first.names.length * second.names.length : 0;
  checkNotAllPairs(file, "cover", found, found === all - ownPairs ? found : all);
}

/** OR-Library's costs count only when they are asked for. */
function costsOfSets({ file, costs, first }: Relation, setsAreChosen: boolean): Values | undefined {
  const { costColumn } = file.options;
  if (!costs || costColumn === "none") return undefined;
  if (costColumn !== undefined && setsAreChosen) {
    if (!/^(auto|costs?)$/i.test(costColumn))
      throw file.error("Its costs have no heading.", undefined, [{ costColumn: "cost" }, "to use them"]);
    file.use("costColumn");
    file.note("with its costs");
    return valuesOf({ file }, "cost", { names: first.names, ...costs });
  }
  const advice: Advice<FileOptions>[] = setsAreChosen ? [[{ costColumn: "cost" }, "to use them"]] : [];
  if (costs.cells.some((cost) => cost !== costs.cells[0]))
    file.warn("The sets have different costs, which are ignored: each counts as one.", ...advice, [
      { costColumn: "none" },
      "to confirm",
    ]);
  return undefined;
}

/** Gives the layout and the summary in terms of reds and blues, now that it is known which side is chosen from. */
function describeCover(relation: Relation, rows: Adjacency, choosesFirst: boolean, red?: string): Nouns | undefined {
  const { file, first, second } = relation;
  showPairs(file, ["first", "second"], rows, first.names, second.names);
  for (const column of file.layout?.columns ?? [])
    if (column.role === "first" || column.role === "second")
      column.role = (column.role === "first") === choosesFirst ? "red" : "blue";
  const [chosen, covered] = choosesFirst ? [first.names, second.names] : [second.names, first.names];
  const nouns = nounsFor(relation, covered, red);
  const words = nouns ?? PLAIN_NOUNS;
  const reds = `${counted(chosen.length, words.red, words.reds)} (${someOf(chosen, 1)})`;
  const blues = `${counted(covered.length, words.blue, words.blues)} (${someOf(covered, 1)})`;
  file.describe(relation.format, `${reds}, ${blues}, ${counted(rows.targets.length, "pair")}`);
  checkPairs(relation, rows.targets.length);
  return nouns;
}

/** The sides that may be the red one, before the graph's names are looked at. */
function possibleReds({ first, second, fixed, headed, file }: Relation): NameTable[] {
  const order = fixed ?? file.options.coverOrder ?? headed;
  return order ? [order === "red-first" ? first : second] : [first, second];
}

async function readRelations(
  reader: Reader,
  covers: readonly InputFile[],
  overrides: FileOptions,
  isKnown: IsKnown,
): Promise<Relation[]> {
  const relations: Relation[] = [];
  for (const [i, input] of covers.entries()) {
    const file = await reader.open("cover", input, overrides, covers.length > 1 ? i + 1 : undefined);
    const relation = await readRelation(file, isKnown);
    if (relation.first.names.length === 0 || relation.second.names.length === 0)
      throw file.error(
        "Nothing covers anything. Give a red and a blue on each row, with a tab or a comma between them.",
      );
    relations.push(relation);
  }
  return relations;
}

async function readBlues(file: TextFile, relations: Relation[]): Promise<NameSet> {
  const isKnown = (name: string): boolean =>
    relations.some(({ first, second }) => (first.find(name) ?? second.find(name)) !== undefined);
  const { names } = new NameTable((await readSelection(file, isKnown)).selected);
  if (names.length === 0) throw file.error("It lists no names. Give one a line.");
  file.describe("list", counted(names.length, "name"));
  return new NameSet({ names: byPatient({ file, names }, true)[0].names }, file.name);
}

/** Without a `base`, the first cover's reds are the reds. */
export async function draftFromCovers(
  reader: Reader,
  files: InputFilesWithCovers,
  overrides: FileOptions,
  base?: Draft,
): Promise<Draft> {
  const covers = [files.cover ?? []].flat();
  // With a graph, the link radius is the graph's alone.
  const own = base ? { ...overrides, linkRadius: undefined } : overrides;
  const relations = await readRelations(reader, covers, own, (name) =>
    Boolean(!files.aliases && base?.reds.knows(name)),
  );
  if (base && files.aliases) {
    const sides = relations.map(possibleReds);
    const wanted = sides.length === 1 ? sides[0] : [new NameTable(sides.flat().flatMap(({ names }) => names))];
    await applyAliases(await reader.open("aliases", files.aliases), base.reds, wanted);
  }
  const { problem, missingNames = base?.parcels ? "drop" : "keep" } = reader.options;
  const isSwapped = problem === "hitting-set";
  let [reds, blues] = [
    base?.reds,
    files.blues && (await readBlues(await reader.open("blues", files.blues), relations)),
  ];
  let [nouns, graph, cost]: [Nouns | undefined, Adjacency | undefined, Values | undefined] = [
    undefined,
    undefined,
    undefined,
  ];
  const pairs = new PairList();
  for (const relation of relations) {
    const isFirst = relation === relations[0];
    const redFirst = orient(relation, reds, blues) === "red-first";
    const rows = relation.pairs.toRows(relation.first.names.length);
    const named = describeCover(relation, rows, redFirst !== isSwapped, base?.parcels && "parcel");
    nouns ??= named;
    const words = named ?? nouns ?? PLAIN_NOUNS;
    const [sites, samples] = redFirst ? relation.layers : relation.layers.toReversed();
    const [covered, blueOf] = byPatient(samples, nouns?.blue === "patient" || files.blues !== undefined);
    const absent = missingNames === "drop" && base ? "skip" : "add";
    const fate = base && (absent === "add" ? "kept without neighbours" : "left out");
    const redPlaces =
      reds && join(sites, reds, { absent, fate, mayChoose: !!base, nouns: [words.red, words.reds], leads: isFirst });
    const ofBlues = files.blues
      ? ({ absent: "skip", fate: "left out" } as const)
      : ({ absent: "add", fate: "added to the total" } as const);
    const bluePlaces = blues && join(covered, blues, { ...ofBlues, nouns: [words.blue, words.blues] });
    for (let first = 0; first < relation.first.names.length; first++)
      for (const second of rowOf(rows, first)) {
        const [site, blue] = redFirst ? [first, blueOf[second]] : [second, blueOf[first]];
        const [red, place] = [redPlaces?.[site] ?? site, bluePlaces?.[blue] ?? blue];
        if (red >= 0 && place >= 0) pairs.add(red, place);
      }
    if (relations.length === 1 && relation instanceof Distances && relation.file.options.linkRadius !== undefined)
      graph = relation.toLinks(tableOf(sites));
    reds ??= new NameSet({ names: sites.names }, "the cover");
    blues ??= new NameSet({ names: covered.names }, "the cover", () => []);
    cost ??= costsOfSets(relation, redFirst !== isSwapped);
  }
  const { names } = reds as NameSet;
  const weights = new Float64Array(blues?.names.length ?? 0).fill(1);
  const links = base?.instance.graph ? base.reds.graphFrom(base.instance.graph) : (graph ?? null);
  const instance = pose(
    { reds: names, blues: blues?.names ?? [], graph: links, cover: pairs.toRows(names.length), weights },
    problem,
  );
  const chosen = isSwapped ? new NameSet({ names: instance.reds }, "the cover") : (reds as NameSet);
  return { ...base, instance, nouns, reds: chosen, attributes: { cost, ...base?.attributes } };
}
