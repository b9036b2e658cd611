// The input and output of `ktree` and `steiner`.
import { existsSync } from "node:fs";
import { InputError, indexGraph, NameTable } from "@conrbds/core";
import type { InputFile } from "@conrbds/io";
import { readTreeInput, type TreeInput, type TreeOptions } from "@conrbds/io/internal";
import { formatTree, TREE_FORMATS, type TreeReport } from "@conrbds/report/internal";
import { loadConstraints, loadFile, printReading } from "../input";
import { prepareOutput } from "../output";
import type { TreeFlags } from "./tree-flags";

export interface TreeFiles {
  /** Its terminals include the root, and those of `--terminals` and `--require`. */
  input: TreeInput;
  graph: InputFile;
  forbidden: string[];
  /** Writes the file of `--output`, if there is one. */
  save(json: object, report: TreeReport): Promise<void>;
}

function rootOf({ names, root }: TreeInput, wanted: string | undefined): string | undefined {
  if (wanted === undefined) return root;
  if (root !== undefined && root !== wanted)
    throw new InputError(`The file has the root ${root}. Drop --root, or change the file.`);
  return names[new NameTable(names).find(wanted) ?? -1] ?? wanted;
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
  const graph = await loadFile(path);
  const weights = flags.weights === undefined ? undefined : await loadFile(flags.weights);
  const input = await readTreeInput({ graph, weights }, { ...flags, command });
  printReading(input);
  const { names, edges } = input;
  const root = rootOf(input, flags.root);
  const listed = (flags.terminals ?? []).map((value) =>
    !names.includes(value) && (value === "-" || existsSync(value)) ? `@${value}` : value,
  );
  // The root goes with them so that --max-degree spares it.
  const require = [...input.terminals, ...listed, ...(flags.require ?? []), ...(root === undefined ? [] : [root])];
  const adjacency = flags.maxDegree === undefined ? null : indexGraph({ nodes: names, edges }).adjacency;
  const { required, forbidden } = await loadConstraints({ ...flags, require }, names, adjacency);
  const output = flags.output === undefined ? undefined : await prepareOutput(flags.output, TREE_FORMATS);
  return {
    input: { ...input, root, terminals: required },
    graph,
    forbidden,
    save: async (json, report) =>
      output?.write(
        output.format === "json" ? `${JSON.stringify(json, null, 2)}\n` : await formatTree(output.format, report),
      ),
  };
}
