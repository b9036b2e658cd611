import type { Nouns } from "@conrbds/core";
import { nounIn } from "@conrbds/tables/words";
import type { ColumnRole } from "./input";
import type { TextFile } from "./reader";

function plural(noun: string): string {
  return noun === "species" ? noun : `${noun.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}

export function nounsOf(red: string | undefined, blue: string | undefined): Nouns | undefined {
  if (!red && !blue) return undefined;

  const [first = "red", second = "blue"] = [red, blue];
  return { red: first, reds: plural(first), blue: second, blues: plural(second) };
}

/** What the headings of the columns with this role call their names, if they agree. */
export function nounOf({ layout }: TextFile, role: ColumnRole): string | undefined {
  const nouns = new Set(layout?.columns.flatMap((column) => (column.role === role ? [nounIn(column.heading)] : [])));
  return nouns.size === 1 ? [...nouns][0] : undefined;
}
