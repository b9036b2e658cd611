// From files to an instance: read each alone, join them by name, and assemble.

import { type Adjacency, findReds, InputError, withCosts } from "@conrbds/core";
import { counted, type Located, type Locks, PLAIN_NOUNS } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import { readNetwork } from "../graph/read-network";
import { applyAliases } from "../join/aliases";
import { join } from "../join/join";
import { NameSet } from "../join/name-set";
import { warnOfNames } from "../join/name-warnings";
import { readSelection, type Solution } from "../lists/read-selection";
import type { GraphReading, Input, InputFilesWithCovers } from "../reading/input";
import { nounOf, nounsOf } from "../reading/nouns";
import type { ReadOptions } from "../reading/options";
import { type FileOptions, Reader, type TextFile } from "../reading/reader";
import { parseInstance } from "../stored/instance-json";
import { AttributeColumns } from "../values/attributes";
import { findAmounts, settleCosts, withBenefits } from "./amounts";
import { checkFiles, hasBenefits } from "./check-files";
import { Constraints, type Lists, listLayer, readLists } from "./constraints";
import { draftFromCovers } from "./covers";
import { type Draft, pose, withoutBlues } from "./draft";
import { warnOfUnusedColumns } from "./unused-columns";
import { openWeights, weighBlues } from "./weights";

async function draftFromStored(reader: Reader, input: InputFile): Promise<Draft> {
  const file = await reader.open("instance", input);
  const json = file.json();
  if (json === undefined) throw file.error("This is not a JSON instance. Give it with --graph, --cover or --points.");
  const { instance: stored, coordinates, locks, parcels } = parseInstance(json, file.name);
  const { problem, costColumn } = reader.options;
  const edges = stored.graph ? counted(stored.graph.targets.length / 2, "edge") : "no connectivity";
  file.describe(
    "instance",
    `${counted(stored.reds.length, "red")}${stored.costs ? " with costs" : ""}, ${counted(stored.blues.length, "blue")}, ${edges}`,
  );
  const { costs, ...uncosted } = stored;
  const instance = pose(costColumn === "none" ? uncosted : stored, problem);
  const draft = { instance, reds: new NameSet({ names: instance.reds }, "the input"), attributes: {} };
  if (problem !== "hitting-set")
    return { ...draft, locks, parcels, coordinates: problem && problem !== "max-coverage" ? undefined : coordinates };
  if (locks) file.warn("Its locks do not hold for a hitting set, which chooses among the blues.");
  return draft;
}

/** What the files that make the reds are to look for. Beside a table of costs, `costColumn` is that table's. */
function optionsForReds({ parcels, cover, costs, benefits }: InputFilesWithCovers, options: FileOptions): FileOptions {
  const auto = (isWanted: unknown): string | undefined => (isWanted ? "auto" : undefined);
  return {
    costColumn: costs ? "none" : (options.costColumn ?? auto(parcels || options.defaultCost !== undefined)),
    benefitColumn: benefits ? "none" : (options.benefitColumn ?? auto(parcels && !cover && !options.problem)),
  };
}

async function readDraft(reader: Reader, files: InputFilesWithCovers): Promise<Draft> {
  const { instance, graph, cover, points, parcels, aliases } = files;
  const overrides = optionsForReds(files, reader.options);
  if (instance) return draftFromStored(reader, instance);
  if (!graph && !parcels && !points) return draftFromCovers(reader, files, overrides);
  const file = await reader.open(
    graph ? "graph" : parcels ? "parcels" : "points",
    (graph ?? parcels ?? points) as InputFile,
    overrides,
  );
  if (points)
    return (await import("./places")).draftFromPoints(reader, file, files.demand, !hasBenefits(files, reader.options));
  const network = graph && (await readNetwork(file, new AttributeColumns(["cost", "benefit", "locks"])));
  const base: Draft = network
    ? {
        instance: withoutBlues(network.vertices.names, network.graph),
        reds: network.vertices,
        attributes: network.attributes,
      }
    : await (await import("./places")).draftFromParcels(file);
  if (cover) return draftFromCovers(reader, files, overrides, base);
  if (aliases) await applyAliases(await reader.open("aliases", aliases), base.reds, []);
  const { problem } = reader.options;
  const noun = parcels ? "parcel" : nounOf(file, "end");
  const bare = withoutBlues(base.reds.names, base.reds.graphFrom(base.instance.graph as Adjacency));
  return {
    ...base,
    instance: pose(bare, problem),
    nouns: noun ? nounsOf(noun, problem === "vertex-cover" ? "edge" : noun) : undefined,
  };
}

/** An input with what the command line adds to it. */
export interface PosedInput extends Input, Locks {
  /** What `maxDegree` did. */
  note?: string;
  solution?: Solution;
}

