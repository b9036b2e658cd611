import type { Dataset } from "../model/dataset";
import type { Rule } from "./settings";

export type Rules = Record<Rule, string[]>;

export function ruleOf(rules: Rules | undefined, name: string): Rule | undefined {
  return rules?.required.includes(name) ? "required" : rules?.forbidden.includes(name) ? "forbidden" : undefined;
}

/** As on the command line, the input's own locks hold for every question. */
export function withLocks({ locks }: Dataset, { required, forbidden }: Rules): Rules {
  return {
    required: [...new Set([...(locks?.required ?? []), ...required])],
    forbidden: [...new Set([...(locks?.forbidden ?? []), ...forbidden])],
  };
}
