// Points and parcels as reds.

import { type Adjacency, withWeights } from "@conrbds/core";
import { withinRadius } from "@conrbds/geo";
import { commonSystem, distinctNames, type Places, type Points, readParcels, readPoints } from "@conrbds/geo/internal";
import { columnLabel } from "@conrbds/tables/table";
import { NameSet, type Naming } from "../join/name-set";
import { nounOf, nounsOf } from "../reading/nouns";
import type { FileOptions, Reader, TextFile } from "../reading/reader";
import { type Attribute, AttributeColumns, type Attributes, OF_REDS } from "../values/attributes";
import { warnOfOddValues } from "../values/odd-values";
import { collect } from "../values/values";
import { type Files, hasBenefits } from "./check-files";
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
  const columns = new AttributeColumns(OF_REDS);
  const land = await readParcels(file, columns.claim);
  const { names, nameColumn, parcels, neighbours } = land;
  const attributes = columns.read(land.attributes, names, nameColumn);
  return { instance: withoutBlues(names, neighbours), parcels, reds: nameSetOf(land, "the parcels"), attributes };
}

async function readSites(file: TextFile, wanted: Attribute[]): Promise<[Points<FileOptions>, Attributes]> {
  const columns = new AttributeColumns(wanted);
  const points = await readPoints(file, columns.claim);
  return [points, columns.read(points.attributes, points.names, points.nameColumn)];
}

export async function draftFromPoints(reader: Reader, file: TextFile, files: Files): Promise<Draft> {
  const { input } = reader;
  const [coverRadius, linkRadius] = [input.use("coverRadius"), input.use("linkRadius")];
  if (coverRadius === undefined && (files.demand || !hasBenefits(files, reader.options)))
    throw input.refusal("--points needs to know how far a site reaches.", [{ coverRadius: "" }, "to say"]);
  const [sites, attributes] = await readSites(
    file,
    files.demand || coverRadius === undefined ? OF_REDS : [...OF_REDS, "weight"],
  );
  const demandFile = files.demand && (await reader.open("demand", files.demand));
  const [demand, { weight }] = demandFile ? await readSites(demandFile, ["weight"]) : [sites, attributes];
  const { geographic, first, second, scale, unit } = commonSystem(sites, demand);
  const within = (targets: Float64Array, radius: number, links: boolean): Promise<Adjacency> =>
    withinRadius(first, targets, radius * scale, { geographic, links });
  const warn = (cause: string): void => input.warn(`${cause} Radii are in ${unit}.`);
  const graph = linkRadius === undefined ? null : await within(first, linkRadius, true);
  if (graph?.targets.length === 0 && sites.names.length > 1)
    warn("No two sites are within --link-radius of each other.");
  const nouns = nounsOf(nounOf(file, "name"), nounOf(demandFile ?? file, "name"));
  const coordinates = { geographic, reds: first, blues: coverRadius === undefined ? new Float64Array(0) : second };
  const draft = {
    instance: withoutBlues(sites.names, graph),
    coordinates,
    nouns,
    reds: nameSetOf(sites, "the points"),
    attributes,
  };
  if (coverRadius === undefined) return draft;
  const [cover, blues] = [await within(second, coverRadius, false), nameSetOf(demand, "the points")];
  if (cover.targets.length === 0) warn("No site is within --cover-radius of any demand point.");
  const coversAll = sites.names.length > 2 && cover.targets.length === sites.names.length * demand.names.length;
  if (geographic && coverRadius * scale >= 100 && coversAll) warn("Every site covers every demand point.");
  const weights = weight ? collect(weight, blues, { isComplete: true }) : new Float64Array(demand.names.length).fill(1);
  if (weight) warnOfOddValues(weight, weights);
  return { ...draft, blues, instance: withWeights({ ...draft.instance, blues: demand.names, cover, weights }, []) };
}
