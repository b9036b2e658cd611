import { InputError, quoteName, withWeights } from "@conrbds/core";
import { withinRadius } from "@conrbds/geo";
import { findMixture } from "@conrbds/geo/internal";
import type { InputFile, ReadOptions } from "@conrbds/tables";
import { joinReadings } from "@conrbds/tables/internal";
import { type Draft, withoutBlues } from "../amounts/draft";
import { nounOf, nounsOf } from "../nouns";
import { type Points, readPoints } from "./read-points";

/** Refuses sites and demand in different systems, or gives a warning if they only seem to be. */
function checkOneSystem(sites: Points, demand: Points, { coordinates }: ReadOptions): string[] {
  if (demand.geographic !== sites.geographic) {
    throw new InputError(
      "One file has latitude and longitude, the other x and y. Use one kind, or add --coordinates if they are the same.",
    );
  }
  if (sites.geographic) return [];
  const [own, other] = [sites.crs?.name, demand.crs?.name];
  if (own && other && own !== other && !coordinates) {
    throw new InputError(
      `The sites are in ${quoteName(own)} and the demand in ${quoteName(other)}. Put both in one system, or add --coordinates planar if they are the same.`,
    );
  }
  const both = new Float64Array(sites.positions.length + demand.positions.length);
  both.set(sites.positions);
  both.set(demand.positions, sites.positions.length);
  const isMixed = findMixture(both) && !findMixture(sites.positions) && !findMixture(demand.positions);
  return isMixed ? ["Two systems seem to be mixed: one file has degrees, and the other metres. Put both in one."] : [];
}

export async function readPointInstance(
  points: InputFile,
  demandFile: InputFile | undefined,
  options: ReadOptions,
  hasBenefits: boolean,
): Promise<Draft> {
  const { coverRadius, linkRadius } = options;
  if (coverRadius === undefined && (demandFile || !hasBenefits))
    throw new InputError("--points needs to know how far a site reaches. Add --cover-radius.");
  const sites = await readPoints(points, "points", !demandFile && coverRadius !== undefined, options);
  const demand = demandFile ? await readPoints(demandFile, "demand", true, options) : sites;
  const { geographic, positions } = sites;
  const doubts = demandFile ? checkOneSystem(sites, demand, options) : [];
  const graph =
    linkRadius === undefined ? null : await withinRadius(positions, positions, linkRadius, { geographic, links: true });
  const { sources, warnings } = joinReadings(sites, demandFile && demand, { sources: [], warnings: doubts });
  const unit = geographic ? "Radii are in km." : "Radii are in the unit of x and y.";
  if (graph?.targets.length === 0 && sites.names.length > 1)
    warnings.push(`No two sites are within --link-radius of each other. ${unit}`);
  const [red, blue] = [sites, demand].map((points) => nounOf(points.sources[0].layout, "name"));
  const nouns = nounsOf(red, blue);
  const common = { ...(nouns && { nouns }), facts: sites.facts, sources, warnings };
  if (coverRadius === undefined) {
    const coordinates = { geographic, reds: positions, blues: new Float64Array(0) };
    return { instance: withoutBlues(sites.names, graph), coordinates, ...common };
  }
  const cover = await withinRadius(positions, demand.positions, coverRadius, { geographic, links: false });
  if (cover.targets.length === 0) warnings.push(`No site is within --cover-radius of any demand point. ${unit}`);
  if (
    geographic &&
    coverRadius >= 100 &&
    sites.names.length > 2 &&
    cover.targets.length === sites.names.length * demand.names.length
  )
    warnings.push(`Every site covers every demand point. ${unit}`);
  return {
    instance: withWeights({ reds: sites.names, blues: demand.names, graph, cover, weights: demand.weights }, []),
    coordinates: { geographic, reds: positions, blues: demand.positions },
    ...common,
  };
}
