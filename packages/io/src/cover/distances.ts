// A table of distances, long or as a matrix, becomes a cover by the cover radius. If it also gives the distances
// between the sites, it becomes their graph by the link radius.
import { type Adjacency, type NameTable, PairList, rowOf } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { isWhole } from "@conrbds/tables/file";
import { warnOfLinks } from "../pairs/pair-plan";
import { Relation } from "./relation";

function forEachPair(pairs: PairList, rows: number, visit: (first: number, second: number) => void): void {
  const adjacency = pairs.toRows(rows);
  for (let first = 0; first < rows; first++) for (const second of rowOf(adjacency, first)) visit(first, second);
}

export class Distances extends Relation {
  private readonly links = new PairList();
  /** Of the pairs that have the same name on both sides, and of the others. */
  private readonly own = { count: 0, sum: 0 };
  private readonly apart = { count: 0, sum: 0 };
  private readonly listsItself = new Set<string>();
  private shortest = Infinity;
  private unreachable = 0;
  private isMirrored = false;

  addDistance(first: number, second: number, distance: number | undefined): void {
    const { coverRadius = 0, linkRadius = -1 } = this.file.options;
    if (distance === undefined) {
      this.unreachable++;
      return;
    }
    const tally = this.first.names[first] === this.second.names[second] ? this.own : this.apart;
    if (tally === this.own) this.listsItself.add(this.first.names[first]);
    tally.count++;
    tally.sum += distance;
    this.shortest = Math.min(this.shortest, distance);
    if (distance <= coverRadius) this.join(first, second);
    if (distance <= linkRadius) this.links.add(first, second);
  }

  /** Sites and demand that are numbered apart have names in common, but a name is then not near itself. */
  private namesArePlaces(): boolean {
    const { own, apart, first, second } = this;
    if (own.count > 0) return own.sum === 0 || own.sum / own.count < apart.sum / apart.count / 2;
    const count = first.names.length;
    const listsAllOthers = second.names.length === count && apart.count + this.unreachable >= count * (count - 1);
    return this.isMirrored || listsAllOthers || !first.names.every(isWhole);
  }

  /** A table of one set of places may list each pair once. */
  private addWaysBack(): void {
    const { first, second, own, apart } = this;
    const places = new Set([...first.names, ...second.names]);
    const { size } = places;
    const isOneSet = size > 2 && Math.min(first.names.length, second.names.length) >= size - 1;
    this.isMirrored = isOneSet && own.sum === 0 && apart.count === (size * (size - 1)) / 2;
    if (!this.isMirrored) return;
    for (const place of places) for (const side of [first, second]) side.add(place);
    forEachPair(this.pairs, size, (i, j) => this.add(second.names[j], first.names[i]));
    this.file.note("each distance taken both ways");
  }

  /** A site that is also demand is near itself, which tables often leave unsaid. */
  private addOwnPairs(): void {
    const { file, first, second } = this;
    const shared = first.names.filter((name) => second.find(name) !== undefined);
    const unlisted = shared.filter((name) => !this.listsItself.has(name));
    const sitesAreDemand = shared.length > 1 && shared.length === first.names.length;
    if (sitesAreDemand && shared.length === second.names.length) this.headed ??= "red-first";
    if (unlisted.length === 0) return;
    if (sitesAreDemand && this.namesArePlaces() && this.own.sum === 0) {
      for (const name of unlisted) this.add(name, name);
      file.note("each place covers itself");
    } else if (this.own.count === 0 && (!shared.every(isWhole) || shared.length === second.names.length)) {
      file.warn(
        `Both sides name ${someOf(unlisted)}, but only the listed pairs count, and one way. If a place covers itself, add its row.`,
      );
    }
  }

  /** To be called after the last distance. */
  complete(): this {
    const { file, first, second, pairs } = this;
    const repeats = pairs.length > pairs.toRows(first.names.length).targets.length;
    if (repeats || this.own.count + this.apart.count > first.names.length * second.names.length)
      file.warn("Some pairs have several distances, and the shortest counts.", [
        { where: "" },
        "to choose a mode or a time of day",
      ]);
    if (pairs.length === 0)
      file.warn(`No distance is within --cover-radius ${file.options.coverRadius}. The shortest is ${this.shortest}.`);
    this.addWaysBack();
    if (this.unreachable > 0 && !this.isMirrored) file.note(`${counted(this.unreachable, "pair")} without a distance`);
    this.addOwnPairs();
    return this;
  }

  /** The graph on the sites, which are one of the two sides. */
  toLinks(sites: NameTable): Adjacency {
    const { file, first, second } = this;
    const others = sites === first ? second : first;
    const lacking = sites.names.filter((name) => others.find(name) === undefined);
    if (lacking.length > 0 || !this.namesArePlaces()) {
      const cause =
        lacking.length > 0 ? `lacks ${someOf(lacking)} on its other side` : "seems to number its two sides apart";
      throw file.error(
        `--link-radius needs the distances between sites, but this table ${cause}. Give those with --graph.`,
      );
    }
    const arcs = new PairList();
    forEachPair(this.links, first.names.length, (i, j) => {
      const [from, to] = [sites.find(first.names[i]), sites.find(second.names[j])];
      if (from !== undefined && to !== undefined && from !== to) arcs.add(from, to);
    });
    const count = sites.names.length;
    const graph = arcs.toGraph(count);
    warnOfLinks(file, graph, arcs.length, !this.isMirrored && this.apart.count >= count * (count - 1));
    return graph;
  }
}
