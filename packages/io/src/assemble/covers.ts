// Joins covers to the reds, to the list of blues and to each other.

import { type Adjacency, NameTable, type Nouns, PairList, rowOf } from "@conrbds/core";
import { counted, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import { describeCover } from "../cover/describe-cover";
import { Distances } from "../cover/distances";
import { costsOfSets } from "../cover/numbered";
import { orient } from "../cover/orientation";
import { readRelation } from "../cover/read-relation";
import type { Relation } from "../cover/relation";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { type Layer, NameSet, tableOf } from "../join/name-set";
import { patientOf } from "../join/spellings";
import { listLayer } from "../lists/read-lists";
import { readSelection } from "../lists/read-selection";
import type { FileOptions, Reader, TextFile } from "../reading/reader";
import type { Values } from "../values/values";
import type { Files } from "./check-files";
import { type Draft, pose } from "./draft";

/** Makes one name of each patient's samples, where that is wanted, and gives the new index of each name. */
function byPatient(layer: Layer, arePatients: boolean): [Layer, number[]] {
  const { file, names } = layer;
  const patients = new NameTable();
  const indices = names.map((name) => patients.add(patientOf(name)));
  const chosen = file.use("patientSamples");
  const repeated = indices.find((index, i) => index < i);
  const merges = repeated !== undefined && (chosen ? chosen === "merge" : arePatients);
  if (repeated !== undefined && !chosen) {
    const twins = someOf(names.filter((_name, i) => indices[i] === repeated));
    const counts = `${names.length} samples are of ${counted(patients.names.length, "patient")}`;
    const cause = `${counts}: ${twins} are of the same patient, and count ${merges ? "as one" : "apart"}.`;
    file.doubt(cause, "patientSamples", { merge: "to count patients", keep: "to count samples" });
  }
  return merges ? [{ ...layer, names: patients.names, table: patients }, indices] : [layer, [...names.keys()]];
}

/** The sides that may be the red one, before the graph's names are looked at. */
function possibleReds({ first, second, fixed, headed, file }: Relation): NameTable[] {
  const order = fixed ?? file.options.coverOrder ?? headed;
  return order ? [order === "red-first" ? first : second] : [first, second];
}

/** The pairs of all covers so far. Where nothing else gives the reds or the blues, the first cover does. */
class Union {
  readonly pairs = new PairList();
  nouns?: Nouns;
  cost?: Values;
  /** From a table of distances. */
  links?: Adjacency;
  private reds?: NameSet;
  private readonly isListed: boolean;
  private isFirst = true;

  constructor(
    private readonly base: Draft | undefined,
    private blues: NameSet | undefined,
  ) {
    [this.reds, this.isListed] = [base?.reds, blues !== undefined];
  }

  get sides(): [reds: NameSet, blues: NameSet] {
    return [this.reds as NameSet, this.blues as NameSet];
  }

  add(relation: Relation): void {
    const { options } = relation.file;
    const redFirst = orient(relation, this.reds, this.blues) === "red-first";
    const choosesFirst = redFirst !== (options.problem === "hitting-set");
    const rows = relation.pairs.toRows(relation.first.names.length);
    const nouns = describeCover(relation, rows, choosesFirst, this.base?.parcels && "parcel");
    this.nouns ??= nouns;
    const [sites, samples] = redFirst ? relation.layers : relation.layers.toReversed();
    const [covered, indices] = byPatient(samples, this.nouns?.blue === "patient" || this.isListed);
    const [reds, places] = [this.joinReds(sites), this.joinBlues(covered)];
    for (let first = 0; first < relation.first.names.length; first++)
      for (const second of rowOf(rows, first)) {
        const red = reds[redFirst ? first : second];
        const blue = places[indices[redFirst ? second : first]];
        if (red >= 0 && blue >= 0) this.pairs.add(red, blue);
      }
    if (relation instanceof Distances && options.linkRadius !== undefined)
      this.links = relation.toLinks(tableOf(sites));
    const cost = costsOfSets(relation, choosesFirst);
    this.cost ??= cost && { ...cost, places: redFirst ? reds : indices };
    this.isFirst = false;
  }

  private joinReds(layer: Layer): number[] {
    const { base, nouns: { red, reds } = PLAIN_NOUNS } = this;
    if (!this.reds) {
      this.reds = new NameSet({ names: layer.names }, "the cover");
      return [...layer.names.keys()];
    }
    if (!base) return join(layer, this.reds, { absent: "add" });
    // A parcel without a polygon is no land.
    const absent = base.parcels && layer.file.options.missingNames !== "keep" ? "skip" : "add";
    const rules = { addedAs: "kept without neighbours", mayChoose: true, leads: this.isFirst };
    return join(layer, this.reds, { ...rules, absent, nouns: [red, reds] });
  }

  private joinBlues(layer: Layer): number[] {
    const { blue, blues } = this.nouns ?? PLAIN_NOUNS;
    const absent = this.isListed ? "skip" : "add";
    if (this.blues) return join(layer, this.blues, { absent, addedAs: "added to the total", nouns: [blue, blues] });
    this.blues = new NameSet({ names: layer.names }, layer.file.name);
    return [...layer.names.keys()];
  }
}

async function readBlues(file: TextFile, relations: Relation[]): Promise<NameSet> {
  const sides = relations.flatMap(({ first, second }) => [first, second]);
  const { selected } = await readSelection(file, (name) => sides.some((side) => side.find(name) !== undefined));
  if (selected.length === 0) throw file.error("It lists no names. Give one a line.");
  return new NameSet({ names: byPatient(listLayer(file, selected), true)[0].names }, file.name);
}

export async function draftFromCovers(
  reader: Reader,
  files: Files,
  overrides: FileOptions,
  base?: Draft,
): Promise<Draft> {
  const covers = [files.cover ?? []].flat();
  // The link radius is the graph's, or else that of the only cover.
  const own = base || covers.length > 1 ? { ...overrides, linkRadius: undefined } : overrides;
  const relations: Relation[] = [];
  for (const [i, input] of covers.entries()) {
    const file = await reader.open("cover", input, own, covers.length > 1 ? i + 1 : undefined);
    relations.push(await readRelation(file, base && !files.aliases ? base.reds.knows : () => false));
  }
  if (base && files.aliases) {
    const sides = relations.flatMap(possibleReds);
    const wanted = covers.length === 1 ? sides : [new NameTable(sides.flatMap(({ names }) => names))];
    await applyAliases(await reader.open("aliases", files.aliases), base.reds, wanted);
  }
  const union = new Union(base, files.blues && (await readBlues(await reader.open("blues", files.blues), relations)));
  for (const relation of relations) union.add(relation);
  const { problem } = reader.options;
  const [reds, blues] = union.sides;
  const graph = base?.instance.graph ? reds.graphFrom(base.instance.graph) : (union.links ?? null);
  const [cover, weights] = [union.pairs.toRows(reds.names.length), new Float64Array(blues.names.length).fill(1)];
  for (const file of reader.files("blues"))
    file.note(`${weights.length - new Set(cover.targets).size} that nothing covers`);
  const instance = pose({ reds: reds.names, blues: blues.names, graph, cover, weights }, problem);
  const attributes = { cost: union.cost, ...base?.attributes };
  return { ...base, instance, nouns: union.nouns, reds: problem === "hitting-set" ? blues : reds, attributes };
}
