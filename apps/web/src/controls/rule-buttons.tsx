import type { JSX } from "preact";
import { ruleOf } from "../state/rules";
import type { Rule } from "../state/settings";
import { dataset, setRule, settings } from "../state/workspace";

export const RULE_VERBS: [Rule, string][] = [
  ["required", "Require"],
  ["forbidden", "Forbid"],
];

export const LOCKS: Record<Rule, string> = { required: "locked in", forbidden: "locked out" };

/** Pressing the rule that a red already has lifts it. */
export function RuleButtons({ name, onDone }: { name: string; onDone?(): void }): JSX.Element {
  const lock = ruleOf(dataset.value?.locks, name);
  if (lock) return <small class="tag">{LOCKS[lock]}</small>;
  const present = ruleOf(settings.value, name);
  return (
    <span class="rule-buttons">
      {RULE_VERBS.map(([rule, verb]) => (
        <button
          key={rule}
          type="button"
          class="small"
          aria-label={`${verb} ${name}`}
          aria-pressed={present === rule}
          onClick={() => {
            setRule([name], present === rule ? undefined : rule);
            onDone?.();
          }}
        >
          {verb}
        </button>
      ))}
    </span>
  );
}
