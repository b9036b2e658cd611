import { InputError, type Instance, InstanceBuilder, quoteName, rowOf, withCosts } from "@conrbds/core";
import {
  type Coordinates,
  checkInstance,
  type Located,
  type Locks,
  type Parcels,
  polygonsOf,
} from "@conrbds/core/internal";
import { entriesIn, isObject, type JsonObject, listIn, nameIn, numberIn } from "@conrbds/tables/file";
import { checkStored } from "./versions";

const FORMAT = "conrbds-instance";
const FIELDS = [
  "$schema",
  "format",
  "version",
  "description",
  "reds",
  "blues",
  "edges",
  "cover",
  "weights",
  "coordinates",
  "costs",
  "locks",
  "parcels",
];

function readCoordinates(stored: unknown, instance: Instance, file: string): Coordinates {
  if (!isObject(stored)) throw new InputError('"coordinates" is not an object. Leave it out.', { file });
  const side = (key: "reds" | "blues"): Float64Array => {
    const numbers = listIn(stored[key], `"coordinates.${key}"`, file);
    if (numbers.length === 2 * instance[key].length)
      return Float64Array.from(numbers, (x) => numberIn(x, "A coordinate", file));
    throw new InputError(`"coordinates.${key}" has the wrong length. Give x and y for each of the ${key}.`, { file });
  };
  return { geographic: stored.geographic === true, reds: side("reds"), blues: side("blues") };
}

function readCosts(stored: unknown, instance: Instance, file: string): Instance {
  const costs = entriesIn(stored, '"costs"', file).map(([red, value]): [string, number] => [
    red,
    numberIn(value, `The cost of ${quoteName(red)}`, file),
  ]);
  try {
    return withCosts(instance, costs);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.message.replace(", or set defaultCost", ""), { file })
      : error;
  }
}

function readLocks(stored: unknown, file: string): Locks {
  const { required = [], forbidden = [], ...others }: JsonObject = isObject(stored) ? stored : { stored };
  if (Object.keys(others).length > 0)
    throw new InputError('"locks" holds "required" and "forbidden". Give only those.', { file });
  const names = (list: unknown): string[] =>
    listIn(list, "A list of locks", file).map((name) => nameIn(name, "A lock", file));
  return { required: names(required), forbidden: names(forbidden) };
}

function readParcels(stored: unknown, { reds }: Instance, file: string): Parcels {
  const { geographic, crs, features }: JsonObject = isObject(stored) ? stored : {};
  if (!Array.isArray(features) || features.length > reds.length || !features.every(isObject))
    throw new InputError('"parcels.features" does not fit the reds. Give a feature for each.', { file });
  for (const { geometry } of features) polygonsOf(geometry, "A parcel", { file });
  return { geographic: geographic === true, ...(isObject(crs) && { crs }), features: features as Parcels["features"] };
}

function isStoredInstance(json: unknown): json is JsonObject {
  return (
    isObject(json) &&
    (json.format === FORMAT || ("cover" in json && typeof json.cover === "object" && !("nodes" in json)))
  );
}

