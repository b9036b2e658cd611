import { type Contribution, type Coordinates, findReds, type Instance, type Result, rowOf } from "@conrbds/core";

/** A result's selection in indices. */
export interface MarkedSelection {
  /** In the result's order. */
  members: Map<number, Contribution>;
  /** The neighbours of each selected red in the tree that joins them. */
  tree: Map<number, number[]>;
}

export function markSelection(instance: Instance, { contributions, tree }: Result): MarkedSelection {
  const names = contributions.map(({ name }) => name);
  const reds = findReds(instance, names, "selected red");
  const neighbours = new Map(reds.map((red): [number, number[]] => [red, []]));
  for (const edge of tree) {
    const [a, b] = findReds(instance, edge, "selected red");
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  }
  return { members: new Map(reds.map((red, i) => [red, contributions[i]])), tree: neighbours };
}

export function coverageOf({ cover, weights }: Instance, red: number): number {
  return rowOf(cover, red).reduce((sum, blue) => sum + weights[blue], 0);
}

export function bluesOf({ cover, blues }: Instance, red: number): string[] {
  return Array.from(rowOf(cover, red), (blue) => blues[blue]);
}

export function axesOf({ geographic }: Coordinates): string[] {
  return geographic ? ["longitude", "latitude"] : ["x", "y"];
}
