import type { Result } from "@conrbds/core";
import { formatShare } from "@conrbds/report";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Legend } from "../controls/legend";
import { Table } from "../controls/table";
import { useJob } from "../jobs/use-job";
import { type Axis, rangeAround } from "../model/curve-range";
import type { Dataset } from "../model/dataset";
import { amount, capitalise } from "../model/words";
import { change, settings, solveNow } from "../state/workspace";
import { CurveChart } from "./curve-chart";
import { followUp, JobLine } from "./follow-up";

export function CurvePanel({ data, result, axis }: { data: Dataset; result: Result; axis: Axis }): JSX.Element {
  const { instance, nouns } = data;
  const { question, size, cost = size } = result;
  const isOverK = axis === "k";
  const current = question[axis] ?? (isOverK ? size : cost);
  const other = isOverK ? "budget" : "k";
  const held = question[other];
  const [[focus, stretch], setReach] = useState([current, 1]);
  // The range stays while the question is within it, so that picking a point does not solve the curve again.
  const { isWhole, ...range } = rangeAround(axis, focus, stretch, data);
  if (current > range.to && !isWhole) setReach([current, 1]);
  const options = { ...followUp(result), ...range, over: axis, [other]: held };
  const request = useMemo(() => ({ instance, options }), [instance, JSON.stringify(options)]);
  const job = useJob("curve", request);
  const points = (job.value?.points ?? job.report ?? []).map((point) => ({ ...point, at: point[axis] as number }));
  const isOpen = points.some(({ status }) => status === "feasible" || status === "unknown");
  const refused = points.findLast(({ status }) => status === "infeasible");

  function pick(value: number): void {
    const { goal } = settings.value;
    change({ goal: goal === "fewest" ? "most" : goal, limit: held === undefined ? axis : "both", [axis]: `${value}` });
    solveNow();
  }

  return (
    <>
      <p class="hint">
        The most that can be covered with each {isOverK ? `number of ${nouns.reds}` : "budget"}
        {held !== undefined && (isOverK ? `, within the budget of ${amount(held)}` : `, with k = ${held}`)}. Where the
        curve flattens, more buys little. Pick a point to solve for it.
        {refused && ` No selection keeps the rules at ${amount(refused.at)} or less.`}
      </p>
      <CurveChart
        points={points}
        to={range.to}
        current={current}
        total={result.total}
        axis={axis}
        label={isOverK ? `At most this many ${nouns.reds} (k)` : "Budget"}
        onPick={pick}
      />
      <div class="card-head">
        <Legend
          entries={[["covered", "Proven best"], isOpen && ["unproven", "Best found, with a line up to the bound"]]}
        />
        <JobLine job={job} doing={`${points.length} ${isOverK ? "sizes" : "budgets"} done`} />
        {job.value && !isWhole && (
          <button type="button" class="small" onClick={() => setReach([focus, stretch * 2])}>
            Go twice as far
          </button>
        )}
      </div>
      <details>
        <summary>As a table</summary>
        <Table label={`Coverage for each ${axis}`}>
          <thead>
            <tr>
              {[isOverK ? axis : capitalise(axis), instance.costs && "Cost", "Covered", "Share", "Bound", "Status"].map(
                (heading) =>
                  heading && (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ),
              )}
              <td />
            </tr>
          </thead>
          <tbody>
            {points.map(({ at, cost = 0, covered, total, bound, gap, status }) => (
              <tr key={at}>
                <th scope="row">{amount(at)}</th>
                {instance.costs && <td>{gap !== null && amount(cost)}</td>}
                <td>{gap !== null && amount(covered)}</td>
                <td>{gap !== null && total > 0 && formatShare(covered / total)}</td>
                <td>{bound !== null && amount(bound)}</td>
                <td>{status}</td>
                <td class="number">
                  <button
                    type="button"
                    class="small"
                    aria-label={`Pick ${axis} ${amount(at)}`}
                    onClick={() => pick(at)}
                  >
                    Pick
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </details>
    </>
  );
}
