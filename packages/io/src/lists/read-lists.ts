import { NameTable } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import type { IsKnown } from "@conrbds/tables/table";
import type { Layer } from "../join/name-set";
import type { Reader, TextFile } from "../reading/reader";
import { readSelection } from "./read-selection";

export interface Lists {
  /** Each entry is a name, several between commas, or "@" and a file. */
  require?: string[];
  forbid?: string[];
  /** More to require. Here a path needs no "@". */
  terminals?: string[];
  isPath?(entry: string): boolean;
  load(path: string): Promise<InputFile>;
  /** Forbids whatever has more neighbours, unless it is required. */
  maxDegree?: number;
}

export function listLayer(file: TextFile, listed: string[], heading?: string): Layer {
  const table = new NameTable(listed);
  if (file.name) file.describe("list", counted(table.names.length, "name"));
  return { file, names: table.names, table, heading, isList: true, isTyped: !file.name };
}

/** An entry that is a whole name is taken as it stands, whatever commas or "@" it holds. */
export async function readLists(
  reader: Reader,
  role: "require" | "forbid",
  lists: Lists,
  isKnown: IsKnown,
): Promise<Layer[]> {
  const marked = (entry: string): string => (!isKnown(entry) && lists.isPath?.(entry) ? `@${entry}` : entry);
  const terminals = role === "require" ? (lists.terminals ?? []).map(marked) : [];
  const typed: string[] = [];
  const layers: Layer[] = [];
  for (const entry of [...terminals, ...(lists[role] ?? [])]) {
    if (isKnown(entry)) typed.push(entry);
    else if (!entry.startsWith("@")) typed.push(...entry.split(",").flatMap((name) => name.trim() || []));
    else {
      const file = await reader.open(role, await lists.load(entry.slice(1)));
      const { selected, heading } = await readSelection(file, isKnown);
      if (selected.length === 0) file.warn("It lists no names.");
      layers.push(listLayer(file, selected, heading));
    }
  }
  return typed.length > 0 ? [listLayer(reader.input, typed), ...layers] : layers;
}
