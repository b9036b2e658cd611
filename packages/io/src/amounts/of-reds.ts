// Gives the reds their costs.
import { NameTable, quoteName, withCosts } from "@conrbds/core";
import { openFile } from "../file/open";
import { type Input, type InputFile, joinReadings, type Reading } from "../input";
import { PLAIN_NOUNS } from "../nouns";
import type { ReadOptions } from "../options";
import { counted, someOf } from "../wording";
import type { Given, RedFacts } from "./draft";
import { checkNotNegative, distinctValues, type Entry, type RedAmount } from "./entries";
import { entriesOf } from "./read-table";

type Finder = (name: string) => string | undefined;

function finderOf(names: readonly string[], reds: readonly string[]): Finder {
  const table = new NameTable(names);
  return (name) => reds[table.find(name) ?? -1];
}

/** A table may call the reds as the instance does, or as the graph's file did, but all in one way. */
export async function readAmounts(
  input: InputFile,
  amount: RedAmount,
  { instance: { reds }, nouns = PLAIN_NOUNS }: { instance: { reds: readonly string[] } } & Pick<Input, "nouns">,
  { vertices }: RedFacts,
  options: ReadOptions,
): Promise<Given & Reading> {
  const file = await openFile(input, options);
  const finders = [finderOf(reds, reds), ...(vertices?.namings.map((names) => finderOf(names, vertices.reds)) ?? [])];
  const rows = await entriesOf(file, amount, (name) => finders.some((find) => find(name) !== undefined));
  const counts = finders.map((find) => rows.filter(([name]) => find(name) !== undefined).length);
  const best = counts.indexOf(Math.max(...counts));
  const find = finders[best];
  const unknown = [...new Set(rows.flatMap(([name]) => (find(name) === undefined ? name : [])))];
  if (counts[best] === 0)
    throw file.error(
      `None of its names (${someOf(unknown)}) is among the ${nouns.reds} (${someOf(reds)}). Give rows of ${nouns.red}, ${amount}.`,
    );
  if (best > 0) file.note("named as in the graph's file");
  if (unknown.length > 0)
    file.warn(
      `Left out, as the input has no such ${nouns.red}: ${counted(unknown.length, "name")} (${someOf(unknown)}).`,
    );
  const entries = rows.flatMap(([name, value, line]): Entry[] => {
    const red = find(name);
    return red === undefined ? [] : [[red, value, line]];
  });
  const found = new Set(entries.map(([red]) => red)).size;
  return { file, entries, ...file.report(`${amount}s`, `${amount}s`, counted(found, nouns.red, nouns.reds)) };
}

/** The amounts by name, and the reds that have none. */
function settle({ file, entries }: Given, amount: RedAmount, reds: readonly string[]): [Map<string, number>, string[]] {
  checkNotNegative(file, amount, entries);
  const values = distinctValues(file, amount, entries);
  return [values, reds.filter((red) => !values.has(red))];
}

/** Refuses a red without a cost, unless there is a default. */
export function costsOf(given: Given & Partial<Reading>, reds: readonly string[]): Map<string, number> {
  const { file, entries, sources, warnings = [] } = given;
  const { defaultCost } = file.options;
  const [costs, lacking] = settle(given, "cost", reds);
  if (lacking.length === 0) return costs;
  if (defaultCost !== undefined) {
    if (sources) sources[0].summary += `; ${defaultCost} for the ${lacking.length} without a cost`;
    return costs;
  }
  const [name, , line] = entries.find(([red]) => !costs.has(red)) ?? [lacking[0]];
  const others = lacking.filter((red) => red !== name);
  const more = others.length > 0 ? `, as is that of ${others.length} more (${someOf(others)})` : "";
  const strays = warnings.find((warning) => warning.includes("Left out, as"))?.slice(file.name.length + 1) ?? "";
  throw file.error(`The cost of ${quoteName(name)} is missing${more}. Give it, or add --default-cost.${strays}`, line);
}

export async function addCosts(
  input: Input,
  table: InputFile | undefined,
  facts: RedFacts,
  options: ReadOptions,
): Promise<Input> {
  const { instance } = input;
  const { defaultCost } = options;
  const read = table && (await readAmounts(table, "cost", input, facts, options));
  if (!read && (defaultCost === undefined || instance.costs)) return input;
  const costs = read ? costsOf(read, instance.reds) : [];
  return { ...input, instance: withCosts(instance, costs, { defaultCost }), ...joinReadings(input, read) };
}
