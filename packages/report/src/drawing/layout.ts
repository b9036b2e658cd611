import type { Coordinates } from "@conrbds/core";
import { extentOf } from "@conrbds/core/internal";

export type Position = readonly [x: number, y: number];

function searchFrom(tree: Map<number, number[]>, root: number): Map<number, number> {
  const parents = new Map([[root, -1]]);
  for (const vertex of parents.keys())
    for (const next of tree.get(vertex) ?? []) if (!parents.has(next)) parents.set(next, vertex);
  return parents;
}

/** The middle of a longest path. */
function centreOf(tree: Map<number, number[]>, start: number): number {
  const farthest = (parents: Map<number, number>): number => [...parents.keys()].at(-1) as number;
  const parents = searchFrom(tree, farthest(searchFrom(tree, start)));
  const path: number[] = [];
  for (let vertex = farthest(parents); vertex >= 0; vertex = parents.get(vertex) as number) path.push(vertex);
  return path[path.length >> 1];
}

/** Depth to the right, a row for each leaf, and each parent level with the middle of its leaves. */
export function treeLayout(tree: Map<number, number[]>): Map<number, Position> {
  const parents = searchFrom(tree, centreOf(tree, tree.keys().next().value as number));
  const leaves = new Map<number, number>();
  for (const [vertex, parent] of [...parents].reverse()) {
    const own = leaves.get(vertex) ?? 1;
    leaves.set(vertex, own).set(parent, (leaves.get(parent) ?? 0) + own);
  }
  const nextRow = new Map([[-1, 0]]);
  const positions = new Map<number, Position>();
  for (const [vertex, parent] of parents) {
    const top = nextRow.get(parent) as number;
    const height = leaves.get(vertex) as number;
    nextRow.set(parent, top + height).set(vertex, top);
    positions.set(vertex, [(positions.get(parent)?.[0] ?? -1) + 1, top + (height - 1) / 2]);
  }
  return positions;
}

/** Fits all points into a box, north up and without distortion at their middle latitude. */
export function mapLayout(
  { geographic, reds, blues }: Coordinates,
  width: number,
  height: number,
): { place(positions: Float64Array, i: number): Position; height: number } {
  const [left, bottom, right, top] = extentOf(reds, blues);
  const squeeze = geographic ? Math.cos(((bottom + top) / 360) * Math.PI) : 1;
  const fit = Math.min(width / ((right - left) * squeeze), height / (top - bottom));
  const scale = Number.isFinite(fit) ? fit : 1;
  return {
    place: (positions, i) => [
      width / 2 + (positions[2 * i] - (left + right) / 2) * squeeze * scale,
      (top - positions[2 * i + 1]) * scale,
    ],
    height: (top - bottom) * scale,
  };
}
