import {
  type Coordinates,
  type Instance,
  InstanceBuilder,
  type Located,
  type Locks,
  type Parcels,
  quoteName,
  rowOf,
  withCosts,
} from "@conrbds/core";
import { checkInstance, counted, polygonsOf, someOf } from "@conrbds/core/internal";
import { entriesIn, isObject, type JsonObject, listIn, nameIn, numberIn } from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";
import { checkStored } from "./versions";

const FORMAT = "conrbds-instance";
const FIELDS =
  "$schema format version description reds blues edges cover weights coordinates costs locks parcels".split(" ");

function readCoordinates(stored: unknown, instance: Instance, file: TextFile): Coordinates {
  if (!isObject(stored)) throw file.error('"coordinates" is not an object. Leave it out.');
  const side = (key: "reds" | "blues"): Float64Array => {
    const numbers = listIn(stored[key], `"coordinates.${key}"`, file);
    if (numbers.length === 2 * instance[key].length)
      return Float64Array.from(numbers, (x) => numberIn(x, "A coordinate", file));
    throw file.error(`"coordinates.${key}" has the wrong length. Give x and y for each of the ${key}.`);
  };
  return { geographic: stored.geographic === true, reds: side("reds"), blues: side("blues") };
}

function readCosts(stored: unknown, { reds }: Instance, file: TextFile): Map<string, number> {
  const entries = entriesIn(stored, '"costs"', file);
  const costs = new Map(entries.map(([red, value]) => [red, numberIn(value, `The cost of ${quoteName(red)}`, file)]));
  const lacking = reds.filter((red) => !((costs.get(red) ?? -1) >= 0));
  if (lacking.length > 0) throw file.error(`"costs" needs a number, 0 or more, for ${someOf(lacking)}. Give each one.`);
  return costs;
}

function readLocks(stored: unknown, file: TextFile): Locks {
  const { required = [], forbidden = [], ...others }: JsonObject = isObject(stored) ? stored : { stored };
  if (Object.keys(others).length > 0) throw file.error('"locks" holds "required" and "forbidden". Give only those.');
  const names = (list: unknown): string[] =>
    listIn(list, "A list of locks", file).map((name) => nameIn(name, "A lock", file));
  return { required: names(required), forbidden: names(forbidden) };
}

function readParcels(stored: unknown, { reds }: Instance, file: TextFile): Parcels {
  const { geographic, crs, features }: JsonObject = isObject(stored) ? stored : {};
  if (!Array.isArray(features) || features.length > reds.length || !features.every(isObject))
    throw file.error('"parcels.features" does not fit the reds. Give a feature for each.');
  for (const { geometry } of features) polygonsOf(geometry, "A parcel", { file: file.name });
  return { geographic: geographic === true, ...(isObject(crs) && { crs }), features: features as Parcels["features"] };
}

function parseInstance(json: unknown, file: TextFile): Located {
  if (!isObject(json)) throw file.error("This is not a JSON instance. Give it with --graph, --cover or --points.");
  checkStored(json, FORMAT, file);
  if (json.format !== FORMAT && (typeof json.cover !== "object" || "nodes" in json))
    throw file.error('This is not an instance: it has no "cover". Give a graph with --graph and a cover with --cover.');
  // A misspelt "edges" would otherwise drop the connectivity constraint without a word.
  const unknown = Object.keys(json).find((key) => !FIELDS.includes(key));
  if (unknown !== undefined) {
    throw file.error(`An instance has no field ${quoteName(unknown)}. Use only ${FIELDS.slice(1).join(", ")}.`);
  }
  const builder = new InstanceBuilder();
  for (const side of ["reds", "blues"] as const) {
    for (const name of listIn(json[side] ?? [], `"${side}"`, file))
      builder[side].add(nameIn(name, `One of the ${side}`, file));
  }
  for (const edge of listIn(json.edges ?? [], '"edges"', file)) {
    const ends = listIn(edge, "An edge", file);
    if (ends.length !== 2) throw file.error(`An edge has ${ends.length} ends. Write it as [a, b].`);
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
    if (weight < 0) throw file.error(`${what} is ${weight}. Give 0 or more.`);
    builder.setWeight(blue, weight);
  }
  const instance = builder.build({ connectivity: Array.isArray(json.edges) });
  const { costs, coordinates, locks, parcels } = json;
  return {
    instance: costs === undefined || costs === null ? instance : withCosts(instance, readCosts(costs, instance, file)),
    ...(coordinates ? { coordinates: readCoordinates(coordinates, instance, file) } : {}),
    ...(locks ? { locks: readLocks(locks, file) } : {}),
    ...(parcels ? { parcels: readParcels(parcels, instance, file) } : {}),
  };
}

export function readStoredInstance(file: TextFile): Located {
  const located = parseInstance(file.json(), file);
  const { reds, blues, graph, costs } = located.instance;
  const edges = graph ? counted(graph.targets.length / 2, "edge") : "no connectivity";
  file.describe(
    "instance",
    `${counted(reds.length, "red")}${costs ? " with costs" : ""}, ${counted(blues.length, "blue")}, ${edges}`,
  );
  return located;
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
  const priced = costs ? reds.map((name, red) => `${name}: ${costs[red]}`) : [];
  if (costs) fields.push(`"costs": ${block("{", priced, "}")}`);
  if (locks) fields.push(`"locks": ${JSON.stringify(locks)}`);
  if (parcels) fields.push(`"parcels": ${JSON.stringify(parcels)}`);
  if (coordinates) {
    const plain = { geographic: coordinates.geographic, reds: [...coordinates.reds], blues: [...coordinates.blues] };
    fields.push(`"coordinates": ${JSON.stringify(plain)}`);
  }
  return `{\n  ${fields.join(",\n  ")}\n}\n`;
}
