// Which files and options go together.

import { checkNonNegative, InputError } from "@conrbds/core";
import { AmbiguousInputError, flagOf, type InputFiles, type ReadOptions } from "@conrbds/tables";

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

export function hasBenefits({ benefits }: InputFiles, { benefitColumn = "none" }: ReadOptions): boolean {
  return benefits !== undefined || benefitColumn !== "none";
}

function checkParcels({ parcels, points, graph }: InputFiles, options: ReadOptions): void {
  const { borderTolerance, linkRadius, problem } = options;
  if (borderTolerance !== undefined) checkNonNegative("--border-tolerance", borderTolerance);
  const ofParcels = [
    "adjacency",
    "borderTolerance",
    "idColumn",
    ...(points ? [] : (["lockedIn", "lockedOut"] as const)),
  ] as const;
  const idle = !parcels && ofParcels.find((option) => options[option] !== undefined);
  if (idle) throw new InputError(`${flagOf(idle)} goes with --parcels. Leave it out.`);
  if (!parcels) return;
  if (graph) throw new InputError("The parcels' borders are the graph. Leave out --graph or --parcels.");
  if (linkRadius !== undefined)
    throw new InputError(
      "Parcels are joined where they touch. To bridge gaps, give --border-tolerance, not --link-radius.",
    );
  if (ON_A_COVER.some(({ value }) => value === problem))
    throw new InputError(`--problem ${problem} has no connectivity. Leave out it or --parcels.`);
}

/** Refuses a file or an option that would be ignored, and a missing one, since either changes the problem. */
export function checkCombination(files: InputFiles, options: ReadOptions): void {
  const { instance, graph, cover, points, parcels } = files;
  const { problem } = options;
  const kinds = [
    instance && "an instance",
    parcels ? "--parcels" : (graph || cover) && "--graph or --cover",
    points && "--points",
  ].filter(Boolean);
  if (kinds.length === 0)
    throw new InputError("There is no input. Give --graph and --cover, --points, --parcels, or a JSON instance.");
  if (kinds.length > 1) throw new InputError(`There are two inputs, ${kinds[0]} and ${kinds[1]}. Give one.`);
  checkParcels(files, options);
  checkRadii(files, options);
  if (options.defaultCost !== undefined) checkNonNegative("--default-cost", options.defaultCost);
  if (files.aliases && !graph) throw new InputError("--aliases renames the vertices of --graph. Give that too.");
  if (options.minScore !== undefined && !graph) throw new InputError("--min-score goes with --graph. Leave it out.");
  if (points && problem) throw new InputError("--points makes a problem of its own. Leave out --problem.");
  if (!graph && !cover) return;
  if (!problem) {
    if (cover ? graph || parcels || options.coverRadius !== undefined : hasBenefits(files, options)) return;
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
