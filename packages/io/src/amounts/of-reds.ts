// Gives the reds their costs and their own benefits, from a table or from the files that made them.

import {
  InputError,
  type Instance,
  NameTable,
  PairList,
  quoteName,
  rowOf,
  withCosts,
  withWeights,
} from "@conrbds/core";
import { counted, type Nouns, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { Input, InputFile, Reading, ReadOptions } from "@conrbds/tables";
import { chosenHeading, headedAs, headingKey, joinReadings, openFile } from "@conrbds/tables/internal";
import { checkNotNegative, distinctValues, type Entry, type RedAmount } from "./entries";
import type { Given, RedFacts } from "./facts";
import { entriesOf } from "./read-table";
import { unusedWarning } from "./red-columns";

type Finder = (name: string) => string | undefined;

interface Reds extends Pick<RedFacts, "vertices"> {
  reds: readonly string[];
  nouns?: Nouns;
}

interface Amounts extends Given {
  /** The names in a table that are no reds. */
  unknown?: string[];
  reading?: Reading;
}

function finderOf(names: readonly string[], reds: readonly string[]): Finder {
  const table = new NameTable(names);
  return (name) => reds[table.find(name) ?? -1];
}

/** A table may call the reds as the instance does, or as the graph's file did, but all in one way. */
async function readAmounts(input: InputFile, amount: RedAmount, of: Reds, options: ReadOptions): Promise<Amounts> {
  const { reds, vertices, nouns = PLAIN_NOUNS } = of;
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
  const [other] = rows.find(([name]) => find(name) !== undefined && find(name) !== name) ?? [];
  // Two kinds of numbers may fit almost equally well.
  const isInDoubt = rows.some(([name]) => (finders[0](name) ?? find(name)) !== find(name));
  if (best > 0 && other !== undefined) {
    const taken = `${quoteName(other)} stands for ${quoteName(find(other) as string)}, and so on`;
    if (isInDoubt)
      file.warn(`Its names fit in two ways. As read, ${taken}. If not, correct the names that are no ${nouns.reds}.`);
    else file.note(taken);
  }
  if (unknown.length > 0)
    file.warn(
      `Left out, as the input has no such ${nouns.red}: ${counted(unknown.length, "name")} (${someOf(unknown)}).`,
    );
  const entries = rows.flatMap(([name, value, line]): Entry[] => {
    const red = find(name);
    return red === undefined ? [] : [[red, value, line]];
  });
  const found = counted(new Set(entries.map(([red]) => red)).size, nouns.red, nouns.reds);
  return { file, entries, unknown, reading: file.report(`${amount}s`, `${amount}s`, found) };
}

async function findAmounts(
  { instance: { reds }, nouns }: Input,
  amount: RedAmount,
  table: InputFile | undefined,
  facts: RedFacts,
  options: ReadOptions,
): Promise<Amounts | undefined> {
  if (table) return readAmounts(table, amount, { reds, nouns, vertices: facts.vertices }, options);
  if (facts[amount] || chosenHeading(options, amount) === undefined) return facts[amount];
  throw new InputError(
    `--${amount}-column is for points, parcels or the attributes of a graph's nodes, and this input has none. Give a table with --${amount}s.`,
  );
}

/** The amount of each red, or `fallback`; without that, a red that has none is refused. */
function settle(
  given: Amounts,
  amount: RedAmount,
  reds: readonly string[],
  fallback?: number,
): Reading & { values: Map<string, number> } {
  const { file, entries, unknown = [], reading } = given;
  checkNotNegative(file, amount, entries);
  const found = distinctValues(file, amount, entries);
  const lacking = reds.filter((red) => !found.has(red));
  const { sources, warnings } = joinReadings(reading);
  if (lacking.length > 0 && fallback === undefined) {
    const blank = new Set(lacking);
    const [name, , line] = entries.find(([red]) => blank.has(red)) ?? [lacking[0]];
    const others = lacking.filter((red) => red !== name);
    const more = others.length > 0 ? `, as is that of ${others.length} more (${someOf(others)})` : "";
    const strays = unknown.length > 0 ? ` The input has nothing named ${someOf(unknown)}.` : "";
    throw file.error(
      `The cost of ${quoteName(name)} is missing${more}. Give it, or add --default-cost.${strays}`,
      line,
    );
  }
  const filled = `no ${amount} for ${lacking.length} of the ${reds.length} (${someOf(lacking)}), which get ${fallback}`;
  // A table that lists only the reds with a benefit is usual, and a default cost was asked for.
  const isExpected = amount === "cost" || (reading && !entries.some(([, value]) => Number.isNaN(value)));
  if (lacking.length > 0 && !isExpected) warnings.push(`${file.name}: It gives ${filled}.`);
  else if (lacking.length > 0 && reading) sources[0].summary += `; ${filled}`;
  return { values: new Map(reds.map((red) => [red, found.get(red) ?? (fallback as number)])), sources, warnings };
}

/** The cost of each of some names, from a table. */
export async function readCosts(
  table: InputFile,
  reds: readonly string[],
  options: ReadOptions,
): Promise<Reading & { values: Map<string, number> }> {
  return settle(await readAmounts(table, "cost", { reds }, options), "cost", reds, options.defaultCost);
}

/** Tables that were read for something else, and have a column of costs. */
function findUnusedCosts({ sources }: Reading): string[] {
  return sources.flatMap(({ role, file, layout }) => {
    const columns = role === "cover" || role === "weights" || role === "benefits" ? (layout?.columns ?? []) : [];
    const unused = columns.filter((column) => column.role === "unused" && column.cells.some((cell) => /\d/.test(cell)));
    const [first] = headedAs(
      "cost",
      unused.map(({ heading = "" }) => headingKey(heading)),
    );
    if (first === undefined) return [];
    return `${file}: ${unusedWarning("cost", quoteName(unused[first].heading as string), "--costs with this file")}`;
  });
}

export async function addCosts(
  input: Input,
  table: InputFile | undefined,
  facts: RedFacts,
  options: ReadOptions,
): Promise<Input> {
  const { instance } = input;
  const { defaultCost, costColumn } = options;
  const given = await findAmounts(input, "cost", table, facts, options);
  if (given) {
    const costs = settle(given, "cost", instance.reds, defaultCost);
    return { ...input, instance: withCosts(instance, costs.values), ...joinReadings(input, costs) };
  }
  if (instance.costs) return input;
  const doubts = costColumn === "none" ? [] : findUnusedCosts(input);
  if (doubts.length === 0 && defaultCost === undefined && (costColumn ?? (input.parcels && "auto")) === "auto")
    doubts.push("No costs were found, so each is 1. Add --costs, or --cost-column with a column's name or none.");
  return {
    ...input,
    instance: defaultCost === undefined ? instance : withCosts(instance, [], { defaultCost }),
    warnings: input.warnings.concat(doubts),
  };
}

/** Each of `owners` gets a blue that it alone covers. Beside other blues, that has a name which none of them has. */
function withOwnBlues(instance: Instance, owners: number[], benefits: number[]): Instance {
  const { reds, blues } = instance;
  const names = new NameTable(blues);
  const pairs = new PairList();
  for (let red = 0; red < reds.length; red++) for (const blue of rowOf(instance.cover, red)) pairs.add(red, blue);
  for (const red of owners) {
    let name = blues.length === 0 ? reds[red] : `${reds[red]} (benefit)`;
    while (names.find(name) !== undefined) name += "'";
    pairs.add(red, names.add(name));
  }
  const weights = Float64Array.from([...instance.weights, ...owners.map((red) => benefits[red])]);
  const cover = pairs.toRows(reds.length);
  return withWeights({ ...instance, blues: blues.length === 0 ? reds : names.names, cover, weights }, []);
}

/** If benefits `areNeeded` and none is found, each red is worth 1. */
export async function addBenefits(
  input: Input,
  table: InputFile | undefined,
  facts: RedFacts,
  options: ReadOptions,
  areNeeded: boolean,
): Promise<Input> {
  const { instance, coordinates, nouns } = input;
  const isAlone = instance.blues.length === 0;
  const given = await findAmounts(input, "benefit", table, facts, options);
  if (!given && !areNeeded) return input;
  const read = given && settle(given, "benefit", instance.reds, 0);
  const benefits = read ? [...read.values.values()] : instance.reds.map(() => 1);
  const owners = benefits.flatMap((benefit, red) => (isAlone || benefit > 0 ? red : []));
  const { sources, warnings } = joinReadings(input, read);
  if (!read && options.benefitColumn !== "none")
    warnings.push("No benefit was found, so each is worth 1. Add --benefit-column with a column's name, or none.");
  const places = coordinates && owners.flatMap((red) => [...coordinates.reds.subarray(2 * red, 2 * red + 2)]);
  const [blue, blues] = isAlone && nouns ? [nouns.red, nouns.reds] : [PLAIN_NOUNS.blue, PLAIN_NOUNS.blues];
  return {
    ...input,
    instance: withOwnBlues(instance, owners, benefits),
    ...(places && { coordinates: { ...coordinates, blues: Float64Array.from([...coordinates.blues, ...places]) } }),
    ...(nouns && { nouns: { ...nouns, blue, blues } }),
    sources,
    warnings,
  };
}
