import type { Result } from "@conrbds/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Segments } from "../controls/segments";
import type { Dataset } from "../dataset";
import { example } from "../state/workspace";
import { AlternativesPanel } from "./alternatives-panel";
import { CurvePanel } from "./curve-panel";
import { MatrixPanel } from "./matrix-panel";
import { WithoutCostsPanel } from "./without-costs-panel";

export function Analysis(props: { data: Dataset; result: Result }): JSX.Element {
  const hasCosts = props.data.instance.costs !== undefined;
  const panels = {
    matrix: "Coverage",
    budget: hasCosts ? "Budget curve" : undefined,
    k: "Curve over k",
    alternatives: "Alternatives",
    withoutCosts: hasCosts ? "Without costs" : undefined,
  };
  const [open, setOpen] = useState<keyof typeof panels>(hasCosts && example.value ? "withoutCosts" : "matrix");
  return (
    <section class="card">
      <div class="card-head">
        <h2>A closer look</h2>
        <Segments label="Analysis" value={open} options={panels} onChange={setOpen} />
      </div>
      {open === "matrix" && <MatrixPanel {...props} />}
      {(open === "budget" || open === "k") && <CurvePanel key={open} axis={open} {...props} />}
      {open === "alternatives" && <AlternativesPanel {...props} />}
      {open === "withoutCosts" && <WithoutCostsPanel {...props} />}
    </section>
  );
}
