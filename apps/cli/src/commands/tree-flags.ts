// What `ktree` and `steiner` share. Loaded for `--help`, so it imports only types from the libraries.
import type { TreeOptions } from "@conrbds/io/internal";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addConstraintOptions, addGraphReadingOptions, addVertexOptions, type InputFlags } from "../input/options";
import { addRunFlags, parseNonNegative, parseShare, type RunFlags } from "../shared/flags";
import { READING_GROUP } from "../shared/help";

export interface TreeFlags extends InputFlags, RunFlags, Omit<TreeOptions, "command"> {
  gap?: number;
  output?: string;
  /** Only `steiner` has these two. */
  terminals?: string[];
  root?: string;
}

function parseThreshold(text: string): number | "none" {
  if (text === "none") return text;
  const value = Number(text);
  if (!(value > 0 && value <= 1)) throw new InvalidArgumentError("Give a p-value above 0, such as 0.05.");
  return value;
}

export function addTreeFlags(command: Command): Command {
  command
    .option("--p-threshold <p>", "the table holds p-values: score each as log10(this / p)", parseThreshold)
    .option("--edge-cost-column <column>", "the network's column or attribute that says what an edge costs")
    .addOption(
      new Option("--edge-cost <cost>", "one cost for every edge")
        .argParser(parseNonNegative)
        .conflicts(["costColumn", "edgeCostColumn"]),
    )
    .addOption(
      new Option("--cost-column <column>", "here, the same as --edge-cost-column")
        .helpGroup(READING_GROUP)
        .conflicts("edgeCostColumn"),
    )
    .addOption(
      new Option("--signs <kind>", "whether a number below 0 counts as such")
        .choices(["keep", "absolute"])
        .helpGroup(READING_GROUP),
    );
  addRunFlags(addConstraintOptions(addVertexOptions(command)))
    .option("--output <file>", "write the tree as .json, .csv, .graphml or .svg")
    .option("--gap <share>", "stop once within this share of the bound, such as 1%", parseShare);
  return addGraphReadingOptions(command);
}
