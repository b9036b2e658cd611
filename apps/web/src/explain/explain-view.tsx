import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useJob } from "../jobs/use-job";
import { StepFigures } from "./step-figures";

const FIRST_SEED = 1;
const SCHEMES = { epas: "EPAS: cover a little less", pas: "PAS: choose a few more" };

export function ExplainView(): JSX.Element {
  const [seed, setSeed] = useState(FIRST_SEED);
  const [place, setPlace] = useState(0);
  const { value, failure } = useJob("walkthrough", seed);
  const steps = value ? [...value.epas, ...value.pas] : [];
  const step = steps[place];
  const go = (by: number): void => setPlace((now) => Math.max(0, Math.min(steps.length - 1, now + by)));
  return (
    <>
      <div class="intro">
        <h1>Watch the paper's algorithms work</h1>
        <p>
          The two schemes of <cite>FPT Approximations for Connected Maximum Coverage</cite>, run just now on a small
          instance. Reds are what you choose, and blues are what they cover. Both schemes count reds, and their
          guarantees do not hold when costs differ, so here every red costs the same.
        </p>
      </div>
      {failure && (
        <p role="alert" class="notice problem">
          {failure.message}
        </p>
      )}
      <div class="explain">
        <section class="card step" aria-label="Step">
          <div class="narration">
            <div role="status">
              <small>
                {value && step
                  ? `${place < value.epas.length ? "EPAS" : "PAS"}, step ${place + 1} of ${steps.length}`
                  : "Running…"}
              </small>
              {step && (
                <>
                  <h2>{step.title}</h2>
                  <p>{step.text}</p>
                </>
              )}
            </div>
            <div class="actions">
              <button type="button" aria-disabled={place === 0} onClick={() => go(-1)}>
                Back
              </button>
              <button type="button" class="primary" aria-disabled={place >= steps.length - 1} onClick={() => go(1)}>
                Next
              </button>
            </div>
          </div>
          <StepFigures step={step ?? { title: "", text: "" }} />
        </section>
        <nav class="card contents" aria-label="Steps">
          {value &&
            (["epas", "pas"] as const).map((scheme) => (
              <div key={scheme}>
                <h2>{SCHEMES[scheme]}</h2>
                {value[scheme].map((each) => (
                  <button
                    key={steps.indexOf(each)}
                    type="button"
                    aria-current={each === step && "step"}
                    onClick={() => setPlace(steps.indexOf(each))}
                  >
                    <small>{steps.indexOf(each) + 1}</small> {each.title}
                  </button>
                ))}
              </div>
            ))}
          <button
            type="button"
            class="small"
            onClick={() => {
              setSeed(seed + 1);
              setPlace(2);
            }}
          >
            Run with other random colourings
          </button>
        </nav>
      </div>
    </>
  );
}
