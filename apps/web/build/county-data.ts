// The county example: outlines from us-atlas, and the USGS's share of habitat in each from vega-datasets.
import { geoArea } from "d3-geo";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { readPackageFile, vegaRows } from "./example-data.ts";

/** The FIPS codes of its counties start with this. */
const OREGON = "41";
const SPECIES = "American Bullfrog";
const EARTH_RADIUS_KM = 6371.0088;

export function countyData(): { counties: string } {
  const atlas: Topology = JSON.parse(readPackageFile("us-atlas/counties-10m.json"));
  const shares = new Map(
    vegaRows("species.csv")
      .filter((row) => row.common_name === SPECIES)
      .map((row) => [Number(row.county_id), Number(row.habitat_yearround_pct)]),
  );
  const features = feature(atlas, atlas.objects.counties as GeometryCollection<{ name: string }>)
    .features.filter(({ id }) => String(id).startsWith(OREGON))
    .map(({ type, id, geometry, properties: { name } }) => {
      const share = shares.get(Number(id));
      if (share === undefined) throw new Error(`vega-datasets has no habitat for ${name} County.`);
      const area = geoArea(geometry) * EARTH_RADIUS_KM ** 2;
      return { type, geometry, properties: { name, area: Math.round(area), habitat: Math.round(area * share) } };
    });
  const rounded = (_key: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toFixed(4)) : value;
  return { counties: JSON.stringify({ type: "FeatureCollection", features }, rounded) };
}
