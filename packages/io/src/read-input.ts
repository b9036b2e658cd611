import { dominatingSet, hittingSet, InputError, type Instance, maxCoverage, vertexCover } from "@conrbds/core";
import { counted, PLAIN_NOUNS } from "@conrbds/core/internal";
import type { GraphReading, Input, InputFile, InputFiles, ReadOptions } from "@conrbds/tables";
import {
  checkConditionsUsed,
  checkOptions,
  conditionsFor,
  inputConditions,
  joinReadings,
  looksLikeJson,
  openFile,
  parseJson,
} from "@conrbds/tables/internal";
import { type Draft, factsOf, withoutBlues } from "./amounts/draft";
import { addBenefits, addCosts } from "./amounts/of-reds";
import { checkCombination, hasBenefits } from "./check-combination";
import { readCover } from "./cover/read-cover";
import { readAliases } from "./graph/aliases";
import { type NetworkReading, readNetwork } from "./graph/read-network";
import { parseInstance } from "./instance-json";
import { nameWarnings } from "./name-warnings";
import { nounOf, nounsOf } from "./nouns";
import { readWeights } from "./weights";

function pose(instance: Instance, problem: ReadOptions["problem"]): Instance {
  if (problem === "max-coverage") return maxCoverage(instance);
  if (problem === "hitting-set") return hittingSet(instance);
  return problem ? (problem === "vertex-cover" ? vertexCover : dominatingSet)(instance) : instance;
}

async function readStored(input: InputFile, options: ReadOptions): Promise<Input> {
  const file = await openFile(input, options);
  if (!looksLikeJson(file.text))
    throw file.error("This is not a JSON instance. Give it with --graph, --cover or --points.");
  const { instance, coordinates, ...ofReds } = parseInstance(parseJson(file.text, file.name), file.name);
  const edges = instance.graph ? counted(instance.graph.targets.length / 2, "edge") : "no connectivity";
  const counts = `${counted(instance.reds.length, "red")}${instance.costs ? " with costs" : ""}, ${counted(instance.blues.length, "blue")}, ${edges}`;
  const keepsSides = !options.problem || options.problem === "max-coverage";
  const { costs, ...uncosted } = instance;
  return {
    instance: pose(options.costColumn === "none" ? uncosted : instance, options.problem),
    ...(keepsSides && coordinates && { coordinates }),
    ...(options.problem !== "hitting-set" && ofReds),
    ...file.report("instance", "instance", counts),
  };
}

async function readOnGraph(network: NetworkReading, files: InputFiles, options: ReadOptions): Promise<Draft> {
  const { cover, aliases, parcels } = files;
  if (cover) return readCover(cover, options, network, aliases);
  const aliased = aliases && (await readAliases(aliases, options, network, []));
  const { names, graph: edges } = aliased ?? network;
  const isOfEdges = options.problem === "vertex-cover";
  const noun = parcels ? "parcel" : nounOf(network.sources[0].layout, "end");
  const nouns = noun && nounsOf(noun, isOfEdges ? "edge" : noun);
  return {
    instance: pose(withoutBlues(names, edges), options.problem),
    ...(nouns && { nouns }),
    ...joinReadings(network, aliased),
    facts: factsOf(network, aliased),
  };
}

/** What the files that make the reds are to look for. Beside a table of costs, `costColumn` is that table's. */
function optionsForReds(files: InputFiles, options: ReadOptions): ReadOptions {
  const { parcels, cover, costs, benefits } = files;
  const auto = (isWanted: unknown): string | undefined => (isWanted ? "auto" : undefined);
  return {
    ...options,
    costColumn: costs ? "none" : (options.costColumn ?? auto(parcels || options.defaultCost !== undefined)),
    benefitColumn: benefits ? "none" : (options.benefitColumn ?? auto(parcels && !cover && !options.problem)),
    lockedIn: options.lockedIn ?? auto(parcels),
    lockedOut: options.lockedOut ?? auto(parcels),
  };
}

async function readDraft(files: InputFiles, options: ReadOptions): Promise<Draft> {
  const { instance, graph, cover, points, demand, parcels } = files;
  if (instance) return readStored(instance, options);
  if (points)
    return (await import("./points/point-instance")).readPointInstance(
      points,
      demand,
      options,
      hasBenefits(files, options),
    );
  if (graph) return readOnGraph(await readNetwork(graph, options), files, options);
  if (parcels) {
    const network = await (await import("./parcels/read-parcels")).readParcels(parcels, options);
    return { ...(await readOnGraph(network, files, options)), parcels: network.parcels };
  }
  const sets = await readCover(cover as InputFile, options);
  return { ...sets, instance: pose(sets.instance, options.problem) };
}

/** Makes an instance from files, whose formats are found from their content. */
export async function readInput(files: InputFiles, options: ReadOptions = {}): Promise<Input> {
  checkOptions(options);
  if (!files) throw new InputError("No files are given. Pass an object such as { graph: { name, data } }.");
  const conditions = inputConditions(options);
  checkCombination(files, options);
  const { facts = {}, ...unweighted } = await readDraft(files, optionsForReds(files, options));
  let input: Input = { ...unweighted, ...(facts.locks && { locks: facts.locks }) };
  const lacksCover = !files.instance && !files.cover && !options.problem && options.coverRadius === undefined;
  if (files.weights) {
    if (lacksCover)
      throw new InputError("--weights weighs what is covered, and there is no cover. Give the file with --benefits.");
    const weighted = await readWeights(files.weights, input, options);
    if (input.coordinates && weighted.instance.blues.length > input.instance.blues.length) {
      throw new InputError(
        `${weighted.instance.blues.length - input.instance.blues.length} of its names are not demand points. Remove them.`,
        { file: files.weights.name },
      );
    }
    input = { ...input, ...weighted, ...joinReadings(input, weighted) };
  }
  const { blues } = input.instance;
  input = await addBenefits(input, files.benefits, facts, options, lacksCover);
  input = await addCosts(input, files.costs, facts, options);
  checkConditionsUsed(conditions, input.sources);
  const { reds } = input.instance;
  const { nouns = PLAIN_NOUNS } = input;
  const hasOwnBlues = blues !== reds && options.problem !== "vertex-cover";
  return {
    ...input,
    warnings: [
      ...input.warnings,
      ...nameWarnings(reds, nouns.red, nouns.reds),
      ...(hasOwnBlues ? nameWarnings(blues, nouns.blue, nouns.blues) : []),
    ],
  };
}

export async function readGraph(file: InputFile, options: ReadOptions = {}): Promise<GraphReading> {
  checkOptions(options);
  return checkedGraph(await readNetwork(file, { ...options, costColumn: "none", benefitColumn: "none" }), options);
}

/** The checks for a graph that is read without a cover. */
export function checkedGraph({ names, graph, sources, warnings }: GraphReading, options: ReadOptions): GraphReading {
  checkConditionsUsed(conditionsFor(options, "graph"), sources);
  return { names, graph, sources, warnings: [...warnings, ...nameWarnings(names, "name")] };
}
