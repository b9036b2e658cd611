import { type Adjacency, InputError, NameTable } from "@conrbds/core";
import { readSolution } from "@conrbds/io";
import type { Locks } from "@conrbds/report";
import { warn } from "../terminal";
import { loadFile } from "./files";
import type { InputFlags } from "./options";
import { note } from "./report";

export type Constraints = Locks;

/** A value that is a whole name is taken as it stands, whatever commas or "@" it holds. */
async function expand(list: "require" | "forbid", known: NameTable, flags: InputFlags): Promise<string[]> {
  const { [list]: values = [], where = "" } = flags;
  if (new RegExp(`(^|;)\\s*${list}:`).test(where) && !values.some((value) => value.startsWith("@")))
    throw new InputError(`--where filters the file of --${list}, but there is none. Give one, as in --${list} @FILE.`);
  const lists: string[][] = [];
  for (const value of values) {
    if (known.find(value) !== undefined) lists.push([value]);
    else if (!value.startsWith("@"))
      lists.push(
        value
          .split(",")
          .map((name) => name.trim())
          .filter(Boolean),
      );
    else {
      const file = await loadFile(value.slice(1));
      const { selected, warnings = [] } = await readSolution(file, { ...flags, known: known.names, list });
      for (const warning of warnings) warn(warning);
      const present = selected.filter((name) => known.find(name) !== undefined);
      if (selected.length === 0) warn(`${file.name} lists no names.`);
      // A published list of genes to avoid always holds some that this network lacks.
      const skip = list === "forbid" && present.length > 0 && present.length < selected.length;
      if (skip)
        warn(
          `${selected.length - present.length} of the ${selected.length} names in ${file.name} are not in the input.`,
        );
      lists.push(skip ? present : selected);
    }
  }
  return lists.flat().map((name) => known.names[known.find(name) ?? -1] ?? name);
}

/** Turns the input's own locks, `--require`, `--forbid` and `--max-degree` into two lists of names, spelt as in `names`. */
export async function loadConstraints(
  flags: InputFlags,
  names: readonly string[],
  graph: Adjacency | null,
  locks: Locks = { required: [], forbidden: [] },
): Promise<Constraints> {
  const { require = [], forbid = [], maxDegree } = flags;
  const known = new NameTable(require.length + forbid.length > 0 ? names : []);
  const required = locks.required.concat(await expand("require", known, flags));
  const forbidden = locks.forbidden.concat(await expand("forbid", known, flags));
  if (maxDegree === undefined) return { required, forbidden };
  if (!graph) throw new InputError("--max-degree counts neighbours, but this input has no graph. Leave it out.");
  const kept = new Set(required);
  const hubs = names.filter((name, i) => graph.offsets[i + 1] - graph.offsets[i] > maxDegree && !kept.has(name));
  note(`--max-degree ${maxDegree} forbids ${hubs.length} of the ${names.length} vertices.`);
  return { required, forbidden: forbidden.concat(hubs) };
}
