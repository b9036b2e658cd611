import type { SolveOptions } from "@conrbds/solver";

export type Goal = "most" | "fewest" | "decide";
/** What limits the selection, unless the goal is "fewest". */
export type Limit = "k" | "budget" | "both";
export type Rule = "required" | "forbidden";

/** The form as typed. The solver judges the values, so that the page gives the command line's messages. */
export interface Settings extends Record<Rule, string[]> {
  goal: Goal;
  limit: Limit;
  k: string;
  budget: string;
  t: string;
  method: string;
  epsilon: string;
  timeLimit: string;
}

export const DEFAULTS: Settings = {
  goal: "most",
  limit: "k",
  k: "5",
  budget: "5",
  t: "90%",
  method: "auto",
  epsilon: "0.1",
  timeLimit: "60",
  required: [],
  forbidden: [],
};

export function uses({ goal, limit }: Settings, field: "k" | "budget"): boolean {
  return goal !== "fewest" && (limit === field || limit === "both");
}

export function usesEpsilon({ method }: Settings): boolean {
  return method === "epas" || method === "pas";
}

/** The settings that matter, under the names of the command line's flags. The address uses the same names. */
export function toFlags(settings: Settings): [name: string, value: string][] {
  const flags: [string, string][] = [];
  for (const field of ["k", "budget"] as const) if (uses(settings, field)) flags.push([field, settings[field].trim()]);
  if (settings.goal !== "most") flags.push(["t", settings.t.trim()]);
  for (const name of settings.required) flags.push(["require", name]);
  for (const name of settings.forbidden) flags.push(["forbid", name]);
  if (settings.method !== DEFAULTS.method) flags.push(["method", settings.method]);
  if (usesEpsilon(settings)) flags.push(["epsilon", settings.epsilon.trim()]);
  if (settings.timeLimit !== DEFAULTS.timeLimit) flags.push(["time-limit", settings.timeLimit.trim()]);
  return flags;
}

export function fromFlags(flags: URLSearchParams, base: Settings): Settings {
  const names = (flag: string): string[] =>
    [...new Set(flags.getAll(flag).flatMap((list) => list.split(",")))].filter(Boolean);
  const [hasK, hasBudget] = [flags.has("k"), flags.has("budget")];
  return {
    goal: flags.has("t") ? (hasK || hasBudget ? "decide" : "fewest") : "most",
    limit: hasBudget ? (hasK ? "both" : "budget") : hasK ? "k" : base.limit,
    k: flags.get("k") ?? base.k,
    budget: flags.get("budget") ?? base.budget,
    t: flags.get("t") ?? base.t,
    method: flags.get("method") ?? base.method,
    epsilon: flags.get("epsilon") ?? base.epsilon,
    timeLimit: flags.get("time-limit") ?? base.timeLimit,
    required: names("require"),
    forbidden: names("forbid"),
  };
}

/** Text that is no number is passed on, for the solver to name in its message. */
function numberIn(text: string): number {
  const trimmed = text.trim();
  return (/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed) : trimmed || "empty") as number;
}

export function toSolveOptions(settings: Settings): SolveOptions {
  const { goal, required, forbidden } = settings;
  return {
    k: uses(settings, "k") ? numberIn(settings.k) : undefined,
    budget: uses(settings, "budget") ? numberIn(settings.budget) : undefined,
    t: goal === "most" ? undefined : numberIn(settings.t),
    required,
    forbidden,
    method: settings.method as SolveOptions["method"],
    epsilon: usesEpsilon(settings) ? numberIn(settings.epsilon) : undefined,
    timeLimit: settings.timeLimit === "none" ? undefined : numberIn(settings.timeLimit),
  };
}
