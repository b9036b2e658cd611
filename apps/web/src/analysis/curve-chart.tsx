import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useSize } from "../controls/use-size";
import type { CurvePoint } from "../jobs/jobs";
import type { Axis } from "../model/curve-range";
import { amount, someOf } from "../model/words";

const HEIGHT = 260;
const PIXELS_PER_DIGIT = 7.5;

interface Props {
  points: (CurvePoint & { at: number })[];
  to: number;
  current: number;
  total: number;
  axis: Axis;
  label: string;
  onPick(at: number): void;
}

export function CurveChart({ points, to, current, total, axis, label, onPick }: Props): JSX.Element {
  const [frame, { width }] = useSize();
  const x = scaleLinear([0, to], [42, Math.max(42, width - 22)]);
  const found = points.filter(({ status }) => status === "optimal" || status === "feasible");
  const share = (weight: number): number => weight / (total || 1);
  // A budget may buy a sliver of a large map, so the axis ends where the curve does.
  const highest = Math.max(0, ...found.map(({ covered, bound }) => share(bound ?? covered)));
  const y = scaleLinear([0, highest || 1], [HEIGHT - 44, 22]).nice(4);
  const roomFor = (value: number): number => width / (PIXELS_PER_DIGIT * (amount(value).length + 3));
  const hasRoomForValues = found.every(({ covered }) => roomFor(covered) > points.length);
  const reach = Math.min(44, (x(to) - x(0)) / Math.max(1, points.length));
  return (
    <div ref={frame}>
      <svg
        class="chart"
        width="100%"
        height={HEIGHT}
        role="img"
        aria-label={`Coverage against ${axis}. The table below has the figures.`}
      >
        {y.ticks(4).map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line class="grid" x1={x(0)} x2={x(to)} />
            <text x={x(0) - 8} y="4" text-anchor="end">
              {amount(tick * 100)}%
            </text>
          </g>
        ))}
        {x
          .ticks(Math.max(1, Math.min(10, roomFor(to) / 1.5)))
          .filter((tick) => axis === "budget" || Number.isInteger(tick))
          .map((tick) => (
            <text key={tick} x={x(tick)} y={y(0) + 18} text-anchor="middle">
              {amount(tick)}
            </text>
          ))}
        <text x={x(to / 2)} y={HEIGHT - 4} text-anchor="middle">
          {label}
        </text>
        {current <= to && <line class="current" x1={x(current)} x2={x(current)} y1={y(0)} y2={y.range()[1]} />}
        <polyline class="best" points={found.map(({ at, covered }) => `${x(at)},${y(share(covered))}`).join(" ")} />
        {found.map(({ at, covered, bound, status, selected }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: a shortcut for pointers; the table has a button for each point
          <g key={at} class="pickable" transform={`translate(${x(at)} 0)`} onClick={() => onPick(at)}>
            <title>{`${axis} = ${amount(at)}: ${amount(covered)}, with ${someOf(selected)}`}</title>
            <rect x={-reach / 2} width={reach} height={y(0)} />
            <line class="bound" y1={y(share(covered))} y2={y(share(bound ?? covered))} />
            <circle class={`point ${status}`} cy={y(share(covered))} r="4.5" />
            {(hasRoomForValues || at === current) && (
              <text class="value" y={y(share(covered)) - 11} text-anchor="middle">
                {amount(covered)}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}
