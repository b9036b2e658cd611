import type { Nouns } from "@conrbds/core/internal";
import type { Layout } from "@conrbds/tables";
import { headingKey } from "@conrbds/tables/internal";

const NOUNS = new Set(
  `gene protein event alteration pathway drug patient sample case donor subject participant individual tumour tumor site
  sensor facility station depot store clinic hospital school airport candidate tower customer client household user town
  city village tract parcel region element member item set`.split(/\s+/),
);
const SYNONYMS = new Map(Object.entries({ hugo: "gene", demand: "demand point" }));

function nounIn(heading = ""): string | undefined {
  const words = headingKey(heading).split(" ");
  const singulars = words.map((word) => word.replace(/ies$/, "y").replace(/s$/, ""));
  // In "gene set" and "tumor sample" the last noun is the thing.
  return singulars.findLast((word) => NOUNS.has(word)) ?? words.map((word) => SYNONYMS.get(word)).find(Boolean);
}

export function nounsOf(red: string | undefined, blue: string | undefined): Nouns | undefined {
  if (!red && !blue) return undefined;
  const plural = (noun: string): string => `${noun.replace(/(?<=[^aeiou])y$/, "ie")}s`;
  const [first = "red", second = "blue"] = [red, blue];
  return { red: first, reds: plural(first), blue: second, blues: plural(second) };
}

/** What the headings of the columns with this role call their names, if they agree. */
export function nounOf(layout: Layout | undefined, role: Layout["columns"][number]["role"]): string | undefined {
  const nouns = new Set(layout?.columns.flatMap((column) => (column.role === role ? [nounIn(column.heading)] : [])));
  return nouns.size === 1 ? [...nouns][0] : undefined;
}