/** `readInput`, with the lists of names that make part of a question, and perhaps a selection to verify. */
export async function readPosedInput(
  files: InputFilesWithCovers & { solution?: InputFile },
  options: ReadOptions,
  lists: Lists,
): Promise<PosedInput> {
  const reader = new Reader(options);
  const { input } = reader;
  if (!files) throw new InputError("No files are given. Pass an object such as { graph: { name, data } }.");
  checkFiles(files, input);
  const draft = await readDraft(reader, files);
  const { reds, attributes, blues: _blues, ...rest } = draft;
  let located: Located = rest;
  const { problem, coverRadius, costColumn, benefitColumn } = reader.options;
  const lacksCover = !files.instance && !files.cover && !problem && coverRadius === undefined;
  if (files.weights && lacksCover)
    throw new InputError("--weights weighs what is covered, and there is no cover. Give the file with --benefits.");
  const weights = await openWeights(reader, files);
  if (weights) located = { ...located, instance: await weighBlues(weights, draft, files.blues !== undefined) };
  const { blues } = located.instance;

  const constraints = new Constraints();
  for (const list of ["required", "forbidden"] as const)
    for (const red of findReds(draft.instance, draft.locks?.[list] ?? [], `${list} red`)) constraints[list].add(red);
  constraints.addLocks(input, attributes.locks, (row) => reds.placeOf(row), reds.naming.names);
  const benefits = await findAmounts(reader, "benefit", files.benefits, draft, constraints);
  const costs = await findAmounts(reader, "cost", files.costs, draft, constraints);
  const locks = constraints.named(reds);
  for (const list of await readLists(reader, lists, reds.knows)) constraints.addList(list, reds);
  const note =
    lists.maxDegree === undefined ? undefined : constraints.forbidHubs(located.instance.graph, lists.maxDegree);

  if (benefits || lacksCover) located = withBenefits(located, benefits, constraints.forbidden);
  if (lacksCover && !benefits && benefitColumn !== "none")
    input.warn(
      "No benefit was found, so each is worth 1.",
      [{ benefitColumn: "" }, "with a column's name"],
      [{ benefitColumn: "none" }, "to confirm"],
    );
  const settled = costs || !located.instance.costs ? settleCosts(input, costs, reds, constraints.forbidden) : undefined;
  if (settled?.costs)
    located = {
      ...located,
      instance: withCosts(
        located.instance,
        reds.names.map((name, red): [string, number] => [name, settled.costs?.[red] as number]),
      ),
    };
  locks.forbidden = [...new Set([...locks.forbidden, ...(settled?.uncosted ?? []).map((red) => reds.names[red])])];
  if (!located.instance.costs && (costColumn ?? (located.parcels && "auto")) === "auto")
    input.warn(
      "No costs were found, so each is 1.",
      [{ costColumn: "" }, "with a column's name"],
      [{ costColumn: "none" }, "to confirm"],
    );

  const solution = files.solution && (await joinSolution(await reader.open("solution", files.solution), reds));
  const { nouns = PLAIN_NOUNS } = located;
  warnOfUnusedColumns(reader, costs !== undefined);
  warnOfNames(input, reds.names, nouns.red, nouns.reds);
  if (blues !== reds.names && problem !== "vertex-cover") warnOfNames(input, blues, nouns.blue, nouns.blues);

  const hasLocks = located.locks || attributes.locks || locks.required.length + locks.forbidden.length > 0;
  const all = {
    ...located,
    locks: hasLocks ? locks : undefined,
    note,
    solution,
    ...constraints.named(reds),
    ...reader.finish(lists.load ? "all" : "input"),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) as unknown as PosedInput;
}

async function joinSolution(file: TextFile, reds: NameSet): Promise<Solution> {
  const { heading, ...solution } = await readSelection(file, reds.knows);
  const places = join(listLayer(file, solution.selected, heading), reds, {
    absent: "refuse",
    nouns: ["selected name", "selected names"],
  });
  return { ...solution, selected: places.flatMap((place) => reds.names[place] ?? []) };
}

/** Makes an instance from files, whose formats are found from their content. */
export async function readInput(files: InputFilesWithCovers, options: ReadOptions = {}): Promise<Input> {
  const { required: _required, forbidden: _forbidden, ...input } = await readPosedInput(files, options, {});
  return input;
}

export async function readGraph(file: InputFile, options: ReadOptions = {}): Promise<GraphReading> {
  const reader = new Reader(options);
  const { vertices, graph } = await readNetwork(await reader.open("graph", file));
  warnOfNames(reader.input, vertices.names);
  return { names: [...vertices.names], graph: vertices.graphFrom(graph), ...reader.finish("part") };
}
