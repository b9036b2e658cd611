import { COLOURS, short, svgDocument, text } from "./svg-parts";

export interface Axis {
  label: string;
  min: number;
  /** Above `min`. */
  max: number;
  logarithmic?: boolean;
  /** Keeps the ticks of a linear axis to whole numbers. */
  whole?: boolean;
}

export interface Series {
  name: string;
  points: readonly (readonly [x: number, y: number])[];
  /** Default "line". "stairs" hold each value until the next x. */
  shape?: "line" | "stairs" | "dots";
  /** A contrast is drawn in a second colour, and dashed or hollow. */
  contrast?: boolean;
}

export interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 400, 80, 600, 44, 346];
const CHARACTER_WIDTH = 7;
const MOST_INTERVALS = 10;
/** Distinct to colour-blind eyes too. */
const [MAIN, CONTRAST] = ["#0072b2", "#d55e00"];

function ticksOf({ min, max, logarithmic, whole }: Axis): number[] {
  if (logarithmic)
    return ticksOf({ label: "", min: Math.log10(min), max: Math.log10(max), whole: true }).map((power) =>
      Number(`1e${power}`),
    );
  const least = Math.max((max - min) / MOST_INTERVALS, whole ? 1 : 0);
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= least) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

function scaleOf({ min, max, logarithmic }: Axis, start: number, end: number): (value: number) => number {
  const warp = logarithmic ? Math.log : Number;
  return (value) => short(start + ((end - start) * (warp(value) - warp(min))) / (warp(max) - warp(min)));
}

function draw({ shape, contrast }: Series, points: Series["points"]): string {
  const colour = contrast ? CONTRAST : MAIN;
  if (shape === "dots") {
    const dots = points.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3.5"/>`).join("");
    return `<g stroke="${colour}" stroke-width="1.5" fill="${contrast ? "#fff" : colour}">${dots}</g>`;
  }
  const path = points.map(([x, y], i) => (i === 0 ? `M${x} ${y}` : shape === "stairs" ? `H${x}V${y}` : `L${x} ${y}`));
  const dashes = contrast ? ' stroke-dasharray="6 3"' : "";
  return `<path d="${path.join("")}" fill="none" stroke="${colour}" stroke-width="2"${dashes}/>`;
}

/** An SVG chart with a grid and a legend. Series without points are left out. */
export function writePlot(plot: Plot): string {
  const x = scaleOf(plot.x, LEFT, RIGHT);
  const y = scaleOf(plot.y, BOTTOM, TOP);
  const grid = (path: string): string => `<path d="${path}" stroke="${COLOURS.grey}" stroke-width="0.6"/>`;
  const centred = 'text-anchor="middle"';
  const drawSeries = (series: Series, place: number): string[] => {
    const height = TOP + 8 + 20 * place;
    const sample = (series.shape === "dots" ? [23] : [14, 32]).map((offset) => [RIGHT + offset, height] as const);
    const points = series.points.map(([across, up]) => [x(across), y(up)] as const);
    return [draw(series, points), draw(series, sample), text(RIGHT + 38, height + 4, series.name)];
  };
  // Budgets run to millions, whose labels would run into each other.
  const ticks = ticksOf(plot.x);
  const widest = CHARACTER_WIDTH * (1 + Math.max(0, ...ticks.map((tick) => `${tick}`.length)));
  const labelEvery = Math.ceil((widest * ticks.length) / (RIGHT - LEFT));
  return svgDocument(plot.title, WIDTH, HEIGHT, [
    text(LEFT, 24, plot.title, 'font-weight="bold"'),
    ...ticks.flatMap((tick, i) => [
      grid(`M${x(tick)} ${TOP}V${BOTTOM}`),
      ...(i % labelEvery === 0 ? [text(x(tick), BOTTOM + 18, `${tick}`, centred)] : []),
    ]),
    ...ticksOf(plot.y).flatMap((tick) => [
      grid(`M${LEFT} ${y(tick)}H${RIGHT}`),
      text(LEFT - 8, y(tick) + 4, `${tick}`, 'text-anchor="end"'),
    ]),
    `<path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="${COLOURS.ink}"/>`,
    text((LEFT + RIGHT) / 2, HEIGHT - 12, plot.x.label, centred),
    text(-(TOP + BOTTOM) / 2, 18, plot.y.label, `${centred} transform="rotate(-90)"`),
    ...plot.series.filter(({ points }) => points.length > 0).flatMap(drawSeries),
  ]);
}
