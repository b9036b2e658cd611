import { checkNonNegative, InputError } from "./errors";
import { type GraphInput, type NodeKey, visitGraph } from "./graph-input";
import { checkInstance, type Instance, InstanceBuilder, withFiniteTotal } from "./instance";
import { NameTable, quoteName, unknownNameError } from "./names";
import { checkSpelling } from "./options";

/** A Map, an object, or a list of [name, value] pairs. */
export type ByName<Value> = Iterable<readonly [NodeKey, Value]> | Readonly<Record<string, Value>>;
/** Each set's members. In a list of pairs, a name may repeat and a single member needs no array. */
export type Sets = ByName<Iterable<NodeKey> | NodeKey>;

export interface WeightOptions {
  /** Blues left out weigh 1. */
  weights?: ByName<number>;
}

export interface CostOptions {
  /** Every red needs one, unless there is a `defaultCost`. Without either, every red costs 1. */
  costs?: ByName<number>;
  defaultCost?: number;
}

export const INSTANCE_OPTIONS: readonly string[] = ["weights", "costs", "defaultCost"];

export interface InstanceInput extends WeightOptions, CostOptions {
  /** Directions are ignored. Without a graph there is no connectivity constraint. */
  graph?: GraphInput;
  /** The blues of each red, or the name of the node attribute that lists them. */
  cover: Sets | string;
}

function isName(value: unknown): value is NodeKey {
  return typeof value === "string" || typeof value === "number";
}

function* entriesOf<Value>(values: ByName<Value>): Iterable<readonly [NodeKey, Value]> {
  if (typeof values !== "object" || values === null) {
    throw new InputError(
      `Expected values by name but got ${String(values)}. Pass a Map, an object or a list of pairs.`,
    );
  }
  const entries = Symbol.iterator in values ? (values as Iterable<readonly [NodeKey, Value]>) : Object.entries(values);
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2 || !isName(entry[0])) {
      throw new InputError(`${quoteName(String(entry))} is not a pair. Write each entry as [name, value].`);
    }
    yield entry;
  }
}

function addSet(builder: InstanceBuilder, red: string, members: Iterable<NodeKey> | NodeKey): void {
  const list = isName(members) ? [members] : members;
  if (typeof list?.[Symbol.iterator] !== "function") {
    throw new InputError(`What ${quoteName(red)} covers is not a list. Give an array of names.`);
  }
  builder.reds.add(red);
  for (const blue of list) {
    if (!isName(blue)) throw new InputError(`${quoteName(red)} covers ${String(blue)}. Use a string or a number.`);
    builder.addCover(red, String(blue));
  }
}

export function createInstance(input: InstanceInput): Instance {
  if (typeof input !== "object" || input === null || "edges" in input) {
    throw new InputError("Pass { graph, cover }, with the edges inside the graph, as in { graph: { edges } }.");
  }
  checkSpelling(input, ["graph", "cover", ...INSTANCE_OPTIONS]);
  const { graph, cover, weights = [] } = input;
  const builder = new InstanceBuilder();
  let attributeSeen = false;
  if (graph) {
    visitGraph(graph, {
      node(key, attributes) {
        builder.reds.add(key);
        if (typeof cover !== "string" || !Object.hasOwn(attributes, cover)) return;
        attributeSeen = true;
        addSet(builder, key, attributes[cover]);
      },
      edge: (source, target) => builder.addEdge(source, target),
    });
  }
  if (typeof cover !== "string") {
    for (const [red, members] of entriesOf(cover)) addSet(builder, String(red), members);
  } else if (!attributeSeen) {
    throw new InputError(`No node has the attribute ${quoteName(cover)}. Name the attribute that lists its blues.`);
  }
  for (const [blue, weight] of entriesOf(weights)) builder.setWeight(String(blue), weight);
  return withCostOptions(builder.build({ connectivity: Boolean(graph) }), input);
}

/** A copy in which the named blues have new weights. */
export function withWeights(instance: Instance, weights: ByName<number>): Instance {
  checkInstance(instance);
  const changed = instance.weights.slice();
  let blues: NameTable | undefined;
  for (const [key, weight] of entriesOf(weights)) {
    blues ??= new NameTable(instance.blues);
    const blue = blues.find(String(key));
    if (blue === undefined) throw unknownNameError("weighted blue", String(key), instance.blues);
    checkNonNegative(`The weight of ${quoteName(String(key))}`, weight);
    changed[blue] = weight;
  }
  return withFiniteTotal({ ...instance, weights: changed });
}

/** A copy with these costs in place of any that it had. */
export function withCosts(instance: Instance, costs: ByName<number>, options: { defaultCost?: number } = {}): Instance {
  checkInstance(instance);
  checkSpelling(options, ["defaultCost"]);
  const { defaultCost } = options;
  if (defaultCost !== undefined) checkNonNegative("The default cost", defaultCost);
  const reds = new NameTable(instance.reds);
  const values = new Float64Array(instance.reds.length).fill(Number.NaN);
  for (const [key, cost] of entriesOf(costs)) {
    const name = quoteName(String(key));
    const red = reds.find(String(key));
    if (red === undefined) throw unknownNameError("priced red", String(key), instance.reds);
    checkNonNegative(`The cost of ${name}`, cost);
    if (values[red] >= 0 && values[red] !== cost) {
      throw new InputError(`${name} has two costs, ${values[red]} and ${cost}. Keep one.`);
    }
    values[red] = cost;
  }
  const priced = values.map((cost, red) => {
    if (cost >= 0 || defaultCost !== undefined) return (cost >= 0 ? cost : (defaultCost as number)) + 0;
    throw new InputError(`The red ${quoteName(instance.reds[red])} has no cost. Give it one, or set defaultCost.`);
  });
  return withFiniteTotal({ ...instance, costs: priced });
}

export function withCostOptions(instance: Instance, { costs, defaultCost }: CostOptions): Instance {
  return costs == null && defaultCost === undefined ? instance : withCosts(instance, costs ?? [], { defaultCost });
}
