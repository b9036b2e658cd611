import { findReds, type Result, selectionCost } from "@conrbds/core";
import { countReds, describeOutcome } from "@conrbds/report";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Table } from "../controls/table";
import { useJob } from "../jobs/use-job";
import type { Dataset } from "../model/dataset";
import { amount, capitalise, vocabularyOf } from "../model/words";
import { isSolving } from "../state/run";
import { followUp, JobLine } from "./follow-up";
import { ShowButton } from "./show-button";

/** The answer beside what someone who only counted reds would choose, at its true cost. */
export function WithoutCostsPanel({ data, result }: { data: Dataset; result: Result }): JSX.Element {
  const { instance, nouns } = data;
  const { budget, t = 0 } = result.question;
  // A budget becomes as many reds as it bought. If it bought none, the target is what is left to ask.
  const { k = budget !== undefined && result.size > 0 ? result.size : undefined } = result.question;
  const isWaiting = isSolving.value;
  const request = useMemo(() => {
    const options = { ...followUp(result), ...(k === undefined ? { t } : { k }) };
    return isWaiting ? undefined : { instance: { ...instance, costs: undefined }, options };
  }, [instance, result, isWaiting]);
  const job = useJob("solve", request);
  const counted = job.value && { ...job.value, cost: selectionCost(instance, findReds(instance, job.value.selected)) };
  const hasSelection = counted && counted.gap !== null;
  const chosen = new Set(result.selected);
  const shared = counted?.selected.filter((name) => chosen.has(name)) ?? [];
  const row = (label: string, { size, covered, cost = size, status }: Result, action?: JSX.Element): JSX.Element => (
    <tr>
      <th scope="row">
        {label} {status !== "optimal" && <small class="tag">unproven</small>}
      </th>
      <td class="number">{amount(size)}</td>
      <td class="number">{amount(covered)}</td>
      <td class="number">{amount(cost)}</td>
      <td class="number">{action}</td>
    </tr>
  );
  return (
    <>
      <p class="hint">
        What would be chosen if all {nouns.reds} cost the same:{" "}
        {k === undefined
          ? `the fewest that ${t > 0 ? `cover ${amount(t)}` : "keep the rules"}`
          : `the most coverage with at most ${countReds(k, undefined, nouns)}`}
        .
      </p>
      <JobLine job={job} doing="solving without costs" />
      {counted && !hasSelection && <p>{describeOutcome(counted, vocabularyOf(data)).finding}</p>}
      {hasSelection && (
        <>
          <Table label="With and without costs">
            <thead>
              <tr>
                <td />
                {[capitalise(nouns.reds), "Covers", "Cost"].map((heading) => (
                  <th key={heading} scope="col" class="number">
                    {heading}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {result.gap !== null && row("With costs", result)}
              {row("Without", counted, <ShowButton name="the choice without costs" selection={counted} />)}
            </tbody>
          </Table>
          <p>
            {result.gap !== null && `The two have ${countReds(shared.length, undefined, nouns)} in common.`}
            {budget !== undefined &&
              counted.cost > budget &&
              ` Ignoring costs goes over the budget of ${amount(budget)} by ${amount(counted.cost - budget)}.`}
          </p>
        </>
      )}
    </>
  );
}
