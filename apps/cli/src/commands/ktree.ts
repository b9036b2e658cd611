import type { SubgraphOptions } from "@conrbds/ktree";
import { type Command, Option } from "commander";
import { parseOneFile } from "../input/options";
import { examples, parseCount, parseNonNegative } from "../shared/flags";
import { addTreeFlags, type TreeFlags } from "./tree-flags";

export interface KTreeFlags extends TreeFlags, Pick<SubgraphOptions, "k" | "budget" | "method" | "coloring"> {}

export function declareKTree(program: Command): Command {
  const command = program
    .command("ktree")
    .description("find the heaviest connected set of vertices, of any size, at most k or within a budget")
    .usage("(--graph FILE --weights FILE | FILE.stp) [-k N] [--budget B] [options]")
    .argument("[file]", "an STP file with weights or prizes, gzipped or not")
    .optionsGroup("Input:")
    .option("--graph <file>", "the network", parseOneFile)
    .option("--weights <file>", "rows of vertex, weight; either sign, and 0 for a vertex without a row", parseOneFile);
  return addTreeFlags(command)
    .option("-k <vertices>", "at most this many vertices (default: any number)", parseCount)
    .option("--budget <cost>", "at most this cost of vertices, required ones included", parseNonNegative)
    .addOption(
      new Option("--method <name>", "the first is the default, and much the fastest").choices([
        "branch-and-bound",
        "color-coding",
        "tree-isomorphism",
      ]),
    )
    .addOption(new Option("--coloring <kind>", "for the other two methods").choices(["deterministic", "random"]))
    .addHelpText(
      "after",
      examples(
        "ktree --graph network.tsv --weights scores.tsv -k 10 --forbid UBC",
        "ktree --graph parcels.tsv --weights habitat.csv --costs prices.csv --budget 5000",
        "ktree --graph network.tsv --weights p-values.csv --p-threshold 0.001 --output module.svg",
      ),
    );
}
