// Which files and problems go together.
import type { InputFiles, InputFilesWithCovers } from "../reading/input";
import type { FileOptions, TextFile } from "../reading/reader";

const ON_A_GRAPH = {
  "dominating-set": "a vertex covers itself and its neighbours",
  "vertex-cover": "a vertex covers its edges",
};
const ON_A_COVER = { "max-coverage": "choose sets, with no connectivity", "hitting-set": "choose their members" };

export function hasBenefits(
  { benefits }: Pick<InputFiles, "benefits">,
  { benefitColumn = "none" }: FileOptions,
): boolean {
  return benefits !== undefined || benefitColumn !== "none";
}

/** Refuses a file that would be ignored, and a missing one, since either changes the problem. */
export function checkFiles(files: InputFilesWithCovers, input: TextFile): void {
  const { instance, graph, cover, points, parcels } = files;
  const { problem, coverRadius, linkRadius, minScore } = input.options;
  const kinds = [
    instance && "an instance",
    parcels ? "--parcels" : (graph || cover) && "--graph or --cover",
    points && "--points",
  ].filter(Boolean);
  const [isOnGraph, isOnCover] = [ON_A_GRAPH, ON_A_COVER].map(
    (problems) => problem !== undefined && problem in problems,
  );
  const faults: [unknown, string][] = [
    [kinds.length === 0, "There is no input. Give --graph and --cover, --points, --parcels, or a JSON instance."],
    [kinds.length > 1, `There are two inputs, ${kinds[0]} and ${kinds[1]}. Give one.`],
    [parcels && graph, "The parcels' borders are the graph. Leave out --graph or --parcels."],
    [
      parcels && linkRadius !== undefined,
      "Parcels are joined where they touch. To bridge gaps, give --border-tolerance, not --link-radius.",
    ],
    [
      isOnCover && (graph || parcels || linkRadius !== undefined),
      `--problem ${problem} has no connectivity. Leave out it, or ${graph ? "--graph" : parcels ? "--parcels" : "--link-radius"}.`,
    ],
    [isOnGraph && cover, `--problem ${problem} takes --graph alone. Leave out --cover, or --problem.`],
    [points && problem, "--points makes a problem of its own. Leave out --problem."],
    [files.demand && !points, "--demand goes with --points. Leave it out."],
    [files.aliases && !graph, "--aliases renames the vertices of --graph. Give that too."],
    [
      files.blues && (!cover || problem === "hitting-set"),
      "--blues lists what --cover may cover. Give a cover, and no hitting set.",
    ],
    [
      minScore !== undefined && linkRadius !== undefined && !points,
      "Give --link-radius or --min-score, and --where for the other.",
    ],
  ];
  const fault = faults.find(([holds]) => holds);
  if (fault) throw input.error(fault[1]);
  const isComplete = cover
    ? graph || parcels || coverRadius !== undefined
    : !graph || hasBenefits(files, input.options);
  if (!input.use("problem") && !isComplete)
    throw input.ambiguous(
      `Give ${graph ? "--cover" : "--graph"} too, or name a problem.`,
      "problem",
      graph ? ON_A_GRAPH : ON_A_COVER,
    );
}
