// Which files and problems go together.

import type { InputFile } from "@conrbds/tables/file";
import type { InputFilesWithCovers } from "../reading/input";
import type { FileOptions, TextFile } from "../reading/reader";

export type Files = InputFilesWithCovers & { solution?: InputFile };

const ON_A_GRAPH = {
  "dominating-set": "a vertex covers itself and its neighbours",
  "vertex-cover": "a vertex covers its edges",
};
const ON_A_COVER = { "max-coverage": "choose sets, with no connectivity", "hitting-set": "choose their members" };

export function hasBenefits({ benefits }: Files, { benefitColumn = "none" }: FileOptions): boolean {
  return benefits !== undefined || benefitColumn !== "none";
}

function faultOf(files: Files, { problem, linkRadius, minScore }: FileOptions): string | undefined {
  const { instance, graph, cover, points, parcels } = files;
  const network = parcels ? "--parcels" : (graph || cover) && "--graph or --cover";
  const kinds = [instance && "an instance", network, points && "--points"].filter(Boolean);
  const hasLinks = linkRadius !== undefined && !points;
  const links = (graph && "--graph") ?? (parcels && "--parcels") ?? (hasLinks && "--link-radius");
  if (kinds.length === 0)
    return "There is no input. Give --graph and --cover, --points, --parcels, or a JSON instance.";
  if (kinds.length > 1) return `There are two inputs, ${kinds[0]} and ${kinds[1]}. Give one.`;
  if (parcels && graph) return "The parcels' borders are the graph. Leave out --graph or --parcels.";
  if (parcels && hasLinks) return "Parcels are joined where they touch. Give --border-tolerance, not --link-radius.";
  if (hasLinks && minScore !== undefined) return "Give --link-radius or --min-score, and --where for the other.";
  if (files.demand && !points) return "--demand goes with --points. Leave it out.";
  if (files.aliases && !graph) return "--aliases renames the vertices of --graph. Give that too.";
  if (files.blues && (!cover || problem === "hitting-set")) return "--blues lists what --cover covers. Leave it out.";
  if (!problem) return undefined;
  if (points) return "--points makes a problem of its own. Leave out --problem.";
  if (links && problem in ON_A_COVER) return `--problem ${problem} has no connectivity. Leave out it or ${links}.`;
  return cover && problem in ON_A_GRAPH
    ? `--problem ${problem} takes --graph alone. Leave out --cover, or --problem.`
    : undefined;
}

/** Refuses a file that would be ignored, and a missing one, since either changes the problem. */
export function checkFiles(files: Files, input: TextFile): void {
  if (!files) throw input.error("No files are given. Pass an object such as { graph: { name, data } }.");
  const { graph, cover, parcels } = files;
  const { options } = input;
  const fault = faultOf(files, options);
  if (fault) throw input.error(fault);
  const isWhole = cover ? graph || parcels || options.coverRadius !== undefined : !graph || hasBenefits(files, options);
  if (input.use("problem") || isWhole) return;
  const [lacking, problems] = graph ? ["--cover", ON_A_GRAPH] : ["--graph", ON_A_COVER];
  throw input.ambiguous(`Give ${lacking} too, or name a problem.`, "problem", problems);
}
