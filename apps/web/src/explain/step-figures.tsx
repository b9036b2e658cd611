import type { JSX } from "preact";
import { Legend } from "../controls/legend";
import { instance } from "../walkthrough/small-instance";
import type { Step } from "../walkthrough/step";
import { StepGraph } from "./step-graph";
import { StepMatrix } from "./step-matrix";

function Tally({ rows }: { rows: NonNullable<Step["tally"]> }): JSX.Element {
  return (
    <dl class="tally">
      {rows.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <i style={{ width: `${(100 * value) / instance.blues.length}%` }} />
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function StepFigures({ step }: { step: Step }): JSX.Element {
  const { conflicts, purple, chosen, sparsified, path, tally } = step;
  return (
    <>
      <div class="figures">
        <figure>
          <figcaption>How the reds are connected</figcaption>
          <StepGraph step={step} />
          <Legend
            entries={[
              !!conflicts?.length && ["conflict", "Conflict"],
              purple && ["purple", sparsified ? "Purple, with its weight" : "Purple: may be chosen"],
              purple && ["green", "Green: left out"],
              chosen && ["line", "Selection"],
              !!path?.length && ["top-up", "Top-up path"],
            ]}
          />
        </figure>
        <figure>
          <figcaption>Which blues each red covers</figcaption>
          <StepMatrix step={step} />
          <Legend entries={[sparsified && ["covered", "Kept"], sparsified && ["unproven", "Given to another red"]]} />
        </figure>
      </div>
      {tally && <Tally rows={tally} />}
    </>
  );
}
