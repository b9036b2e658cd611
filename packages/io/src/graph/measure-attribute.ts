import type { ReadOptions } from "@conrbds/tables";
import { headedAs, headingKey, NUMBER_ROLES, type NumberRoleName } from "@conrbds/tables/internal";

/** The score or the distance among an edge's attributes, if one is needed and there is one. */
export function measureAmong(
  attributes: Iterable<readonly [string, unknown]>,
  role: NumberRoleName | undefined,
  options: ReadOptions,
): number | undefined {
  if (!role) return undefined;
  const chosen = options[NUMBER_ROLES[role].option];
  const entries = [...attributes];
  // Cytoscape's STRING app writes "stringdb::score".
  const keys = entries.map(([key]) => headingKey(chosen ? key : key.replace(/^.*::/, "")));
  const value = entries[chosen ? keys.lastIndexOf(headingKey(chosen)) : (headedAs(role, keys).at(-1) ?? -1)]?.[1];
  return typeof value === "number" || (typeof value === "string" && value.trim() !== "") ? Number(value) : undefined;
}
