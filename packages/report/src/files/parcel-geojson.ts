import type { Located, Parcels } from "@conrbds/core";
import { coverageOf, type MarkedSelection } from "./marked-selection";

/** The features as they were read, with more properties. Where one of the user's says otherwise, ours gets a prefix. */
export function writeParcels({ instance }: Located, { features, crs }: Parcels, selection?: MarkedSelection): string {
  const { reds, costs } = instance;
  const members = selection?.members;
  const marks: Record<string, ((red: number) => unknown) | undefined> = {
    name: (red) => reds[red],
    selected: members && ((red) => members.has(red)),
    connector: members && ((red) => members.get(red)?.connector ?? false),
    adds: members && ((red) => members.get(red)?.adds ?? 0),
    cost: costs && ((red) => costs[red]),
    coverage: (red) => coverageOf(instance, red),
  };
  const added = Object.entries(marks).flatMap(([key, of]) => {
    if (!of) return [];
    // One with the prefix is from an earlier run, and is replaced.
    const clashes = features.some(
      ({ properties }, red) =>
        properties?.[`conrbds_${key}`] !== undefined ||
        (properties?.[key] !== undefined && properties[key] !== of(red)),
    );
    return [{ key: clashes ? `conrbds_${key}` : key, of }];
  });
  const marked = features.map((feature, red) => {
    const ours = Object.fromEntries(added.map(({ key, of }) => [key, of(red)]));
    return JSON.stringify({ ...feature, properties: { ...feature.properties, ...ours } });
  });
  // A red that only the cover names has no shape, but may well be selected.
  for (let red = features.length; red < reds.length; red++) {
    const properties = Object.fromEntries(added.map(({ key, of }) => [key, of(red)]));
    if (members?.has(red)) marked.push(JSON.stringify({ type: "Feature", geometry: null, properties }));
  }
  return `{"type":"FeatureCollection",${crs ? `"crs":${JSON.stringify(crs)},` : ""}"features":[\n${marked.join(",\n")}\n]}\n`;
}
