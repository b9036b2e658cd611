import { NameTable } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import type { Measure } from "@conrbds/tables/table";
import { headedAs, headingKey, isOneWay, means } from "@conrbds/tables/words";
import { MEASURES } from "../pairs/pair-plan";
import type { TextFile } from "../reading/reader";
import { EdgeCollector, type Network, type NodeRecord } from "./network";
import { numberOf } from "./tree-edges";

/** Labels as names, kept apart by their ids where they repeat. Mostly missing or shared ones are no names. */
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
  private readonly nodes: NodeRecord[] = [];
  private readonly isWanted = new Map<string, boolean>();

  constructor(private readonly file: TextFile) {
    this.edges = new EdgeCollector(file);
  }

  addNode(
    id: string,
    label: string | undefined,
    attributes: Iterable<readonly [string, unknown]>,
    line?: number,
  ): void {
    const index = this.ids.add(id);
    const { costColumn, benefitColumn, lockedIn, lockedOut } = this.file.options;
    const keepsAll = [costColumn, benefitColumn, lockedIn, lockedOut].some(
      (column = "auto") => !/^(auto|none)$/.test(column),
    );
    const kept = [...attributes].filter(([key]) => {
      if (!this.isWanted.has(key))
        this.isWanted.set(key, means(key, "cost", "benefit", "lockedIn", "lockedOut", "selected", "state"));
      return keepsAll || this.isWanted.get(key);
    });
    // A node may be declared twice.
    this.nodes[index] = { attributes: { ...this.nodes[index]?.attributes, ...Object.fromEntries(kept) }, line };
    if (label) this.labels[index] = label.trim();
  }

  addEdge(source: string, target: string, attributes: (readonly [string, unknown])[]): void {
    const { edges, ids } = this;
    const usual = edges.areOneWay;
    for (const [key, value] of edges.listed ? attributes : [])
      if (key === "undirected") edges.areOneWay = value !== true;
      else if (/^(directed|type)$/.test(key)) edges.areOneWay = isOneWay(String(value)) ?? edges.areOneWay;
    edges.add(
      ids.add(source),
      ids.add(target),
      edges.measure && this.measureAmong(attributes, edges.measure),
      attributes,
    );
    edges.areOneWay = usual;
  }

  private measureAmong(attributes: (readonly [string, unknown])[], measure: Measure): number {
    const [option, meaning] = MEASURES[measure];
    const chosen = this.file.use(option);
    // Cytoscape's STRING app writes "stringdb::score".
    const keys = attributes.map(([key]) => headingKey(chosen ? key : key.replace(/^.*::/, "")));
    return numberOf(
      attributes[chosen ? keys.lastIndexOf(headingKey(chosen)) : (headedAs(keys, meaning).at(-1) ?? -1)]?.[1],
    );
  }

  finish(format: string, preferred: "label" | "id" = "label"): Network {
    const { file, edges, nodes } = this;
    const ids = this.ids.names;
    const unlisted = nodes.length > 0 ? ids.filter((_id, i) => !nodes[i]) : [];
    file.warnOfAny("Added, as edges name them though the file does not list them", unlisted, ["node"]);
    return { format, edges, nodes, ...chooseNames(file, ids, this.labels, preferred) };
  }
}

export function chooseNames(
  file: TextFile,
  ids: string[],
  labels: (string | undefined)[],
  preferred: "label" | "id",
): Pick<Network, "names" | "otherNamings"> {
  const nodeNames = file.use("nodeNames");
  const labelled =
    nodeNames === "id" || labels.length === 0 ? undefined : namesFromLabels(ids, labels, nodeNames === "label");
  if (!labelled) return { names: ids };
  const { names, shared } = labelled;
  const [byId, byLabel] = [
    { names: ids, settings: { nodeNames: "id" } },
    { names, settings: { nodeNames: "label" } },
  ];
  if ((nodeNames ?? preferred) === "id") return { names: ids, otherNamings: [byLabel] };
  const cause = `Several nodes share a label (${someOf(shared)}). Their ids were added to keep them apart.`;
  if (shared.length > 0) file.warn(cause, [byId.settings, "to use ids alone"]);
  return { names, otherNamings: nodeNames ? [] : [byId] };
}
