// The ways to give weights. A callback that takes its arguments in the wrong order often returns its fallback for every
// node, which would make a wrong tree look optimal. So one that ignores its input is tried the other way round.
import { type Attributes, InputError, type NodeKey, quoteName } from "@conrbds/core";

/** An attribute's name, one number for all, numbers by key, or a function with graphology's arguments. */
export type NodeWeight =
  | string
  | number
  | ReadonlyMap<NodeKey, number>
  | Readonly<Record<string, number>>
  | ((key: string, attributes: Attributes) => number);

/** An attribute's name, one number for all, or a function with graphology's arguments. */
export type EdgeWeight =
  | string
  | number
  | ((
      edge: string,
      attributes: Attributes,
      source: string,
      target: string,
      sourceAttributes: Attributes,
      targetAttributes: Attributes,
      undirected: boolean,
    ) => number);

/** A callback's values, with its first two arguments in either order. */
export type Call = (key: string, attributes: Attributes, index: number) => unknown;

interface Items {
  keys: readonly string[];
  attributes: readonly Attributes[];
}

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function valuesOf({ keys, attributes }: Items, call: Call): unknown[] {
  return keys.map((key, i) => call(key, attributes[i], i));
}

/** Whether the values are numbers that depend on the item: not all what a blank item gets. */
function isResponsive(values: unknown[] | undefined, call: Call): values is unknown[] {
  if (!values?.some(Number.isFinite) || !values.every((value) => value === undefined || Number.isFinite(value))) {
    return false;
  }
  return values.some((value) => value !== values[0]) || values[0] !== attempt(() => call("", {}, 0));
}

/** The values of `call`; an `InputError` that gives the right `form` if only `swapped` makes sense. */
export function callInOrder(items: Items, call: Call, swapped: Call, option: string, form: string): unknown[] {
  const values = attempt(() => valuesOf(items, call));
  if (isResponsive(values, call)) return values;
  if (
    isResponsive(
      attempt(() => valuesOf(items, swapped)),
      swapped,
    )
  ) {
    throw new InputError(`The ${option} function takes its arguments in the wrong order. Write it as ${form} => ….`);
  }
  return values ?? valuesOf(items, call);
}

/** The values of whichever order makes sense, `call` first. Both can only if an attribute is named as a text's is. */
export function callInEitherOrder(items: Items, call: Call, swapped: Call, takesTwo: boolean): unknown[] {
  const values = attempt(() => valuesOf(items, call));
  const isUsable = isResponsive(values, call);
  if (isUsable && !(takesTwo && items.attributes.some((own) => "length" in own))) return values;
  const others = attempt(() => valuesOf(items, swapped));
  if (!isResponsive(others, swapped)) return values ?? others ?? valuesOf(items, call);
  if (!isUsable || others.every((value, i) => value === values[i])) return others;
  throw new InputError('The nodeWeight function can be read in two ways. Give the name "length", or a Map, instead.');
}

/** `undefined` for a node that the rule has no value for. */
export function applyNodeWeight(nodes: Items, rule: NodeWeight, option: string): unknown[] {
  if (typeof rule === "number") return nodes.keys.map(() => rule);
  if (typeof rule === "string") return nodes.attributes.map((own) => own[rule]);
  if (typeof rule === "function") {
    const swapped = rule as unknown as (attributes: Attributes, key: string) => number;
    return callInOrder(
      nodes,
      (key, own) => rule(key, own),
      (key, own) => swapped(own, key),
      option,
      "(key, attributes)",
    );
  }
  if (typeof rule !== "object" || rule === null) {
    throw new InputError(`${option} is ${String(rule)}. Give an attribute's name, a Map, an object or a function.`);
  }
  const byKey = new Map<string, unknown>(rule instanceof Map ? [] : Object.entries(rule));
  if (rule instanceof Map) rule.forEach((value, key) => void byKey.set(String(key), value));
  return nodes.keys.map((key) => byKey.get(key));
}

export function checkedNumber(value: unknown, least: 0 | typeof Infinity, describe: () => string): number {
  if (typeof value === "number" && Number.isFinite(value) && value >= least) return value;
  const shown = typeof value === "string" ? `the text ${quoteName(value)}` : String(value ?? "missing");
  throw new InputError(`The ${describe()} is ${shown}. Give a finite number${least === 0 ? ", 0 or more" : ""}.`);
}
