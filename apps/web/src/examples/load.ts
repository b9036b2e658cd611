import { type Instance, PairList } from "@conrbds/core";
import { type InputFile, type InputFilesWithCovers, type ReadOptions, readInput } from "@conrbds/io";
import { mapParcels, statisticsOf } from "@conrbds/report";
import karate from "../../../../examples/karate.tsv?raw";
import sites from "../../../../examples/sensor-field/sites.csv?raw";
import targets from "../../../../examples/sensor-field/targets.csv?raw";
import mutations from "../../../../examples/synthetic-cohort/mutations.tsv?raw";
import network from "../../../../examples/synthetic-cohort/network.tsv?raw";
import type { Data } from "../model/dataset";
import type { Example } from "./catalogue";

/** In these units the outlines stay smooth at the closest zoom. */
const MAP_SIZE = 2000;

function coversOnlyItself({ reds, blues, cover: { offsets, targets } }: Instance): boolean {
  return targets.length === reds.length && reds.every((name, i) => offsets[i] === i && blues[targets[i]] === name);
}

export async function readData(files: InputFilesWithCovers, options: ReadOptions = {}): Promise<Data> {
  const input = await readInput(files, options);
  const parcelMap = input.parcels && mapParcels(input.parcels, MAP_SIZE, MAP_SIZE);
  return {
    ...input,
    statistics: statisticsOf(input.instance),
    coverRadius: options.coverRadius,
    parcelMap,
    hasOnlyBenefits: coversOnlyItself(input.instance),
  };
}

const file = (name: string, data: string): InputFile => ({ name, data });

async function loadAirports(): Promise<Data> {
  const { airports, cities, routes, zipCodes, borders } = await import("virtual:airport-data");
  const data = await readData(
    { points: file("airports.csv", airports), demand: file("zip-codes.csv", zipCodes) },
    { coverRadius: 250 },
  );
  const { reds } = data.instance;
  const edges = new PairList();
  for (const [from, to] of routes) edges.add(reds.indexOf(from), reds.indexOf(to));
  const instance = { ...data.instance, graph: edges.toGraph(reds.length) };
  return { ...data, instance, statistics: statisticsOf(instance), captions: cities, borders };
}

async function loadCounties(): Promise<Data> {
  const { counties } = await import("virtual:county-data");
  return readData({ parcels: file("counties.geojson", counties) }, { costColumn: "area", benefitColumn: "habitat" });
}

export const loadExample: Record<Example["id"], () => Promise<Data>> = {
  airports: loadAirports,
  counties: loadCounties,
  cohort: () => readData({ graph: file("network.tsv", network), cover: file("mutations.tsv", mutations) }),
  sensors: () =>
    readData(
      { points: file("sites.csv", sites), demand: file("targets.csv", targets) },
      { coverRadius: 15, linkRadius: 22 },
    ),
  karate: () => readData({ graph: file("karate.tsv", karate) }, { problem: "dominating-set" }),
};
