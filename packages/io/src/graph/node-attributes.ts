import { quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import { flagOf } from "@conrbds/tables";
import { chosenHeading, headedAs, headingKey, type TextFile } from "@conrbds/tables/internal";
import { parseEntries, RED_AMOUNTS } from "../amounts/entries";
import type { RedFacts } from "../amounts/facts";
import { type Columns, chooseColumn } from "../amounts/red-columns";

/** GML and XML give their keys in lower case. */
function folded(key: string): string {
  return headingKey(key).replaceAll(" ", "");
}

/** Keeps those attributes of a graph's nodes that may be costs or benefits. */
export class NodeAttributes {
  /** By declaration, or `null` for an attribute of no interest. */
  private readonly values = new Map<string, unknown[] | null>();
  /** A node may be declared twice. */
  private readonly declarations: [node: number, line?: number][] = [];

  constructor(private readonly file: TextFile) {}

  add(node: number, attributes: Iterable<readonly [string, unknown]>, line?: number): void {
    const row = this.declarations.push([node, line]) - 1;
    for (const [key, value] of attributes) {
      if (!this.values.has(key)) this.values.set(key, this.isWanted(key) ? [] : null);
      const values = this.values.get(key);
      // These formats write their numbers with a decimal point.
      if (values) values[row] = typeof value === "string" && /^[\d.]+$/.test(value) ? Number(value) || value : value;
    }
  }

  factsOf(names: readonly string[]): RedFacts {
    const { file, values, declarations } = this;
    const headings = [...values.keys()];
    const columns: Columns = {
      headings,
      sample: (column) => values.get(headings[column])?.filter(() => true) ?? [],
      find(wanted, option) {
        const exact = headings.indexOf(wanted);
        const column = exact >= 0 ? exact : headings.findIndex((key) => folded(key) === folded(wanted));
        if (column >= 0) return column;
        throw file.error(
          `${flagOf(option)} asks for ${quoteName(wanted)}, which no node has. Give one of their attributes (${someOf(headings, 12)}).`,
        );
      },
    };
    const facts: RedFacts = {};
    for (const amount of RED_AMOUNTS) {
      const column = chooseColumn(file, amount, columns);
      if (column === undefined) continue;
      file.note(`${amount}s from ${quoteName(headings[column])}`);
      const own = values.get(headings[column]) ?? [];
      facts[amount] = {
        file,
        entries: parseEntries(
          { file },
          amount,
          declarations.map(([node, line], row) => [names[node], own[row], line]),
        ),
      };
    }
    return facts;
  }

  private isWanted(key: string): boolean {
    return RED_AMOUNTS.some((amount) => {
      const chosen = chosenHeading(this.file.options, amount);
      return chosen === undefined ? headedAs(amount, [headingKey(key)]).length > 0 : folded(chosen) === folded(key);
    });
  }
}
