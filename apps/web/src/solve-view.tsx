import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { JSX } from "preact";
import { Analysis } from "./analysis/analysis";
import { Contributions } from "./answer/contributions";
import { Downloads } from "./answer/downloads";
import { OutcomeCard } from "./answer/outcome-card";
import { Picture } from "./picture/picture";
import { DataCard } from "./question/data-card";
import { DataChoice } from "./question/data-choice";
import { QuestionForm } from "./question/question-form";
import { isSolving, result } from "./state/run";
import { dataset, example } from "./state/workspace";

export function SolveView(): JSX.Element {
  const data = dataset.value;
  const answer = result.value;
  const { reds, blues } = data?.nouns ?? PLAIN_NOUNS;
  const key = data?.hasOnlyBenefits
    ? `Each of the ${reds} has a benefit of its own. A selection covers the sum of its benefits.`
    : reds !== PLAIN_NOUNS.reds && blues !== PLAIN_NOUNS.blues
      ? `The ${reds} are what you choose, and the ${blues} are what they cover.`
      : "Reds are what you choose, such as genes or sites. Blues are what they cover, such as patients or demand.";
  const aim = data?.hasOnlyBenefits ? "give the most benefit" : `cover the most ${blues}`;
  return (
    <>
      <DataChoice />
      <div class="intro">
        <h1>{example.value?.title ?? `Which ${data?.instance.graph ? "connected " : ""}${reds} ${aim}?`}</h1>
        <p>{example.value?.story ?? key}</p>
      </div>
      <div class="workspace">
        <OutcomeCard />
        <div class="side">
          <QuestionForm />
          {data && <DataCard data={data} />}
        </div>
        {data ? <Picture key={data} data={data} /> : <div class="card picture" />}
        <div class={isSolving.value ? "answer-details stale" : "answer-details"} aria-busy={isSolving.value}>
          {data && answer && (
            <>
              {answer.size > 0 && <Contributions data={data} result={answer} />}
              <Analysis key={data} data={data} result={answer} />
              <Downloads data={data} result={answer} />
            </>
          )}
        </div>
      </div>
    </>
  );
}
