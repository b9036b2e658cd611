import { formatProblem, PROBLEM_FORMATS } from "@conrbds/io";
import { loadInput } from "../input";
import { warn } from "../shared/terminal";
import type { ConvertFlags } from "./convert";
import { prepareOutput } from "./output";

export async function runConvert(flags: ConvertFlags): Promise<void> {
  const { k, budget, t } = flags;
  const input = await loadInput(flags);
  const { required, forbidden } = input;
  const { format, write } = await prepareOutput(flags.output, PROBLEM_FORMATS, input);
  // An instance keeps the input's own locks, and GeoJSON the parcels' properties.
  const locks = format === "json" || (format === "geojson" && input.parcels) ? input.locks : undefined;
  const kept = locks ? locks.required.length + locks.forbidden.length : 0;
  const hasQuestion = (k ?? budget ?? t) !== undefined || required.length + forbidden.length > kept;
  if (hasQuestion && format !== "lp")
    warn("Only an .lp file holds -k, --budget, -t and required or forbidden reds. Give them again when you solve.");
  if ((format === "graphml" || format === "gexf") && input.instance.weights.some((weight) => weight !== 1)) {
    warn("A network file does not hold the weight of each blue. A .json instance does.");
  }
  await write(formatProblem(format, input, { k, budget, t, required, forbidden }));
}
