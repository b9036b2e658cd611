// Points and parcels as reds.

import { withWeights } from "@conrbds/core";
import { withinRadius } from "@conrbds/geo";
import { commonSystem, distinctNames, type Places, type Points, readParcels, readPoints } from "@conrbds/geo/internal";
import type { InputFile } from "@conrbds/tables/file";
import { columnLabel } from "@conrbds/tables/table";
import { NameSet, type Naming } from "../join/name-set";
import { nounOf, nounsOf } from "../reading/nouns";
import type { FileOptions, Reader, TextFile } from "../reading/reader";
import { type Amount, AttributeColumns, type Attributes } from "../values/attributes";
import { warnOfOddValues } from "../values/odd-values";
import { collect, type Values } from "../values/values";
import { type Draft, withoutBlues } from "./draft";

/** Any column that tells most places apart may be what another file calls them by. */
function nameSetOf({ names, nameColumn, attributes: { table, cells } }: Places<FileOptions>, title: string): NameSet {
  const { file, header = [] } = table;
  const isParcels = file.options.scope === "parcels";
  const namingOf = (column: number, list: string[]): Naming => ({
    names: list,
    heading: header[column],
    settings: isParcels ? { idColumn: columnLabel(table, column) } : undefined,
  });
  const findOthers = (): Naming[] => {
    const unused = file.options.idColumn ? [] : (file.layout?.columns ?? []).filter(({ role }) => role === "unused");
    return unused.flatMap(({ number }) => {
      const own = cells.map((row) => row[number - 1] ?? "");
      const mayName = !own.some((cell) => /^-?\d+\.\d+$/.test(cell)) && 2 * new Set(own).size > own.length;
      return mayName ? namingOf(number - 1, distinctNames(own.map((name, i) => name || `(${i + 1})`)).names) : [];
    });
  };
  const numbers = { ...namingOf(0, names), heading: undefined, areInvented: true };
  return new NameSet(nameColumn === undefined ? numbers : namingOf(nameColumn, names), title, findOthers);
}

export async function draftFromParcels(file: TextFile): Promise<Draft> {
  const columns = new AttributeColumns(["cost", "benefit", "locks"]);
  const land = await readParcels(file, columns.claim);
  const { names, nameColumn, parcels, neighbours } = land;
  const attributes = columns.read(land.attributes, names, nameColumn);
  return { instance: withoutBlues(names, neighbours), parcels, reds: nameSetOf(land, "the parcels"), attributes };
}

async function readSites(file: TextFile, wanted: (Amount | "locks")[]): Promise<[Points<FileOptions>, Attributes]> {
  const columns = new AttributeColumns(wanted);
  const points = await readPoints(file, columns.claim);
  return [points, columns.read(points.attributes, points.names, points.nameColumn)];
}

function weightsOf({ names }: Points<FileOptions>, values: Values | undefined): Float64Array {
  if (!values) return new Float64Array(names.length).fill(1);
  const weights = collect(values, [...names.keys()], names, { isComplete: true });
  warnOfOddValues(values, weights);
  if (weights.every((weight) => weight === 0))
    values.file.warn("Every point weighs 0.", [{ demandWeight: "none" }, "to count points"]);
  return weights;
}

export async function draftFromPoints(
  reader: Reader,
  file: TextFile,
  demandFile: InputFile | undefined,
  needsCover: boolean,
): Promise<Draft> {
  const { input } = reader;
  const [coverRadius, linkRadius] = [input.use("coverRadius"), input.use("linkRadius")];
  if (coverRadius === undefined && (demandFile || needsCover))
    throw input.error("--points needs to know how far a site reaches.", undefined, [{ coverRadius: "" }, "to say"]);
  const isDemand = !demandFile && coverRadius !== undefined;
  const [sites, attributes] = await readSites(
    file,
    isDemand ? ["cost", "benefit", "locks", "weight"] : ["cost", "benefit", "locks"],
  );
  const [demand, { weight }] = demandFile
    ? await readSites(await reader.open("demand", demandFile), ["weight"])
    : [sites, attributes];
  const { geographic, first, second, scale, unit } = commonSystem(sites, demand);
  const warn = (cause: string): void => input.warn(`${cause} Radii are in ${unit}.`);
  const graph =
    linkRadius === undefined ? null : await withinRadius(first, first, linkRadius * scale, { geographic, links: true });
  if (graph?.targets.length === 0 && sites.names.length > 1)
    warn("No two sites are within --link-radius of each other.");
  const nouns = nounsOf(nounOf(file, "name"), nounOf(demand.attributes.table.file, "name"));
  const common = { nouns, reds: nameSetOf(sites, "the points"), attributes };
  if (coverRadius === undefined)
    return {
      instance: withoutBlues(sites.names, graph),
      coordinates: { geographic, reds: first, blues: new Float64Array(0) },
      ...common,
    };
  const cover = await withinRadius(first, second, coverRadius * scale, { geographic, links: false });
  if (cover.targets.length === 0) warn("No site is within --cover-radius of any demand point.");
  const coversAll = sites.names.length > 2 && cover.targets.length === sites.names.length * demand.names.length;
  if (geographic && coverRadius * scale >= 100 && coversAll) warn("Every site covers every demand point.");
  const instance = withWeights(
    { reds: sites.names, blues: demand.names, graph, cover, weights: weightsOf(demand, weight) },
    [],
  );
  return {
    instance,
    coordinates: { geographic, reds: first, blues: second },
    blues: nameSetOf(demand, "the points"),
    ...common,
  };
}
