import type { Progress, Result } from "@conrbds/core";
import { countReds, describeCoverage, describeOutcome } from "@conrbds/report";
import type { JSX } from "preact";
import type { Dataset } from "../model/dataset";
import { amount, vocabularyOf } from "../model/words";
import { failure, isSolving, progress, result, samples, stopRun } from "../state/run";
import { dataset, example, settings } from "../state/workspace";
import { Convergence } from "./convergence";
import { HubNotice } from "./hub-notice";

const SECONDS_WORTH_A_CHART = 0.5;

const STOPS: Partial<Record<NonNullable<Result["stoppedBy"]>, string>> = {
  "time-limit": "Stopped at the time limit; a higher one goes further.",
  aborted: "Stopped on request.",
};

function Answer({ data, answer }: { data: Dataset; answer: Result }): JSX.Element {
  const { verdict, finding, claims } = describeOutcome(answer, vocabularyOf(data));
  const sentences = [...claims, answer.stoppedBy && STOPS[answer.stoppedBy], `It took ${answer.seconds.toFixed(2)} s.`];
  return (
    <>
      <p class="finding">
        <span class={`badge ${answer.status}`}>{verdict.toLowerCase()}</span> <span>{finding}</span>
      </p>
      <p class="claims">{sentences.filter(Boolean).join(" ")}</p>
    </>
  );
}

function SoFar({ data, now }: { data: Dataset; now: Progress | undefined }): JSX.Element {
  const words = vocabularyOf(data);
  const best = now?.best && describeCoverage({ ...now.best, total: data.statistics.totalWeight }, words);
  const bound = now?.bound ?? undefined;
  const limit = (value: number): string =>
    settings.value.goal !== "fewest"
      ? `At most ${amount(value)} is possible.`
      : `It ${words.hasCosts ? `costs at least ${amount(value)}` : `takes at least ${countReds(value, undefined, words)}`}.`;
  return (
    <p class="claims so-far">
      {best ? `Best so far: ${best}` : "Looking for a first selection."} {bound !== undefined && limit(bound)}
    </p>
  );
}

/** The share that is covered, and hatched beyond it, the share that the bound still allows. */
function Meter({ covered, bound, total }: { covered: number; bound: number; total: number }): JSX.Element {
  const width = (value: number): string => `${total > 0 ? (100 * value) / total : 0}%`;
  return (
    <div class="meter" aria-hidden="true">
      <i class="possible" style={{ width: width(bound) }} />
      <i style={{ width: width(covered) }} />
    </div>
  );
}

export function OutcomeCard(): JSX.Element {
  const data = dataset.value;
  const answer = isSolving.value ? undefined : result.value;
  const boundsCoverage = settings.value.goal !== "fewest";
  return (
    <section class="card outcome" aria-label="Outcome">
      <div class="outcome-text">
        <div role="status">
          {isSolving.value && (
            <p class="finding">
              <span class="badge busy">{data ? "solving" : "loading"}</span>{" "}
              <span>{data ? "Searching for the best selection…" : "Opening the example…"}</span>
            </p>
          )}
          {failure.value && (
            <>
              <p class="finding">
                <span class="badge infeasible">not solved</span>
              </p>
              <p class="problem">{failure.value}</p>
            </>
          )}
          {data && answer && <Answer data={data} answer={answer} />}
        </div>
        {data && isSolving.value && <SoFar data={data} now={progress.value} />}
        <Meter
          covered={(answer ?? progress.value?.best)?.covered ?? 0}
          bound={(boundsCoverage && (answer?.size ? answer : progress.value)?.bound) || 0}
          total={data?.statistics.totalWeight ?? 0}
        />
        {data && answer && !example.value && <HubNotice data={data} answer={answer} />}
      </div>
      {(samples.value.at(-1)?.seconds ?? 0) > SECONDS_WORTH_A_CHART && <Convergence samples={samples.value} />}
      {progress.value && (
        <button type="button" class="primary" onClick={stopRun}>
          Stop
        </button>
      )}
    </section>
  );
}