export function parseInstance(json: unknown, file: string): Located {
  if (isObject(json) && "format" in json) checkStored(json, FORMAT, file);
  if (!isStoredInstance(json)) {
    throw new InputError(
      'This is not an instance: it has no "cover". Give a graph with --graph and a cover with --cover.',
      { file },
    );
  }
  checkStored(json, FORMAT, file);
  // A misspelt "edges" would otherwise drop the connectivity constraint without a word.
  const unknown = Object.keys(json).find((key) => !FIELDS.includes(key));
  if (unknown !== undefined) {
    throw new InputError(`An instance has no field ${quoteName(unknown)}. Use only ${FIELDS.slice(1).join(", ")}.`, {
      file,
    });
  }
  const builder = new InstanceBuilder();
  for (const side of ["reds", "blues"] as const) {
    for (const name of listIn(json[side] ?? [], `"${side}"`, file))
      builder[side].add(nameIn(name, `One of the ${side}`, file));
  }
  for (const edge of listIn(json.edges ?? [], '"edges"', file)) {
    const ends = listIn(edge, "An edge", file);
    if (ends.length !== 2) throw new InputError(`An edge has ${ends.length} ends. Write it as [a, b].`, { file });
    builder.addEdge(nameIn(ends[0], "The end of an edge", file), nameIn(ends[1], "The end of an edge", file));
  }
  for (const [name, blues] of entriesIn(json.cover, '"cover"', file)) {
    const red = builder.reds.add(name);
    for (const blue of Array.isArray(blues) ? blues : [blues]) {
      builder.incidences.add(red, builder.blues.add(nameIn(blue, "A covered blue", file)));
    }
  }
  for (const [blue, value] of entriesIn(json.weights ?? {}, '"weights"', file)) {
    const what = `The weight of ${quoteName(blue)}`;
    const weight = numberIn(value, what, file);
    if (weight < 0) throw new InputError(`${what} is ${weight}. Give 0 or more.`, { file });
    builder.setWeight(blue, weight);
  }
  const instance = builder.build({ connectivity: Array.isArray(json.edges) });
  const { costs, coordinates, locks, parcels } = json;
  return {
    instance: costs === undefined || costs === null ? instance : readCosts(costs, instance, file),
    ...(coordinates ? { coordinates: readCoordinates(coordinates, instance, file) } : {}),
    ...(locks ? { locks: readLocks(locks, file) } : {}),
    ...(parcels ? { parcels: readParcels(parcels, instance, file) } : {}),
  };
}

function block(open: string, lines: string[], close: string): string {
  return lines.length === 0 ? open + close : `${open}\n    ${lines.join(",\n    ")}\n  ${close}`;
}

/** The stored form of an instance. Reading it gives the same instance, in the same order. */
export function writeInstance(input: Located): string {
  checkInstance(input?.instance);
  const { instance, coordinates, locks, parcels } = input;
  const { graph, cover, weights, costs } = instance;
  const reds = instance.reds.map((name) => JSON.stringify(name));
  const blues = instance.blues.map((name) => JSON.stringify(name));
  const edges: string[] = [];
  const sets: string[] = [];
  reds.forEach((name, red) => {
    if (graph) for (const other of rowOf(graph, red)) if (other > red) edges.push(`[${name}, ${reds[other]}]`);
    const members = Array.from(rowOf(cover, red), (blue) => blues[blue]);
    if (members.length > 0) sets.push(`${name}: [${members.join(", ")}]`);
  });
  const weighted = blues.flatMap((name, blue) => (weights[blue] === 1 ? [] : `${name}: ${weights[blue]}`));
  const fields = [
    `"format": "${FORMAT}"`,
    `"version": ${costs || locks || parcels ? 2 : 1}`,
    `"reds": [${reds.join(", ")}]`,
    `"blues": [${blues.join(", ")}]`,
    `"edges": ${graph ? block("[", edges, "]") : null}`,
    `"cover": ${block("{", sets, "}")}`,
    `"weights": ${block("{", weighted, "}")}`,
  ];
  if (costs)
    fields.push(
      `"costs": ${block(
        "{",
        reds.map((name, red) => `${name}: ${costs[red]}`),
        "}",
      )}`,
    );
  if (locks) fields.push(`"locks": ${JSON.stringify(locks)}`);
  if (parcels) fields.push(`"parcels": ${JSON.stringify(parcels)}`);
  if (coordinates) {
    const plain = { geographic: coordinates.geographic, reds: [...coordinates.reds], blues: [...coordinates.blues] };
    fields.push(`"coordinates": ${JSON.stringify(plain)}`);
  }
  return `{\n  ${fields.join(",\n  ")}\n}\n`;
}
