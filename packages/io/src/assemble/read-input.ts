// From files to an instance: read each alone, join them by name, and assemble.

import { type Adjacency, type Located, type Locks, withCosts } from "@conrbds/core";
import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import { readNetwork } from "../graph/read-network";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { NameSet } from "../join/name-set";
import { warnOfNames } from "../join/name-warnings";
import { type Lists, listLayer, readLists } from "../lists/read-lists";
import { readSelection, type Solution } from "../lists/read-selection";
import type { Input, InputFilesWithCovers } from "../reading/input";
import { nounOf, nounsOf } from "../reading/nouns";
import type { ReadOptions } from "../reading/options";
import { type FileOptions, Reader, type TextFile } from "../reading/reader";
import { readStoredInstance } from "../stored/instance-json";
import { OF_REDS } from "../values/attributes";
import { checkFiles, type Files } from "./check-files";
import { draftFromCovers } from "./covers";
import { addBenefits, type Draft, pose, withoutBlues } from "./draft";
import { RedFacts } from "./red-facts";
import { warnOfUnusedColumns } from "./unused-columns";
import { weighBlues } from "./weights";

async function draftFromStored(reader: Reader, input: InputFile): Promise<Draft> {
  const file = await reader.open("instance", input);
  const { instance: stored, coordinates, locks: all, parcels } = readStoredInstance(file);
  const { problem, costColumn, lockedIn, lockedOut } = reader.options;
  const unless = (option: string | undefined, names: string[]): string[] => (option === "none" ? [] : names);
  const locks = all && { required: unless(lockedIn, all.required), forbidden: unless(lockedOut, all.forbidden) };
  const { costs, ...uncosted } = stored;
  const instance = pose(costColumn === "none" ? uncosted : stored, problem);
  const draft = { instance, reds: new NameSet({ names: instance.reds }, "the input"), attributes: {} };
  if (locks && problem === "hitting-set")
    file.warn("Its locks do not hold for a hitting set, which chooses among the blues.");
  if (problem === "hitting-set") return draft;
  const placesOf = (names: readonly string[]): number[] => names.flatMap((name) => draft.reds.find(name) ?? []);
  const keepsBlues = !problem || problem === "max-coverage";
  return {
    ...draft,
    parcels,
    locks,
    coordinates: keepsBlues ? coordinates : undefined,
    attributes: { locks: locks && { lockedIn: placesOf(locks.required), lockedOut: placesOf(locks.forbidden) } },
  };
}

async function draftFromGraph(file: TextFile): Promise<Draft> {
  const { vertices, graph, attributes } = await readNetwork(file, OF_REDS);
  return { instance: withoutBlues(vertices.names, graph), reds: vertices, attributes };
}

/** What the files that make the reds are to look for. Beside a table of costs, `costColumn` is that table's. */
function optionsForReds({ parcels, cover, costs, benefits }: Files, options: FileOptions): FileOptions {
  const auto = (isWanted: unknown): string | undefined => (isWanted ? "auto" : undefined);
  return {
    costColumn: costs ? "none" : (options.costColumn ?? auto(parcels || options.defaultCost !== undefined)),
    benefitColumn: benefits ? "none" : (options.benefitColumn ?? auto(parcels && !cover && !options.problem)),
  };
}

async function readDraft(reader: Reader, files: Files): Promise<Draft> {
  if (files.instance) return draftFromStored(reader, files.instance);
  const overrides = optionsForReds(files, reader.options);
  const role = (["graph", "parcels", "points"] as const).find((each) => files[each]);
  if (!role) return draftFromCovers(reader, files, overrides);
  const file = await reader.open(role, files[role] as InputFile, overrides);
  if (role === "points") return (await import("./places")).draftFromPoints(reader, file, files);
  const base = await (role === "graph" ? draftFromGraph(file) : (await import("./places")).draftFromParcels(file));
  if (files.cover) return draftFromCovers(reader, files, overrides, base);
  if (files.aliases) await applyAliases(await reader.open("aliases", files.aliases), base.reds, []);
  const { problem } = reader.options;
  const noun = role === "parcels" ? "parcel" : nounOf(file, "end");
  const instance = pose(withoutBlues(base.reds.names, base.reds.graphFrom(base.instance.graph as Adjacency)), problem);
  return { ...base, instance, nouns: noun ? nounsOf(noun, problem === "vertex-cover" ? "edge" : noun) : undefined };
}

