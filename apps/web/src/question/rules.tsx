import { findReds } from "@conrbds/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LOCKS, RULE_VERBS } from "../controls/rule-buttons";
import type { Dataset } from "../model/dataset";
import { amount, someOf } from "../model/words";
import { ruleOf } from "../state/rules";
import type { Rule } from "../state/settings";
import { setRule, settings } from "../state/workspace";

const MOST_SUGGESTIONS = 20;

function suggestionsFor({ instance, captions }: Dataset, text: string): JSX.Element[] {
  const wanted = text.trim().toLowerCase();
  const matches = (name: string | undefined): boolean | undefined => name?.toLowerCase().startsWith(wanted);
  return [...instance.reds.keys()]
    .filter((red) => matches(instance.reds[red]) || matches(captions?.[red]))
    .slice(0, MOST_SUGGESTIONS)
    .map((red) => <option key={red} value={instance.reds[red]} label={captions?.[red]} />);
}

/** Required and forbidden reds, and a way to name more without a pointer. */
export function Rules({ data }: { data: Dataset | undefined }): JSX.Element {
  const [text, setText] = useState("");
  const [problem, setProblem] = useState("");

  function add(rule: Rule): void {
    if (!data) return;
    const { instance } = data;
    const names = instance.reds.includes(text) ? [text] : text.split(",").map((name) => name.trim());
    try {
      const found = findReds(instance, names.filter(Boolean), data.nouns.red).map((red) => instance.reds[red]);
      const locked = found.find((name) => ruleOf(data.locks, name));
      if (locked !== undefined) {
        setProblem(
          `"${locked}" is locked by its file. To lift locks, read it with --locked-in or --locked-out set to none.`,
        );
        return;
      }
      if (found.length > 0) setRule(found, rule);
      setText("");
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <div class="field">
      <label for="rule-name">Require or forbid</label>
      <div class="rule-entry">
        <input
          id="rule-name"
          type="text"
          list="rule-names"
          placeholder="Name"
          autocomplete="off"
          value={text}
          onInput={(event) => {
            setText(event.currentTarget.value);
            setProblem("");
          }}
        />
        {RULE_VERBS.map(([rule, verb]) => (
          <button key={rule} type="button" onClick={() => add(rule)}>
            {verb}
          </button>
        ))}
      </div>
      <datalist id="rule-names">{data && text && suggestionsFor(data, text)}</datalist>
      {problem ? (
        <small role="alert" class="problem">
          {problem}
        </small>
      ) : (
        <small>Or click one in the picture.</small>
      )}
      <ul class="chips">
        {RULE_VERBS.map(([rule]) => {
          const names = data?.locks?.[rule] ?? [];
          return (
            names.length > 0 && (
              <li key={rule} class="chip" title={someOf(names)}>
                <i class={`swatch ${rule}`} />
                {amount(names.length)} <small>{LOCKS[rule]}</small>
              </li>
            )
          );
        })}
        {RULE_VERBS.flatMap(([rule]) =>
          settings.value[rule].map((name) => (
            <li key={`${rule} ${name}`}>
              <button
                type="button"
                class="chip"
                aria-label={`${name} is ${rule}: undo`}
                onClick={() => setRule([name], undefined)}
              >
                <i class={`swatch ${rule}`} />
                <bdi>{name}</bdi> <small>{rule} ✕</small>
              </button>
            </li>
          )),
        )}
      </ul>
    </div>
  );
}
