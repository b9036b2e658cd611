import { type Adjacency, countCovers, findReds, type Instance, rowOf, spanningTree } from "@conrbds/core";
import type { ParcelMap } from "@conrbds/report";
import type { Dataset } from "../model/dataset";
import type { Rules } from "../state/rules";
import type { Rule } from "../state/settings";
import { type Layout, layOutMap, layOutParcels, type Point } from "./map-layout";
import { layOutNetwork } from "./network-layout";
import { surroundings } from "./surroundings";

export interface Vertex {
  red: number;
  name: string;
  at: Point;
  state: "chosen" | "covered" | "idle";
  rule?: Rule;
  /** Dots to draw around it, for blues that have no place of their own. */
  dots: number;
}

export interface Scene {
  layout: Layout;
  chosen: ReadonlySet<number>;
  rules: ReadonlyMap<number, Rule>;
  /** Chosen reds first. */
  vertices: Vertex[];
  tree: [Point, Point][];
  edges: [Point, Point][];
  /** How many chosen reds cover each blue. */
  covers: Int32Array;
  /** 0 if blues are not drawn as dots around their reds. */
  bluesPerDot: number;
}

const MOST_DOTS = 36;
const MOST_EDGES = 500;
const MOST_MARKED_PARCELS = 12;

function edgesAmong(
  graph: Adjacency | null,
  from: readonly number[],
  drawn: ReadonlyMap<number, Point>,
): [number, number][] {
  const sources = new Set(from);
  return from.flatMap((red) =>
    [...(graph ? rowOf(graph, red) : [])]
      .filter((other) => drawn.has(other) && (other > red || !sources.has(other)))
      .map((other): [number, number] => [red, other]),
  );
}

/** How many blues each red is the first to cover. */
function newBlues({ cover, blues }: Instance, reds: readonly number[]): number[] {
  const seen = new Uint8Array(blues.length);
  return reds.map((red) => {
    const fresh = rowOf(cover, red).filter((blue) => !seen[blue]);
    for (const blue of fresh) seen[blue] = 1;
    return fresh.length;
  });
}

/** Names from an address may be unknown. The solver reports those. */
function rulesByRed({ reds }: Instance, { required, forbidden }: Rules): Map<number, Rule> {
  const named = new Map<string, Rule>(forbidden.map((name) => [name, "forbidden"]));
  for (const name of required) named.set(name, "required");
  return new Map(
    reds.flatMap((name, red): [number, Rule][] => (named.has(name) ? [[red, named.get(name) as Rule]] : [])),
  );
}

/** The polygons show the selection and its connections, so parcels get a mark and a name only where those are few. */
function parcelScene({ instance }: Dataset, map: ParcelMap, chosen: ReadonlySet<number>, rules: Scene["rules"]): Scene {
  const ifFew = (reds: number[]): number[] => (reds.length <= MOST_MARKED_PARCELS ? reds : []);
  const layout = layOutParcels(map, [...ifFew([...chosen]), ...ifFew([...rules.keys()])]);
  const vertices = [...layout.positions].map(
    ([red, at]): Vertex => ({
      red,
      name: instance.reds[red],
      at,
      state: chosen.has(red) ? "chosen" : "idle",
      rule: rules.get(red),
      dots: 0,
    }),
  );
  return { layout, chosen, rules, vertices, tree: [], edges: [], covers: new Int32Array(), bluesPerDot: 0 };
}

export function buildScene(data: Dataset, selected: readonly string[], named: Rules, isNarrow: boolean): Scene {
  const { instance, coordinates, parcelMap } = data;
  const { reds, blues, graph } = instance;
  const chosen = findReds(instance, selected);
  const rules = rulesByRed(instance, named);
  if (parcelMap) return parcelScene(data, parcelMap, new Set(chosen), rules);
  const ruled = [...rules.keys()];
  const tree = graph ? spanningTree(graph, chosen) : [];
  const drawn = surroundings(instance, { chosen, tree, ruled, isMap: coordinates !== undefined, isNarrow });
  const places = new Map(chosen.map((red, place) => [red, place]));
  const layout = coordinates
    ? layOutMap(data, coordinates, drawn, chosen)
    : layOutNetwork(instance, drawn, chosen, tree);
  const { positions } = layout;
  const covers = countCovers(instance, chosen);
  const redsAreBlues = !coordinates && reds.length === blues.length && reds.every((name, i) => name === blues[i]);
  const fresh = coordinates || redsAreBlues ? [] : newBlues(instance, chosen);
  const bluesPerDot = Math.ceil(fresh.reduce((most, count) => Math.max(most, count), 0) / MOST_DOTS);

  const lines = (pairs: [number, number][]): [Point, Point][] =>
    pairs.flatMap(([a, b]) =>
      positions.has(a) && positions.has(b) ? [[positions.get(a), positions.get(b)] as [Point, Point]] : [],
    );
  const allEdges = edgesAmong(graph, drawn, positions);
  const fewEdges = (): [number, number][] =>
    edgesAmong(
      graph,
      drawn.filter((red) => places.has(red)),
      positions,
    ).filter(([, other]) => !coordinates || places.has(other));
  return {
    layout,
    chosen: new Set(chosen),
    rules,
    vertices: drawn.map((red) => ({
      red,
      name: reds[red],
      at: positions.get(red) as Point,
      state: places.has(red) ? "chosen" : redsAreBlues && covers[red] > 0 ? "covered" : "idle",
      rule: rules.get(red),
      dots: Math.ceil((fresh[places.get(red) ?? -1] ?? 0) / Math.max(1, bluesPerDot)),
    })),
    tree: lines(tree),
    edges: lines(
      drawn.length === reds.length && allEdges.length <= MOST_EDGES ? allEdges : fewEdges().slice(0, MOST_EDGES),
    ),
    covers,
    bluesPerDot,
  };
}
