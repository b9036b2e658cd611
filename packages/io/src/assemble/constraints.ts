// The reds that must be selected and those that must not, from the input's own locks and from lists of names.

import { type Adjacency, InputError, NameTable, quoteName } from "@conrbds/core";
import { counted, type Locks, someOf } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import type { IsKnown } from "@conrbds/tables/table";
import { type JoinRules, join } from "../join/join";
import type { Layer, NameSet } from "../join/name-set";
import { readSelection } from "../lists/read-selection";
import type { Reader, TextFile } from "../reading/reader";
import type { LockedRows } from "../values/locks";

export interface Lists {
  /** Each entry is a name, several between commas, or "@" and a file. */
  require?: string[];
  forbid?: string[];
  /** More to require. Here a path needs no "@". */
  terminals?: string[];
  isPath?(entry: string): boolean;
  /** Forbids whatever has more neighbours, unless it is required. */
  maxDegree?: number;
  load?(path: string): Promise<InputFile>;
}

export interface List extends Layer {
  role: "require" | "forbid";
}

export function listLayer(file: TextFile, listed: string[], heading?: string): Layer {
  const table = new NameTable(listed);
  if (file.options.scope) file.describe("list", counted(table.names.length, "name"));
  return { file, names: table.names, table, heading, isList: true, isTyped: !file.name };
}

/** An entry that is a whole name is taken as it stands, whatever commas or "@" it holds. */
export async function readLists(reader: Reader, { load, ...lists }: Lists, isKnown: IsKnown): Promise<List[]> {
  const marked = (entry: string): string => (!isKnown(entry) && lists.isPath?.(entry) ? `@${entry}` : entry);
  const entries = {
    require: [...(lists.terminals ?? []).map(marked), ...(lists.require ?? [])],
    forbid: lists.forbid ?? [],
  };
  const found: List[] = [];
  for (const role of ["require", "forbid"] as const) {
    const typed: string[] = [];
    const read: List[] = [];
    for (const entry of entries[role]) {
      if (isKnown(entry)) typed.push(entry);
      else if (!entry.startsWith("@") || !load) typed.push(...entry.split(",").flatMap((name) => name.trim() || []));
      else {
        const file = await reader.open(role, await load(entry.slice(1)));
        const { selected, heading } = await readSelection(file, isKnown);
        if (selected.length === 0) file.warn("It lists no names.");
        read.push({ ...listLayer(file, selected, heading), role });
      }
    }
    if (typed.length > 0) found.push({ ...listLayer(reader.withoutFile(""), typed), role });
    found.push(...read);
  }
  return found;
}

/** Places among the reds. */
export class Constraints {
  readonly required = new Set<number>();
  readonly forbidden = new Set<number>();

  /** `places` has the place of each row. */
  addLocks(
    file: TextFile,
    locks: LockedRows | undefined,
    placeOf: (row: number) => number,
    names: readonly string[],
  ): void {
    const lost = locks?.lockedIn.filter((row) => placeOf(row) < 0).map((row) => names[row]) ?? [];
    if (lost.length > 0 && file.use("missingNames") !== "drop")
      throw file.error(`It locks in ${someOf(lost, 20)}, which the input lacks.`, undefined, [
        { missingNames: "drop" },
        "to go on without them",
      ]);
    for (const row of locks?.lockedIn ?? []) if (placeOf(row) >= 0) this.required.add(placeOf(row));
    for (const row of locks?.lockedOut ?? []) if (placeOf(row) >= 0) this.forbidden.add(placeOf(row));
    const both = [...(locks?.lockedIn ?? []), ...(locks?.lockedOut ?? [])].find(
      (row) => this.required.has(placeOf(row)) && this.forbidden.has(placeOf(row)),
    );
    if (both !== undefined)
      throw file.error(`${quoteName(names[both])} is both locked in and locked out. Take one lock off.`);
  }

  /** A published list of genes to avoid always holds some that this network lacks. */
  addList(list: List, reds: NameSet, leads = false): void {
    const isRequired = list.role === "require";
    const nouns: JoinRules["nouns"] = isRequired
      ? ["required name", "required names"]
      : ["forbidden name", "forbidden names"];
    const rules: JoinRules =
      isRequired || list.isTyped
        ? { absent: "refuse", mayChoose: true }
        : { absent: "skip", fate: "left out", mayBeFew: true };
    for (const place of join(list, reds, { ...rules, nouns, leads }))
      if (place >= 0) this[isRequired ? "required" : "forbidden"].add(place);
  }

  /** Gives the sentence that says what it did. */
  forbidHubs(graph: Adjacency | null, maxDegree: number): string {
    if (!graph) throw new InputError("--max-degree counts neighbours, but this input has no graph. Leave it out.");
    const degrees = graph.offsets.subarray(1).map((end, red) => end - graph.offsets[red]);
    const hubs = [...degrees.keys()].filter((red) => degrees[red] > maxDegree && !this.required.has(red));
    for (const hub of hubs) this.forbidden.add(hub);
    return `--max-degree ${maxDegree} forbids ${hubs.length} of the ${degrees.length} vertices.`;
  }

  named({ names }: NameSet): Locks {
    const [required, forbidden] = [this.required, this.forbidden].map((places) =>
      Array.from(places, (place) => names[place]),
    );
    return { required, forbidden };
  }
}
