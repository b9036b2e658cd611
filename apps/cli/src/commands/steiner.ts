import { type Command, Option } from "commander";
import { parseList, parseOneFile } from "../input/options";
import { examples } from "../shared/flags";
import { READING_GROUP } from "../shared/help";
import { addTreeFlags } from "./tree-flags";

export function declareSteiner(program: Command): Command {
  const command = program
    .command("steiner")
    .description("find the cheapest tree that joins terminals or collects prizes")
    .usage("(FILE.stp | --graph FILE (--terminals NAMES | --prizes FILE)) [options]")
    .argument("[file]", "a SteinLib, DIMACS or PACE file, gzipped or not; - for standard input")
    .optionsGroup("Input:")
    .option("--graph <file>", "the network", parseOneFile)
    .option("--terminals <names>", "the vertices to join: a,b or a file", parseList)
    .option("--prizes, --weights <file>", "rows of vertex, prize: what leaving it out costs", parseOneFile)
    .option("--root <name>", "the vertex that the tree starts from")
    .option("--directed", "an edge runs from its first end to its second, unless it is marked as undirected")
    .addOption(new Option("--no-directed", "ignore the directions that the file gives").helpGroup(READING_GROUP));
  return addTreeFlags(command).addHelpText(
    "after",
    examples(
      "steiner instance.stp.gz --time-limit 10 --json",
      "steiner --graph roads.csv --edge-cost-column km --terminals towns.txt",
      "steiner --graph network.tsv --edge-cost 1 --prizes scores.tsv --output tree.svg",
    ),
  );
}
