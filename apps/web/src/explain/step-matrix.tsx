import { countCovers, rowOf } from "@conrbds/core";
import type { JSX } from "preact";
import { instance } from "../walkthrough/small-instance";
import type { Step } from "../walkthrough/step";
import { classOf } from "./step-graph";

const [LEFT, CELL, ROW] = [26, 16, 27];

const columnOf = (blue: number): number => LEFT + (Number(instance.blues[blue]) - 1) * CELL + CELL / 2;

export function StepMatrix({ step }: { step: Step }): JSX.Element {
  const { sparsified, kept, chosen } = step;
  const covers = countCovers(instance, chosen ?? []);
  const isGivenUp = (red: number, blue: number): boolean =>
    sparsified !== undefined && kept?.includes(red) === true && !rowOf(sparsified.cover, red).includes(blue);
  const countOf = (red: number): number => rowOf(instance.cover, red).filter((blue) => !isGivenUp(red, blue)).length;
  return (
    <svg class="step-matrix" viewBox="0 0 440 325" role="img" aria-label="The blues that each red covers">
      {instance.reds.map((name, red) => (
        <g key={name} class={classOf(step, red)} transform={`translate(0 ${16 + red * ROW})`}>
          <rect class="band" y={-ROW / 2 + 1} width="440" height={ROW - 2} rx="5" />
          <text x="13">{name}</text>
          {[...rowOf(instance.cover, red)].map((blue) => (
            <circle key={blue} class={isGivenUp(red, blue) ? "given-up" : "blue"} cx={columnOf(blue)} r="5.5" />
          ))}
          <text x="425">{countOf(red)}</text>
        </g>
      ))}
      <g transform="translate(0 300)">
        {instance.blues.map((name, blue) => (
          <circle key={name} class={covers[blue] > 0 ? "blue" : "uncovered"} cx={columnOf(blue)} r="5.5" />
        ))}
        <text x="425">{chosen && covers.filter(Boolean).length}</text>
        <text class="caption" x="218" y="17">
          {chosen ? "What the selection covers" : `The ${instance.blues.length} blues`}
        </text>
      </g>
    </svg>
  );
}
