import {
  checkNonNegative,
  dominatingSet,
  hittingSet,
  InputError,
  type Instance,
  maxCoverage,
  vertexCover,
} from "@conrbds/core";
import { type Draft, factsOf } from "./amounts/draft";
import { addCosts } from "./amounts/of-reds";
import { readCover } from "./cover/read-cover";
import { looksLikeJson, parseJson } from "./file/json";
import { openFile } from "./file/open";
import { readAliases } from "./graph/aliases";
import { readNetwork } from "./graph/read-network";
import { type GraphReading, type Input, type InputFile, type InputFiles, joinReadings } from "./input";
import { parseInstance } from "./instance-json";
import { nameWarnings } from "./name-warnings";
import { nounOf, nounsOf, PLAIN_NOUNS } from "./nouns";
import { AmbiguousInputError, checkOptions, type ReadOptions } from "./options";
import { checkConditionsUsed, conditionsFor, inputConditions } from "./plan/where";
import { readWeights } from "./weights";
import { counted } from "./wording";

const ON_A_GRAPH = [
  { value: "dominating-set", label: "a vertex covers itself and its neighbours" },
  { value: "vertex-cover", label: "a vertex covers its edges" },
];
const ON_A_COVER = [
  { value: "max-coverage", label: "choose sets, with no connectivity" },
  { value: "hitting-set", label: "choose their members" },
];

function checkRadii({ graph, cover, points, demand }: InputFiles, options: ReadOptions): void {
  const { coverRadius, linkRadius, minScore, problem, distanceColumn } = options;
  if (coverRadius !== undefined) checkNonNegative("--cover-radius", coverRadius);
  if (linkRadius !== undefined) checkNonNegative("--link-radius", linkRadius);
  if (points) return;
  if (demand) throw new InputError("--demand goes with --points. Leave it out.");
  if (coverRadius !== undefined && !cover)
    throw new InputError("--cover-radius goes with --points, or with distances in --cover. Leave it out.");
  if (linkRadius === undefined) {
    if (distanceColumn === undefined || coverRadius !== undefined) return;
    throw new InputError("--distance-column goes with --cover-radius or --link-radius. Give one.");
  }
  if (!graph && coverRadius === undefined)
    throw new InputError("--link-radius goes with --points, or with a table of distances. Leave it out.");
  if (!graph && problem)
    throw new InputError(`--problem ${problem} has no connectivity. Leave out it or --link-radius.`);
  if (minScore !== undefined) throw new InputError("Give --link-radius or --min-score, and --where for the other.");
}

/** Refuses a file or an option that would be ignored, and a missing one, since either changes the problem. */
function checkCombination(files: InputFiles, options: ReadOptions): void {
  const { instance, graph, cover, points } = files;
  const { problem } = options;
  const kinds = [instance && "an instance", (graph || cover) && "--graph or --cover", points && "--points"].filter(
    Boolean,
  );
  if (kinds.length === 0)
    throw new InputError("There is no input. Give --graph and --cover, --points, or a JSON instance.");
  if (kinds.length > 1) throw new InputError(`There are two inputs, ${kinds[0]} and ${kinds[1]}. Give one.`);
  checkRadii(files, options);
  if (options.defaultCost !== undefined) checkNonNegative("--default-cost", options.defaultCost);
  if (files.aliases && !graph) throw new InputError("--aliases renames the vertices of --graph. Give that too.");
  if (options.minScore !== undefined && !graph) throw new InputError("--min-score goes with --graph. Leave it out.");
  if (points && problem) throw new InputError("--points makes a problem of its own. Leave out --problem.");
  if (!graph && !cover) return;
  if (!problem) {
    if (cover && (graph || options.coverRadius !== undefined)) return;
    throw new AmbiguousInputError(
      `Give ${graph ? "--cover" : "--graph"} too, or name a problem.`,
      "problem",
      graph ? ON_A_GRAPH : ON_A_COVER,
      {},
    );
  }
  const needsGraph = ON_A_GRAPH.some(({ value }) => value === problem);
  if (needsGraph ? cover : graph) {
    throw new InputError(
      `--problem ${problem} takes ${needsGraph ? "--graph" : "--cover"} alone. Leave out ${needsGraph ? "--cover" : "--graph"}, or --problem.`,
    );
  }
}

