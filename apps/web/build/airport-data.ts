// The airport example, from vega-datasets.
import Papa from "papaparse";
import { mesh } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { type Row, readPackageFile, vegaRows } from "./example-data.ts";

const DAILY = 366;

function isContiguous(longitude: number, latitude: number): boolean {
  return longitude > -125 && longitude < -66 && latitude > 24 && latitude < 50;
}

function placesOf(name: string): Row[] {
  return vegaRows(name).filter(({ longitude, latitude }) => isContiguous(Number(longitude), Number(latitude)));
}

function pointsFile(rows: Row[], key: string): string {
  const lines = rows.map((row) => [row[key], Number(row.latitude).toFixed(3), Number(row.longitude).toFixed(3)]);
  return Papa.unparse([["name", "latitude", "longitude"], ...lines], { newline: "\n" });
}

function stateBorders(): number[][] {
  const atlas: Topology = JSON.parse(readPackageFile("vega-datasets/data/us-10m.json"));
  return mesh(atlas, atlas.objects.states as GeometryCollection)
    .coordinates.filter(([[longitude, latitude]]) => isContiguous(longitude, latitude))
    .map((line) => line.flat().map((degrees) => Number(degrees.toFixed(2))));
}

export function airportData(): Record<string, unknown> {
  const places = placesOf("airports.csv");
  const known = new Set(places.map(({ iata }) => iata));
  const routes = vegaRows("flights-airport.csv")
    .filter(({ origin, destination, count }) => Number(count) >= DAILY && known.has(origin) && known.has(destination))
    .map(({ origin, destination }) => [origin, destination]);
  const served = new Set(routes.flat());
  const airports = places.filter(({ iata }) => served.has(iata));
  return {
    airports: pointsFile(airports, "iata"),
    cities: airports.map(({ city, state }) => (city === "NA" ? "" : `${city}, ${state}`)),
    routes,
    zipCodes: pointsFile(placesOf("zipcodes.csv"), "zip_code"),
    borders: stateBorders(),
  };
}
