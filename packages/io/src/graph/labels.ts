import { NameTable, quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import type { TextFile } from "@conrbds/tables/internal";
import { measureAmong } from "./measure-attribute";
import { EdgeCollector, type Network } from "./network";
import { NodeAttributes } from "./node-attributes";

/** Labels as names, kept apart by their ids where they repeat. Labels that are mostly missing or shared are no names. */
function namesFromLabels(
  ids: string[],
  labels: (string | undefined)[],
  forced: boolean,
): { names: string[]; shared: string[] } | undefined {
  const distinct = new NameTable();
  const indices = ids.map((id, i) => distinct.add(labels[i] || id));
  if (!forced && (2 * labels.filter(Boolean).length < ids.length || 2 * distinct.names.length <= ids.length))
    return undefined;
  const uses = new Int32Array(ids.length);
  for (const index of indices) uses[index]++;
  const names = indices.map((index, i) =>
    uses[index] > 1 ? `${distinct.names[index]} (${ids[i]})` : distinct.names[index],
  );
  const shared = distinct.names.filter((_name, index) => uses[index] > 1);
  return shared.length > 0 && new NameTable(names).names.length < ids.length ? undefined : { names, shared };
}

/** For formats whose edges refer to vertices by id, and whose vertices may have labels. */
export class LabelledNetwork {
  readonly edges: EdgeCollector;
  private readonly ids = new NameTable();
  private readonly labels: (string | undefined)[] = [];
  private readonly declared = new Set<number>();
  private readonly attributes?: NodeAttributes;

  constructor(private readonly file: TextFile) {
    this.edges = new EdgeCollector(file);
    // For a tree, it is the edges that cost.
    if (!file.tree) this.attributes = new NodeAttributes(file);
  }

  addNode(
    id: string,
    label: string | undefined,
    attributes: Iterable<readonly [string, unknown]>,
    line?: number,
  ): void {
    const index = this.ids.add(id);
    this.declared.add(index);
    this.attributes?.add(index, attributes, line);
    if (label) this.labels[index] = label.trim();
  }

  addEdge(source: string, target: string, attributes: Iterable<readonly [string, unknown]>): void {
    const value = measureAmong(attributes, this.edges.measure, this.file.options);
    this.edges.add(this.ids.add(source), this.ids.add(target), value, attributes);
  }

  finish(format: string, preferred: "label" | "id" = "label"): Network {
    const { file, edges, declared } = this;
    const ids = this.ids.names;
    if (declared.size > 0 && declared.size < ids.length) {
      const example = quoteName(ids.find((_id, i) => !declared.has(i)) as string);
      file.warn(
        `Edges name ${counted(ids.length - declared.size, "node")} that the file does not list, such as ${example}. They were added.`,
      );
    }
    const named = chooseNames(file, ids, this.labels, preferred);
    return { format, edges, ...named, facts: this.attributes?.factsOf(named.names) };
  }
}

export function chooseNames(
  file: TextFile,
  ids: string[],
  labels: (string | undefined)[],
  preferred: "label" | "id",
): Pick<Network, "names" | "otherNames"> {
  const { nodeNames } = file.options;
  const labelled =
    nodeNames === "id" || labels.length === 0 ? undefined : namesFromLabels(ids, labels, nodeNames === "label");
  if (!labelled) return { names: ids };
  const { names, shared } = labelled;
  if ((nodeNames ?? preferred) === "id") return { names: ids, otherNames: [names] };
  if (shared.length > 0) {
    file.warn(
      `Several nodes share a label, as ${quoteName(shared[0])} does (${counted(shared.length, "label")}). Their ids were added to keep them apart; --node-names id uses ids alone.`,
    );
  }
  return { names, otherNames: nodeNames ? undefined : [ids] };
}
