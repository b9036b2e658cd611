import { findReds, type Result } from "@conrbds/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { RuleButtons } from "../controls/rule-buttons";
import { Table } from "../controls/table";
import type { Dataset } from "../model/dataset";
import { amount, capitalise } from "../model/words";

const FIRST_ROWS = 25;

export function Contributions({ data, result }: { data: Dataset; result: Result }): JSX.Element {
  const [most, setMost] = useState(FIRST_ROWS);
  const { contributions, selected, covered } = result;
  const reds = findReds(data.instance, selected);
  const share = (value: number): string => `${covered > 0 ? (100 * value) / covered : 0}%`;
  const showsUnique = !data.hasOnlyBenefits;
  let soFar = 0;
  return (
    <section class="card">
      <h2>What each {data.nouns.red} adds</h2>
      <Table label="Contributions">
        <thead>
          <tr>
            <th scope="col">{capitalise(data.nouns.red)}</th>
            <th scope="col" class="number">
              Adds
            </th>
            <td class="wide-only" />
            <th scope="col" class="number wide-only">
              Total
            </th>
            {showsUnique && (
              <th scope="col" class="number">
                Unique
              </th>
            )}
            {data.instance.costs && (
              <th scope="col" class="number">
                Cost
              </th>
            )}
            <td />
          </tr>
        </thead>
        <tbody>
          {contributions.slice(0, most).map(({ name, adds, unique, connector, cost }, i) => {
            soFar += adds;
            return (
              <tr key={name}>
                <th scope="row">
                  <bdi>{name}</bdi> <small class="wide-only">{data.captions?.[reds[i]]}</small>{" "}
                  {connector && <small class="tag">connector</small>}
                </th>
                <td class="number">{amount(adds)}</td>
                <td class="bar wide-only">
                  <i style={{ width: share(adds), marginLeft: share(soFar - adds) }} />
                </td>
                <td class="number wide-only">{amount(soFar)}</td>
                {showsUnique && <td class="number">{amount(unique)}</td>}
                {cost !== undefined && <td class="number">{amount(cost)}</td>}
                <td class="number">
                  <RuleButtons name={name} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      {contributions.length > most && (
        <button type="button" onClick={() => setMost(most * 4)}>
          Show more of the {amount(contributions.length)}
        </button>
      )}
      <small>
        {showsUnique && (
          <>
            <b>Adds</b> is what the rows above do not cover. <b>Unique</b> is what no other row covers.
          </>
        )}
        {contributions.some(({ connector }) => connector) && (
          <>
            {" "}
            A <b>connector</b> is there only to join the others.
          </>
        )}
      </small>
    </section>
  );
}
