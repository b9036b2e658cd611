// The input and output of `ktree` and `steiner`.
import { existsSync } from "node:fs";
import { InputError } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import { readTreeInput, type TreeInput, type TreeOptions, withoutBlues } from "@conrbds/io/internal";
import { hubWarnings } from "@conrbds/report";
import { formatTree, TREE_FORMATS, type TreeReport } from "@conrbds/report/internal";
import { loadFile, loadFiles, printReading } from "../input";
import { warn } from "../shared/terminal";
import { prepareOutput } from "./output";
import type { TreeFlags } from "./tree-flags";

export interface TreeFiles {
  input: TreeInput;
  /** Warns of what the tree depends on, and writes the file of `--output`, if there is one. */
  finish(json: object, report: TreeReport): Promise<void>;
}

function cautionsFor({ variant, names, graph, terminals, forbidden, absent }: TreeInput, selected: string[]): string[] {
  if (variant || !graph) return [];
  const strays = selected.length === 1 ? absent.filter((name) => name === selected[0]) : [];
  return [
    ...hubWarnings(withoutBlues(names, graph), { selected, question: { required: terminals, forbidden } }),
    ...(strays.length > 0
      ? [
          `The answer is ${someOf(strays)} alone, which the graph lacks. Add --missing-names drop to leave such names out.`,
        ]
      : []),
  ];
}

export async function openTreeFiles(
  command: TreeOptions["command"],
  file: string | undefined,
  flags: TreeFlags,
): Promise<TreeFiles> {
  const path = file ?? flags.graph;
  if (path === undefined) throw new InputError("There is no input. Give an STP file, or a network with --graph.");
  if (file !== undefined && flags.graph !== undefined)
    throw new InputError(`Both ${file} and --graph give the network. Drop one.`);
  const files = { graph: await loadFile(path), ...(await loadFiles(flags, ["weights", "costs", "aliases"])) };
  const isPath = (value: string): boolean => value === "-" || existsSync(value);
  // A budget asks for the costs that the nodes have.
  const { nodeCostColumn = "budget" in flags ? "auto" : undefined } = flags;
  const input = await readTreeInput(files, { ...flags, command, nodeCostColumn }, { ...flags, isPath, load: loadFile });
  printReading(input);
  const output = flags.output === undefined ? undefined : await prepareOutput(flags.output, TREE_FORMATS);
  return {
    input,
    async finish(json, report): Promise<void> {
      const selected = report.members.map(({ name }) => name);
      for (const caution of cautionsFor(input, selected)) warn(caution);
      await output?.write(
        output.format === "json" ? `${JSON.stringify(json, null, 2)}\n` : await formatTree(output.format, report),
      );
    },
  };
}
