import type { JSX } from "preact";
import { ReadingReport } from "../files/reading-report";
import type { Dataset } from "../model/dataset";
import { amount, capitalise } from "../model/words";
import { example } from "../state/workspace";

export function DataCard({ data }: { data: Dataset }): JSX.Element {
  const { nouns, statistics } = data;
  const { components, totalWeight, blues, uncoverable, costs } = statistics;
  const facts: [string, number | false][] = [
    [`${capitalise(nouns.reds)}${example.value ? " (reds)" : ""}`, statistics.reds],
    [
      `${capitalise(nouns.blues)}${nouns.blues === nouns.reds ? " to cover" : example.value ? " (blues)" : ""}`,
      !data.hasOnlyBenefits && blues,
    ],
    ["Connections", components !== null && statistics.edges],
    ["Separate parts", components !== null && components.count > 1 && components.count],
    [data.hasOnlyBenefits ? "Total benefit" : "Total weight", totalWeight !== blues && totalWeight],
    ["Total cost", costs?.total ?? false],
    ["Lowest cost", costs?.min ?? false],
    ["Highest cost", costs?.max ?? false],
    [`${capitalise(nouns.blues)} out of reach`, uncoverable > 0 && uncoverable],
  ];
  return (
    <section class="card data-card">
      <h2>About the data</h2>
      <dl>
        {facts.map(
          ([label, value]) =>
            value !== false && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{amount(value)}</dd>
              </div>
            ),
        )}
      </dl>
      {components === null && <small>There is no network, so the selection need not be connected.</small>}
      {example.value ? (
        <small>{example.value.credit}</small>
      ) : (
        <details>
          <summary>
            What was read
            {data.warnings.length > 0 &&
              `, with ${data.warnings.length} ${data.warnings.length > 1 ? "warnings" : "warning"}`}
          </summary>
          <ReadingReport reading={data} />
        </details>
      )}
    </section>
  );
}
