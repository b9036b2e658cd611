import type { Result } from "@conrbds/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Segments } from "../controls/segments";
import type { Dataset } from "../model/dataset";
import { example } from "../state/workspace";
import { AlternativesPanel } from "./alternatives-panel";
import { CurvePanel } from "./curve-panel";
import { MatrixPanel } from "./matrix-panel";
import { WithoutCostsPanel } from "./without-costs-panel";

export function Analysis(props: { data: Dataset; result: Result }): JSX.Element {
  const { instance, hasOnlyBenefits } = props.data;
  const hasCosts = instance.costs !== undefined;
  const panels = {
    matrix: hasOnlyBenefits ? undefined : "Coverage",
    budget: hasCosts ? "Budget curve" : undefined,
    k: "Curve over k",
    alternatives: "Alternatives",
    withoutCosts: hasCosts ? "Without costs" : undefined,
  };
  // All but the matrix solve again, which on the user's own files may take long: those wait to be asked for.
  const first = hasCosts && example.value ? "withoutCosts" : panels.matrix ? "matrix" : undefined;
  const [open, setOpen] = useState<keyof typeof panels | undefined>(first);
  return (
    <section class="card">
      <div class="card-head">
        <h2>A closer look</h2>
        <Segments<keyof typeof panels> label="Analysis" value={open} options={panels} onChange={setOpen} />
      </div>
      {open === "matrix" && <MatrixPanel {...props} />}
      {(open === "budget" || open === "k") && <CurvePanel key={open} axis={open} {...props} />}
      {open === "alternatives" && <AlternativesPanel {...props} />}
      {open === "withoutCosts" && <WithoutCostsPanel {...props} />}
    </section>
  );
}