async function joinSolution(file: TextFile, reds: NameSet): Promise<Solution> {
  const { heading, ...solution } = await readSelection(file, reds.knows);
  const places = join(listLayer(file, solution.selected, heading), reds, { absent: "refuse" });
  return { ...solution, selected: places.flatMap((place) => reds.names[place] ?? []) };
}

function unite(one: Locks | undefined, other: Locks): Locks {
  const both = (kind: keyof Locks): string[] => [...new Set([...(one?.[kind] ?? []), ...other[kind]])];
  return { required: both("required"), forbidden: both("forbidden") };
}

/** An input with the rest of what a command is given. `required` and `forbidden` include its own locks. */
export interface PosedInput extends Input, Locks {
  /** What the lists did. */
  notes: string[];
  solution?: Solution;
}

export async function readPosedInput(files: Files, options: ReadOptions, lists?: Lists): Promise<PosedInput> {
  const reader = new Reader(options);
  const { input } = reader;
  checkFiles(files, input);
  const { problem, coverRadius, costColumn, benefitColumn } = reader.options;
  const lacksCover = !files.instance && !files.cover && !problem && coverRadius === undefined;
  if (files.weights && lacksCover)
    throw input.error("--weights weighs what is covered, and there is no cover. Give the file with --benefits.");
  const draft = await readDraft(reader, files);
  const { reds, attributes, blues: _blues, ...located } = draft;
  located.instance = await weighBlues(reader, files, draft);
  const { blues, graph } = located.instance;

  const facts = new RedFacts(reader, reds, attributes);
  const [benefits, costs] = [await facts.amounts("benefit", files.benefits), await facts.amounts("cost", files.costs)];
  const locks = unite(draft.locks, facts.names);
  for (const list of lists ? await readLists(reader, "require", lists, reds.knows) : []) facts.require(list);
  if (lists) await facts.forbid(lists, () => graph);
  if (benefits || lacksCover)
    addBenefits(located, benefits ? facts.benefits(benefits) : new Float64Array(reds.names.length).fill(1));
  const costOfRed = costs || !located.instance.costs ? facts.costs(costs) : undefined;
  if (costOfRed) located.instance = withCosts(located.instance, costOfRed);
  const kept = unite(locks, { required: [], forbidden: facts.uncosted.map((red) => reds.names[red]) });
  if (attributes.locks || kept.required.length + kept.forbidden.length > 0) located.locks = kept;
  const solution = files.solution && (await joinSolution(await reader.open("solution", files.solution), reds));

  const warnOfLack = (cause: string, option: keyof FileOptions): void =>
    input.doubt(cause, option, { "": "with a column's name", none: "to confirm" });
  if (lacksCover && !benefits && benefitColumn !== "none")
    warnOfLack("No benefit was found, so each is worth 1.", "benefitColumn");
  if (!located.instance.costs && (costColumn ?? (located.parcels && "auto")) === "auto")
    warnOfLack("No costs were found, so each is 1.", "costColumn");
  warnOfUnusedColumns(reader, costs !== undefined);
  const { nouns = PLAIN_NOUNS } = located;
  warnOfNames(input, reds.names, nouns.red, nouns.reds);
  if (blues !== reds.names && problem !== "vertex-cover") warnOfNames(input, blues, nouns.blue, nouns.blues);
  const present = Object.fromEntries(Object.entries(located).filter(([, value]) => value)) as unknown as Located;
  return {
    ...present,
    ...unite(kept, facts.names),
    notes: [...input.notes],
    solution,
    ...reader.finish(lists ? "all" : "input"),
  };
}

/** Makes an instance from files, whose formats are found from their content. */
export async function readInput(files: InputFilesWithCovers, options: ReadOptions = {}): Promise<Input> {
  const { required, forbidden, notes, solution, ...input } = await readPosedInput(files, options);
  return input;
}
