import type { Result } from "@conrbds/core";
import { countReds } from "@conrbds/report";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Table } from "../controls/table";
import { useJob } from "../jobs/use-job";
import type { Dataset } from "../model/dataset";
import { amount, capitalise, listOf } from "../model/words";
import { isSolving } from "../state/run";
import { followUp, JobLine } from "./follow-up";
import { ShowButton } from "./show-button";

const FIRST_COUNT = 5;

/** A target alone is kept if there are costs to rank by. Otherwise the answer's size stands in for it. */
function limitsOf(
  { instance }: Dataset,
  { question: { k, budget, t }, size }: Result,
): { k?: number; budget?: number; t?: number } {
  if ((k ?? budget) !== undefined) return { k, budget };
  return instance.costs ? { t } : { k: Math.max(1, size) };
}

export function AlternativesPanel({ data, result }: { data: Dataset; result: Result }): JSX.Element {
  const { instance, nouns } = data;
  const [top, setTop] = useState(FIRST_COUNT);
  const isWaiting = isSolving.value;
  const { k, budget, t } = limitsOf(data, result);
  const options = { ...followUp(result), k, budget, t, top };
  const request = useMemo(() => (isWaiting ? undefined : { instance, options }), [instance, result, top, isWaiting]);
  const job = useJob("alternatives", request);
  const { alternatives = [], frequencies = [], complete } = job.value ?? {};
  const inAll = frequencies.filter(({ count }) => count > 1 && count === alternatives.length).map(({ name }) => name);
  const chosen = new Set(result.selected);
  return (
    <>
      <p class="hint">
        {t === undefined ? "The best selections" : `The cheapest selections that cover ${amount(t)}`}
        {k !== undefined && ` of at most ${countReds(k, undefined, nouns)}`}
        {budget !== undefined && ` within the budget of ${amount(budget)}`}. Names that are not in the answer above are
        highlighted.
      </p>
      <JobLine job={job} doing={`${job.report?.done ?? 0} of ${top} ranked`} />
      {alternatives.length > 0 && (
        <Table label="Alternatives">
          <thead>
            <tr>
              <th scope="col">Rank</th>
              <th scope="col">{capitalise(nouns.reds)}</th>
              <th scope="col" class="number">
                Covers
              </th>
              {instance.costs && (
                <th scope="col" class="number">
                  Cost
                </th>
              )}
              <td />
            </tr>
          </thead>
          <tbody>
            {alternatives.map((alternative, i) => (
              <tr key={alternative.selected.join()}>
                <th scope="row">
                  {i + 1} {!alternative.proven && <small class="tag">unproven</small>}
                </th>
                <td>
                  <span class="chips">
                    {alternative.selected.map((name) => (
                      <bdi key={name} class={chosen.has(name) ? "name" : "name new"}>
                        {name}
                      </bdi>
                    ))}
                  </span>
                </td>
                <td class="number">{amount(alternative.covered)}</td>
                {instance.costs && <td class="number">{amount(alternative.cost ?? 0)}</td>}
                <td class="number">
                  <ShowButton name={`alternative ${i + 1}`} selection={alternative} />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <div class="card-head">
        <small>
          {inAll.length > 0 && `In every one: ${listOf(inAll)}. `}
          {job.value &&
            alternatives.length < top &&
            (complete ? "There are no more." : "It stopped before the list was full.")}
        </small>
        {alternatives.length === top && (
          <button type="button" class="small" onClick={() => setTop(top * 2)}>
            List more
          </button>
        )}
      </div>
    </>
  );
}