function pose(instance: Instance, problem: ReadOptions["problem"]): Instance {
  if (problem === "max-coverage") return maxCoverage(instance);
  if (problem === "hitting-set") return hittingSet(instance);
  return problem ? (problem === "vertex-cover" ? vertexCover : dominatingSet)(instance) : instance;
}

async function readStored(input: InputFile, options: ReadOptions): Promise<Input> {
  const file = await openFile(input, options);
  if (!looksLikeJson(file.text))
    throw file.error("This is not a JSON instance. Give it with --graph, --cover or --points.");
  const { instance, coordinates } = parseInstance(parseJson(file.text, file.name), file.name);
  const edges = instance.graph ? counted(instance.graph.targets.length / 2, "edge") : "no connectivity";
  const counts = `${counted(instance.reds.length, "red")}, ${counted(instance.blues.length, "blue")}, ${edges}`;
  const keepsSides = !options.problem || options.problem === "max-coverage";
  return {
    instance: pose(instance, options.problem),
    ...(keepsSides && coordinates && { coordinates }),
    ...file.report("instance", "instance", counts),
  };
}

async function readUnweighted(
  { instance, graph, cover, points, demand, aliases }: InputFiles,
  options: ReadOptions,
): Promise<Draft> {
  if (instance) return readStored(instance, options);
  if (points) return (await import("./points/point-instance")).readPointInstance(points, demand, options);
  if (!graph) {
    const sets = await readCover(cover as InputFile, options);
    return { ...sets, instance: pose(sets.instance, options.problem) };
  }
  const network = await readNetwork(graph, options);
  if (cover) return readCover(cover, options, network, aliases);
  const aliased = aliases && (await readAliases(aliases, options, network, []));
  const { names, graph: edges } = aliased ?? network;
  const isOfEdges = options.problem === "vertex-cover";
  const noun = nounOf(network.sources[0].layout, "end");
  const nouns = noun && nounsOf(noun, isOfEdges ? "edge" : noun);
  return {
    instance: (isOfEdges ? vertexCover : dominatingSet)({ reds: names, graph: edges }),
    ...(nouns && { nouns }),
    ...joinReadings(network, aliased),
    facts: factsOf(network, aliased),
  };
}

/** Makes an instance from files, whose formats are found from their content. */
export async function readInput(files: InputFiles, options: ReadOptions = {}): Promise<Input> {
  checkOptions(options);
  if (!files) throw new InputError("No files are given. Pass an object such as { graph: { name, data } }.");
  const conditions = inputConditions(options);
  checkCombination(files, options);
  const { facts = {}, ...unweighted } = await readUnweighted(files, options);
  let input: Input = unweighted;
  if (files.weights) {
    const weighted = await readWeights(files.weights, input, options);
    if (input.coordinates && weighted.instance.blues.length > input.instance.blues.length) {
      throw new InputError(
        `${weighted.instance.blues.length - input.instance.blues.length} of its names are not demand points. Remove them.`,
        { file: files.weights.name },
      );
    }
    input = { ...input, ...weighted, ...joinReadings(input, weighted) };
  }
  input = await addCosts(input, files.costs, facts, options);
  checkConditionsUsed(conditions, input.sources);
  const { reds, blues } = input.instance;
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
  return checkedGraph(await readNetwork(file, options), options);
}

/** The checks for a graph that is read without a cover. */
export function checkedGraph({ names, graph, sources, warnings }: GraphReading, options: ReadOptions): GraphReading {
  checkConditionsUsed(conditionsFor(options, "graph"), sources);
  return { names, graph, sources, warnings: [...warnings, ...nameWarnings(names, "name")] };
}
