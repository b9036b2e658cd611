// R-trees over the parcels' sides. Most parcels share one. A parcel with very many sides has its own, so that a search
// from its outline does not wade through that same outline, and a ray from a point meets only the sides at its height.
import { type Box, boxOf, type Plane, type Point } from "@conrbds/core/internal";
import type Flatbush from "flatbush";
import type { Sides } from "./sides";

const MOST_SIDES_IN_SHARED_TREE = 256;

/** Finds some items by the boxes around them. */
type Search = (box: Box) => number[];

function searchOf(Tree: typeof Flatbush, items: number[], boxAround: (item: number) => Box): Search {
  if (items.length === 0) return () => [];
  const tree = new Tree(items.length);
  for (const item of items) tree.add(...boxAround(item));
  tree.finish();
  return (box) => tree.search(...box).map((place) => items[place]);
}

export class SideIndex {
  private readonly sharedSides: Search;
  private readonly ownSides = new Map<number, Search>();
  private readonly largeParcels: Search;
  private readonly parcels: Search;

  constructor(
    Tree: typeof Flatbush,
    private readonly sides: Sides,
    { shapes }: Plane,
  ) {
    const [ofSide, ofParcel] = [
      (side: number): Box => this.around(side, 0),
      (i: number): Box => boxOf(shapes[i].flat()),
    ];
    const shaped = [...new Set(sides.owners)];
    const large = shaped.filter(
      (parcel) => sides.starts[parcel + 1] - sides.starts[parcel] > MOST_SIDES_IN_SHARED_TREE,
    );
    for (const parcel of large) this.ownSides.set(parcel, searchOf(Tree, this.sidesOf(parcel), ofSide));
    const others = shaped.flatMap((parcel) => (this.ownSides.has(parcel) ? [] : this.sidesOf(parcel)));
    this.sharedSides = searchOf(Tree, others, ofSide);
    this.largeParcels = searchOf(Tree, large, ofParcel);
    this.parcels = searchOf(Tree, shaped, ofParcel);
  }

  /** The sides of other parcels that may lie within `margin` of this one. Two sides meet once, from one of them. */
  near(side: number, margin: number): number[] {
    const { owners } = this.sides;
    const [own, box] = [owners[side], this.around(side, margin)];
    const isLarge = this.ownSides.has(own);
    const found = isLarge ? [] : this.sharedSides(box).filter((other) => owners[other] > own);
    const large = this.largeParcels(box).filter((parcel) => !isLarge || parcel > own);
    return large.length === 0 ? found : found.concat(large.flatMap((parcel) => this.ownSides.get(parcel)?.(box) ?? []));
  }

  /** The parcels around whose outlines a ray from the point shows it to lie. Each side has its parcel on the left. */
  holding([x, y]: Point): number[] {
    const { ends } = this.sides;
    return this.parcels([x, y, x, y]).filter((parcel) => {
      let winding = 0;
      for (const side of this.ownSides.get(parcel)?.([x, y, Infinity, y]) ?? this.sidesOf(parcel)) {
        const [x1, y1, x2, y2] = ends.slice(4 * side, 4 * side + 4);
        if (y1 > y !== y2 > y && x1 + ((y - y1) * (x2 - x1)) / (y2 - y1) > x) winding += y2 > y1 ? 1 : -1;
      }
      return winding > 0;
    });
  }

  private sidesOf(parcel: number): number[] {
    const { starts } = this.sides;
    return Array.from({ length: starts[parcel + 1] - starts[parcel] }, (_, i) => starts[parcel] + i);
  }

  private around(side: number, margin: number): Box {
    const [x1, y1, x2, y2] = this.sides.ends.slice(4 * side, 4 * side + 4);
    return [Math.min(x1, x2) - margin, Math.min(y1, y2) - margin, Math.max(x1, x2) + margin, Math.max(y1, y2) + margin];
  }
}
