import { type Adjacency, InputError, type Locks, quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import type { Advice, InputFile } from "@conrbds/tables/file";
import { type JoinRules, join } from "../join/join";
import type { Layer, NameSet } from "../join/name-set";
import { type Lists, readLists } from "../lists/read-lists";
import type { FileOptions, Reader, TextFile } from "../reading/reader";
import type { Attributes } from "../values/attributes";
import type { LockedRows } from "../values/locks";
import { warnOfOddValues } from "../values/odd-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows, type Values } from "../values/values";

/** What tables and lists say about the reds, or about the vertices of a tree: their locks, costs and benefits. */
export class RedFacts {
  /** Places among the reds. */
  readonly required = new Set<number>();
  readonly forbidden = new Set<number>();
  /** Forbidden reds that were given no cost. Their lock must stay with the instance. */
  uncosted: number[] = [];

  constructor(
    private readonly reader: Reader,
    private readonly reds: NameSet,
    private readonly own: Attributes,
  ) {
    this.addLocks(reader.input, own.locks, (row) => reds.placeOf(row));
  }

  get names(): Locks {
    const named = (places: Set<number>): string[] => Array.from(places, (place) => this.reds.names[place]);
    return { required: named(this.required), forbidden: named(this.forbidden) };
  }

  /** From a table, whose locks count too, or else from the file that made the reds. */
  async amounts(what: "cost" | "benefit", table: InputFile | undefined): Promise<Values | undefined> {
    if (!table) return this.own[what];
    const { locks, ...read } = await readValueTable(await this.reader.open(`${what}s`, table), what, this.reds.knows);
    const values = joinRows(read, this.reds, { absent: "skip" });
    const { file, names, places } = values;
    const lost = locks?.lockedIn.flatMap((row) => (places[row] < 0 ? names[row] : [])) ?? [];
    const cause = `It locks in ${someOf(lost, 20)}, which the input lacks.`;
    if (lost.length > 0 && file.use("missingNames") !== "drop")
      throw file.refusal(cause, [{ missingNames: "drop" }, "to go on without them"]);
    this.addLocks(file, locks, (row) => places[row]);
    return values;
  }

  require(list: Layer): void {
    const rules: JoinRules = { absent: "refuse", mayChoose: true, nouns: ["required name", "required names"] };
    for (const place of join(list, this.reds, rules)) if (place >= 0) this.required.add(place);
  }

  /** From the lists to forbid, and the hubs. A published list of genes to avoid holds some that this network lacks. */
  async forbid(lists: Lists, graph: () => Adjacency | null): Promise<void> {
    for (const list of await readLists(this.reader, "forbid", lists, this.reds.knows)) {
      const rules: JoinRules = list.isTyped
        ? { absent: "refuse", mayChoose: true }
        : { absent: "skip", mayBeFew: true };
      for (const place of join(list, this.reds, rules)) if (place >= 0) this.forbidden.add(place);
    }
    const { maxDegree } = lists;
    if (maxDegree === undefined) return;
    const offsets = graph()?.offsets;
    if (!offsets) throw new InputError("--max-degree counts neighbours, but this input has no graph. Leave it out.");
    const hubs = [...this.reds.names.keys()].filter(
      (red) => offsets[red + 1] - offsets[red] > maxDegree && !this.required.has(red),
    );
    for (const hub of hubs) this.forbidden.add(hub);
    this.reader.input.note(`--max-degree ${maxDegree} forbids ${hubs.length} of the ${offsets.length - 1} vertices.`);
  }

  /** A red that may not be selected needs no cost, and gets the greatest of the others. */
  costs(values: Values | undefined): Map<string, number> | undefined {
    const { names } = this.reds;
    const defaultCost = this.reader.input.use("defaultCost");
    if (!values) return defaultCost === undefined ? undefined : new Map(names.map((name) => [name, defaultCost]));
    const costs = collect(values, this.reds, { excused: this.forbidden });
    const lacking = [...names.keys()].filter((red) => Number.isNaN(costs[red]));
    const listed = (reds: number[]): string => someOf(reds.map((red) => names[red]));
    if (defaultCost === undefined) this.uncosted = lacking;
    const [needed, ...others] = this.uncosted.filter((red) => !this.forbidden.has(red));
    if (needed !== undefined) {
      const more = others.length > 0 ? `, as is that of ${others.length} more (${listed(others)})` : "";
      const strays = values.names.filter((_name, row) => values.places?.[row] === -1);
      const hint = strays.length > 0 ? ` The input has nothing named ${someOf(strays)}.` : "";
      const line = values.lines[values.places?.indexOf(needed) ?? needed];
      const cause = `The cost of ${quoteName(names[needed])} is missing${more}.${hint}`;
      const mayMatch = values.file.notices.some(({ remedies }) => remedies[0]?.settings.matchNames === "loose");
      const advice: Advice<FileOptions>[] = mayMatch ? [[{ matchNames: "loose" }, "to match such names"]] : [];
      throw values.file.error(cause, line, ...advice, [{ defaultCost: "" }, "to give all such one cost"]);
    }
    const fate = defaultCost === undefined ? "may not be selected" : `get ${defaultCost}`;
    if (lacking.length > 0) values.file.note(`no cost for ${lacking.length} (${listed(lacking)}), which ${fate}`);
    const filler = defaultCost ?? costs.reduce((most, cost) => Math.max(most, cost || 0), 0);
    return new Map(names.map((name, red) => [name, Number.isNaN(costs[red]) ? filler : costs[red]]));
  }

  benefits(values: Values): Float64Array {
    const benefits = collect(values, this.reds, { excused: this.forbidden });
    warnOfOddValues(values, benefits);
    // A table that lists only the reds with a benefit is usual. A blank cell is not.
    const listed = values.places ?? values.names.map((_name, row) => this.reds.placeOf(row));
    const blank = listed.flatMap((red) =>
      Number.isNaN(benefits[red]) && !this.forbidden.has(red) ? this.reds.names[red] : [],
    );
    if (blank.length > 0) values.file.warn(`It gives no benefit for ${blank.length} (${someOf(blank)}), which get 0.`);
    return benefits.map((benefit) => benefit || 0);
  }

  private addLocks(file: TextFile, locks: LockedRows | undefined, placeOf: (row: number) => number): void {
    for (const place of locks?.lockedIn.map(placeOf) ?? []) if (place >= 0) this.required.add(place);
    for (const place of locks?.lockedOut.map(placeOf) ?? []) if (place >= 0) this.forbidden.add(place);
    const both = locks && [...this.required].find((place) => this.forbidden.has(place));
    if (both !== undefined)
      throw file.error(`${quoteName(this.reds.names[both])} is both locked in and locked out. Take one lock off.`);
  }
}
