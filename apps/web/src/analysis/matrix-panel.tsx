import { findReds, type Result } from "@conrbds/core";
import { Fragment, type JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Legend } from "../controls/legend";
import type { Dataset } from "../model/dataset";
import { listOf } from "../model/words";
import { type Column, matrixColumns, stripPath } from "./matrix";

const MOST_ROWS = 40;
const MOST_SEPARATE_CELLS = 200;

export function MatrixPanel({ data, result }: { data: Dataset; result: Result }): JSX.Element {
  const { instance, nouns } = data;
  const [pointed, setPointed] = useState<number | undefined>(undefined);
  const { columns, all, rows } = useMemo(() => {
    const columns = matrixColumns(instance, findReds(instance, result.selected), result.total);
    const gap = columns.length <= MOST_SEPARATE_CELLS ? 0.0014 : 0;
    const strip = (wanted: (column: Column) => boolean): string => stripPath(columns.filter(wanted), gap);
    const rows = result.selected.slice(0, MOST_ROWS).map((name, row) => ({
      name,
      first: strip(({ rows }) => rows[0] === row),
      again: strip(({ rows }) => rows.indexOf(row) > 0),
    }));
    return { columns, rows, all: strip(() => true) };
  }, [instance, result]);
  if (rows.length === 0) return <p class="hint">Nothing is selected.</p>;

  const column = pointed === undefined ? undefined : columns.find(({ end }) => end >= pointed);
  const coverers = column?.rows.map((row) => result.selected[row]) ?? [];
  return (
    <>
      <p class="hint">
        A row for each chosen {nouns.red}
        {result.size > MOST_ROWS && ` (the first ${MOST_ROWS})`}, and a column for each of the {nouns.blues}, as wide as
        it weighs.
      </p>
      <div
        class="matrix"
        role="img"
        aria-label={`Which ${nouns.blues} each ${nouns.red} covers`}
        onPointerLeave={() => setPointed(undefined)}
      >
        {rows.map(({ name, first, again }) => (
          <Fragment key={name}>
            <bdi>{name}</bdi>
            <svg
              viewBox="0 0 1 1"
              preserveAspectRatio="none"
              aria-hidden="true"
              onPointerMove={({ clientX, currentTarget }) => {
                const { left, width } = currentTarget.getBoundingClientRect();
                setPointed((clientX - left) / width);
              }}
            >
              <path class="empty" d={all} />
              <path class="again" d={again} />
              <path class="first" d={first} />
            </svg>
          </Fragment>
        ))}
      </div>
      <Legend
        entries={[
          ["cell first", "Adds"],
          ["cell again", "Also covered by a row above"],
          ["cell empty", "Does not cover"],
        ]}
      />
      <small>
        {column
          ? `${instance.blues[column.blue]}: ${coverers.length > 0 ? `covered by ${listOf(coverers)}` : "not covered"}.`
          : "Point at a column for its name."}
      </small>
    </>
  );
}
