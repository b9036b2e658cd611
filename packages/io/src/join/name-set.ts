import { type Adjacency, NameTable, PairList, rowOf } from "@conrbds/core";
import type { Settings } from "@conrbds/tables/file";
import type { IsKnown } from "@conrbds/tables/table";
import type { TextFile } from "../reading/reader";

/** One way to call the things that a file lists, such as by their ids or by their labels. */
export interface Naming {
  /** In the file's order. Several things may have one name, as the proteins of a gene do. */
  names: readonly string[];
  heading?: string;
  /** They are places in the file, which nobody wrote. */
  areInvented?: boolean;
  /** What chooses it. */
  settings?: Settings;
  /** Of `names`. It is made when it is first needed. */
  table?: NameTable;
}

export function tableOf(naming: Naming): NameTable {
  naming.table ??= new NameTable(naming.names);
  return naming.table;
}

/** The reds, or the blues: what layers are joined to. A *place* is an index among its `names`. */
export class NameSet {
  /** Names that only a layer has. They come last. */
  readonly added: string[] = [];
  /** Other columns of the same file, if they hold more of the wanted names. It throws or warns. */
  suggestColumns?: (layer: Layer, found: number, isRefused: boolean) => void;
  /** What to do about a layer with another kind of name. */
  remedy = "Use one kind in both files.";
  /** The place of each thing that the file lists, if any were merged. */
  private places?: number[];
  private others?: Naming[];

  constructor(
    public naming: Naming,
    /** In a message, as in "the graph". */
    readonly title: string,
    private readonly findOthers: () => Naming[] = () => [],
  ) {}

  get names(): readonly string[] {
    return this.naming.table?.names ?? this.naming.names;
  }

  /** The one in use comes first. */
  get namings(): Naming[] {
    this.others ??= this.findOthers();
    return [this.naming, ...this.others];
  }

  /** Under any naming. Numbers would be known by chance, so they count only under the one in use. */
  readonly knows: IsKnown = (name) =>
    this.find(name) !== undefined ||
    (/\D/.test(name) && this.namings.some((each) => tableOf(each).find(name) !== undefined));

  find(name: string): number | undefined {
    return tableOf(this.naming).find(name);
  }

  add(name: string): number {
    this.added.push(name);
    return tableOf(this.naming).add(name);
  }

  placeOf(listed: number): number {
    return this.places?.[listed] ?? listed;
  }

  /** For each distinct name of a naming, its place, or −1 if it stands for several. */
  placesUnder(naming: Naming): number[] {
    const places: number[] = [];
    naming.names.forEach((name, listed) => {
      const [index, place] = [tableOf(naming).find(name) as number, this.placeOf(listed)];
      places[index] = (places[index] ?? place) === place ? place : -1;
    });
    return places;
  }

  /** Things that get the same name become one. It must come before any name is added. */
  rename(naming: Naming): void {
    this.others = this.namings.filter((other) => other !== naming && !other.areInvented);
    this.naming = naming;
    const table = tableOf(naming);
    this.places = table.names.length < naming.names.length ? naming.names.map((name) => table.add(name)) : undefined;
  }

  /** The file's graph, on the places. */
  graphFrom(listed: Adjacency): Adjacency {
    const { places, names } = this;
    if (places) {
      const edges = new PairList();
      places.forEach((place, vertex) => {
        for (const other of rowOf(listed, vertex)) if (places[other] > place) edges.add(place, places[other]);
      });
      return edges.toGraph(names.length);
    }
    const offsets = new Int32Array(names.length + 1).fill(listed.targets.length);
    offsets.set(listed.offsets);
    return { offsets, targets: listed.targets };
  }
}

/** The distinct names that one file gives, before they are joined to anything. */
export interface Layer extends Omit<Naming, "settings"> {
  file: TextFile;
  /** Names to pick, as opposed to a table about all. They are most likely those of an earlier answer. */
  isList?: boolean;
  /** A few typed names say too little to speak for a spelling. */
  isTyped?: boolean;
}
