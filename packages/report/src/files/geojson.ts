import { type Coordinates, countCovers, type Instance } from "@conrbds/core";
import { coverageOf, type MarkedSelection } from "./marked-selection";

function feature(type: string, coordinates: unknown, properties: object): string {
  return JSON.stringify({ type: "Feature", geometry: { type, coordinates }, properties });
}

/** A line that crosses 180° is cut there, or maps would draw it round the world (RFC 7946, section 3.1.9). */
function lineBetween(from: number[], to: number[], geographic: boolean): [type: string, coordinates: unknown] {
  const [[x1, y1], [x2, y2]] = [from, to];
  if (!geographic || Math.abs(x2 - x1) <= 180) return ["LineString", [from, to]];
  const edge = 180 * Math.sign(x1);
  if (x1 === edge) return ["LineString", [[-edge, y1], to]];
  if (x2 === -edge) return ["LineString", [from, [edge, y2]]];
  const y = y1 + ((y2 - y1) * (edge - x1)) / (x2 + 2 * edge - x1);
  const [before, after] = [
    [from, [edge, y]],
    [[-edge, y], to],
  ];
  return ["MultiLineString", [before, after]];
}

/** Sites, demand points and the links of the tree. A site that is also a demand point is one feature. */
export function writeGeoJson(instance: Instance, coordinates: Coordinates, selection?: MarkedSelection): string {
  const { reds, blues, weights } = instance;
  const at = (positions: Float64Array, i: number): number[] => {
    const [x, y] = positions.subarray(2 * i, 2 * i + 2);
    return [coordinates.geographic && Math.abs(x) > 180 ? x - 360 * Math.sign(x) : x, y];
  };
  const covers = selection && countCovers(instance, selection.members.keys());
  const asDemand = (blue: number): object => ({ weight: weights[blue], covered: covers && covers[blue] > 0 });
  const sitesAreDemand =
    reds.length === blues.length &&
    reds.every((name, i) => name === blues[i]) &&
    coordinates.reds.every((value, i) => value === coordinates.blues[i]);
  const sites = reds.map((name, red) => {
    const member = selection?.members.get(red);
    const marks = selection && {
      selected: member !== undefined,
      connector: member?.connector ?? false,
      adds: member?.adds ?? 0,
    };
    return feature("Point", at(coordinates.reds, red), {
      name,
      role: "site",
      ...marks,
      coverage: coverageOf(instance, red),
      cost: instance.costs?.[red],
      ...(sitesAreDemand && asDemand(red)),
    });
  });
  const demand = sitesAreDemand
    ? []
    : blues.map((name, blue) =>
        feature("Point", at(coordinates.blues, blue), { name, role: "demand", ...asDemand(blue) }),
      );
  const links = [...(selection?.tree ?? [])].flatMap(([a, others]) =>
    others
      .filter((b) => b > a)
      .map((b) =>
        feature(...lineBetween(at(coordinates.reds, a), at(coordinates.reds, b), coordinates.geographic), {
          role: "link",
          from: reds[a],
          to: reds[b],
        }),
      ),
  );
  // Without a "crs", readers take the numbers for degrees.
  const crs = coordinates.geographic ? "" : '"crs":{"type":"name","properties":{"name":"planar"}},';
  return `{"type":"FeatureCollection",${crs}"features":[\n${[...sites, ...demand, ...links].join(",\n")}\n]}\n`;
}
