// The reds' costs and their own benefits, from a table or from the file that made them.

import { NameTable, PairList, quoteName, rowOf, withWeights } from "@conrbds/core";
import { type Located, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import type { NameSet } from "../join/name-set";
import type { Reader, TextFile } from "../reading/reader";
import { warnOfOddValues } from "../values/odd-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows, type Values } from "../values/values";
import type { Constraints } from "./constraints";
import type { Draft } from "./draft";

/** Numbers, and the red that each row is about. */
export interface Joined {
  values: Values;
  places: number[];
}

/** The locks in a table join the `constraints`. */
export async function findAmounts(
  reader: Reader,
  what: "cost" | "benefit",
  table: InputFile | undefined,
  { reds, attributes }: Pick<Draft, "reds" | "attributes">,
  constraints: Constraints,
): Promise<Joined | undefined> {
  const own = attributes[what];
  if (!table)
    return (
      own && {
        values: own,
        places: own.names.map((name, row) =>
          own.file.options.scope?.startsWith("cover") ? (reds.find(name) ?? -1) : reds.placeOf(row),
        ),
      }
    );
  const values = await readValueTable(await reader.open(`${what}s`, table), what, reds.knows);
  const places = joinRows(values, reds, { absent: "skip", fate: "left out" });
  constraints.addLocks(values.file, values.locks, (row) => places[row], values.names);
  return { values, places };
}

/**
 * A red that may not be selected needs no cost. It gets the greatest of the others, and is returned among the `uncosted`,
 * for which the lock must stay with the instance.
 */
export function settleCosts(
  input: TextFile,
  given: Joined | undefined,
  { names }: NameSet,
  forbidden: ReadonlySet<number>,
): { costs?: Float64Array; uncosted: number[] } {
  const defaultCost = input.use("defaultCost");
  if (!given)
    return {
      costs: defaultCost === undefined ? undefined : new Float64Array(names.length).fill(defaultCost),
      uncosted: [],
    };
  const { values, places } = given;
  const costs = collect(values, places, names, { excused: forbidden });
  const lacking = [...names.keys()].filter((red) => Number.isNaN(costs[red]));
  const needed = lacking.filter((red) => !forbidden.has(red));
  if (needed.length > 0 && defaultCost === undefined) {
    const [first, ...others] = needed.map((red) => names[red]);
    const more = others.length > 0 ? `, as is that of ${others.length} more (${someOf(others)})` : "";
    const strays = values.names.filter((_name, row) => places[row] < 0);
    const hint = strays.length > 0 ? ` The input has nothing named ${someOf(strays)}.` : "";
    const cause = `The cost of ${quoteName(first)} is missing${more}.${hint}`;
    throw values.file.error(cause, values.lines[places.indexOf(needed[0])], [
      { defaultCost: "" },
      "to give all such one cost",
    ]);
  }
  const filler = defaultCost ?? costs.reduce((most, cost) => Math.max(most, cost || 0), 0);
  for (const red of lacking) costs[red] = filler;
  const listed = `${lacking.length} of the ${names.length} (${someOf(lacking.map((red) => names[red]))})`;
  if (lacking.length > 0)
    values.file.note(
      `no cost for ${listed}, which ${defaultCost === undefined ? "may not be selected" : `get ${filler}`}`,
    );
  return { costs, uncosted: defaultCost === undefined ? lacking : [] };
}

function settleBenefits(
  { values, places }: Joined,
  names: readonly string[],
  forbidden: ReadonlySet<number>,
): Float64Array {
  const benefits = collect(values, places, names, { excused: forbidden });
  warnOfOddValues(values, benefits);
  // A table that lists only the reds with a benefit is usual. A blank cell is not.
  const blank = places
    .filter((red) => red >= 0 && Number.isNaN(benefits[red]) && !forbidden.has(red))
    .map((red) => names[red]);
  if (blank.length > 0)
    values.file.warn(`It gives no benefit for ${blank.length} of the ${names.length} (${someOf(blank)}), which get 0.`);
  return benefits.map((benefit) => benefit || 0);
}

/** Each red with a benefit gets a blue that it alone covers. Beside other blues, that has a name which none of them has. */
export function withBenefits(located: Located, given: Joined | undefined, forbidden: ReadonlySet<number>): Located {
  const { instance, coordinates, nouns } = located;
  const { reds, blues } = instance;
  const isAlone = blues.length === 0;
  const benefits = given ? settleBenefits(given, reds, forbidden) : new Float64Array(reds.length).fill(1);
  const owners = [...reds.keys()].filter((red) => isAlone || benefits[red] > 0);
  const names = new NameTable(blues);
  const pairs = new PairList();
  for (let red = 0; red < reds.length; red++) for (const blue of rowOf(instance.cover, red)) pairs.add(red, blue);
  for (const red of owners) {
    let name = isAlone ? reds[red] : `${reds[red]} (benefit)`;
    while (names.find(name) !== undefined) name += "'";
    pairs.add(red, names.add(name));
  }
  const weights = Float64Array.from([...instance.weights, ...owners.map((red) => benefits[red])]);
  const places = coordinates && owners.flatMap((red) => [...coordinates.reds.subarray(2 * red, 2 * red + 2)]);
  const [blue, ofBlues] = isAlone && nouns ? [nouns.red, nouns.reds] : [PLAIN_NOUNS.blue, PLAIN_NOUNS.blues];
  return {
    ...located,
    instance: withWeights(
      { ...instance, blues: isAlone ? reds : names.names, cover: pairs.toRows(reds.length), weights },
      [],
    ),
    ...(places && { coordinates: { ...coordinates, blues: Float64Array.from([...coordinates.blues, ...places]) } }),
    ...(nouns && { nouns: { ...nouns, blue, blues: ofBlues } }),
  };
}
