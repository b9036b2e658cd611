import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CountField, SelectField, TextField } from "../controls/fields";
import { Segments } from "../controls/segments";
import { amount } from "../model/words";
import { DEFAULTS, uses, usesEpsilon } from "../state/settings";
import { change, dataset, example, settings, solveNow } from "../state/workspace";
import { Rules } from "./rules";

const METHODS: Record<string, [label: string, hint: string]> = {
  auto: ["Automatic", "The fastest way to a proven answer."],
  search: ["Search", "Branch and bound, the engine for real sizes."],
  epas: ["EPAS (Theorem 1)", "Keeps to k, and may cover a share ε less."],
  pas: ["PAS (Theorem 2)", "Covers in full, and may choose a share ε more."],
  exact: ["Exact (Theorem 4)", "Colour coding, for a small t."],
  enumerate: ["Enumerate", "Tries every connected set, for a small k."],
};

export function QuestionForm(): JSX.Element {
  const now = settings.value;
  const [startsOpen] = useState(now.method !== DEFAULTS.method);
  const { reds } = example.value?.nouns ?? dataset.value?.nouns ?? PLAIN_NOUNS;
  const costs = dataset.value?.statistics.costs;
  const hasBudget = costs !== undefined || now.limit !== "k";
  const question = {
    most: `Cover as much as possible ${hasBudget ? "within a limit" : `with a limited number of ${reds}`}.`,
    fewest: `Reach a target ${costs ? "at the least cost" : `with as few ${reds} as possible`}.`,
    decide: `Find out whether ${hasBudget ? "a target can be reached within a limit" : `so many ${reds} can reach a target`}.`,
  };
  return (
    <form
      class="card question"
      noValidate
      aria-labelledby="question-heading"
      onSubmit={(event) => {
        event.preventDefault();
        solveNow();
        document.querySelector(".outcome")?.scrollIntoView({ block: "nearest" });
      }}
    >
      <h2 id="question-heading">Question</h2>
      <div class="field">
        <Segments
          label="Goal"
          value={now.goal}
          options={{ most: "Cover most", fewest: costs ? "Pay least" : "Use fewest", decide: "Yes or no" }}
          onChange={(goal) => change({ goal })}
        />
        <small>{question[now.goal]}</small>
      </div>
      {now.goal !== "fewest" && hasBudget && (
        <Segments
          label="Limit"
          value={now.limit}
          options={{ budget: "By cost", k: "By number", both: "Both" }}
          onChange={(limit) => change({ limit })}
        />
      )}
      {uses(now, "budget") && (
        <TextField
          label="Budget"
          hint={costs ? `All ${reds} together cost ${amount(costs.total)}. Required ones count too.` : "Each costs 1."}
          value={now.budget}
          onChange={(budget) => change({ budget })}
        />
      )}
      {uses(now, "k") && (
        <CountField label={`At most this many ${reds} (k)`} value={now.k} onChange={(k) => change({ k })} />
      )}
      {now.goal !== "most" && (
        <TextField
          label="Cover at least (t)"
          hint={`An amount, or a share such as 90%.${costs && now.goal === "fewest" ? ` 0 only joins the required ${reds}.` : ""}`}
          value={now.t}
          onChange={(t) => change({ t })}
        />
      )}
      <Rules data={dataset.value} />
      <details open={startsOpen}>
        <summary>Method and time limit</summary>
        <SelectField
          label="Method"
          hint={`${METHODS[now.method]?.[1] ?? ""}${costs && costs.min < costs.max ? ` The paper's methods count ${reds}, so they refuse these unequal costs.` : ""}`}
          value={now.method}
          options={Object.entries(METHODS).map(([name, [label]]) => [name, label])}
          onChange={(method) => change({ method })}
        />
        {usesEpsilon(now) && (
          <TextField label="Tolerance (ε)" value={now.epsilon} onChange={(epsilon) => change({ epsilon })} />
        )}
        <TextField
          label="Time limit in seconds"
          hint="Or none."
          value={now.timeLimit}
          onChange={(timeLimit) => change({ timeLimit })}
        />
      </details>
      <button type="submit" class="primary">
        Solve
      </button>
    </form>
  );
}
