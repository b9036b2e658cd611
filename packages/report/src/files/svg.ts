// A picture in two panels: the selected subnetwork, or a map, above a row for each red that shows the blues it covers.

import {
  type Coordinates,
  countCovers,
  type Instance,
  type Located,
  type Result,
  rowOf,
  selectionCost,
} from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { escapeXml } from "../drawing/escape";
import { mapLayout, type Position, treeLayout } from "../drawing/layout";
import { COLOURS, label, type Panel, selectionMetadata, short, svgDocument, text } from "../drawing/svg-parts";
import { formatWeight, vocabularyOf } from "../text/quantities";
import { bluesOf, type MarkedSelection } from "./marked-selection";
import { parcelPanel } from "./parcel-panel";

const MARGIN = 30;
const WIDTH = 840;
const LABEL_WIDTH = 160;
const STRIP_WIDTH = 590;
const COST_WIDTH = 100;
const ROW_HEIGHT = 18;

/** What it takes to draw a selection as a network. A `remark` follows the name. */
interface Drawable extends Pick<MarkedSelection, "tree"> {
  members: Map<number, { name: string; connector: boolean; remark?: string }>;
}

function circle([x, y]: Position, radius: number, style: string, title: string): string {
  return `<circle cx="${short(x)}" cy="${short(y)}" r="${radius}" ${style}><title>${escapeXml(title)}</title></circle>`;
}

function drawSelection(
  { graph }: Pick<Instance, "graph">,
  { members, tree }: Drawable,
  place: (red: number) => Position,
): string[] {
  const lines = { inTree: "", other: "" };
  for (const red of members.keys()) {
    for (const other of graph ? rowOf(graph, red) : []) {
      if (other < red || !members.has(other)) continue;
      const [[x1, y1], [x2, y2]] = [place(red), place(other)];
      const bend = `Q${short((x1 + x2) / 2 + Math.abs(y2 - y1) / 6)} ${short((y1 + y2) / 2)} `;
      if (tree.get(red)?.includes(other)) lines.inTree += `M${short(x1)} ${short(y1)}L${short(x2)} ${short(y2)}`;
      else lines.other += `M${short(x1)} ${short(y1)}${bend}${short(x2)} ${short(y2)}`;
    }
  }
  const nodes = [...members].flatMap(([red, { name, connector, remark = "" }]) => [
    circle(place(red), 6, `fill="${connector ? "#fff" : COLOURS.red}" stroke="${COLOURS.red}" stroke-width="2"`, name),
    text(
      place(red)[0],
      place(red)[1] - 11,
      label(name) + remark,
      'text-anchor="middle" stroke="#fff" stroke-width="3" paint-order="stroke"',
    ),
  ]);
  return [
    `<path d="${lines.other}" fill="none" stroke="${COLOURS.grey}"/>`,
    `<path d="${lines.inTree}" fill="none" stroke="#555" stroke-width="1.5"/>`,
    ...nodes,
  ];
}

export function networkPanel(instance: Pick<Instance, "graph">, selection: Drawable, leastStep = 70): Panel {
  const positions = treeLayout(selection.tree);
  const [depth, rows] = [0, 1].map((axis) =>
    [...positions.values()].reduce((most, position) => Math.max(most, position[axis]), 0),
  );
  const step = Math.max(leastStep, WIDTH / (depth + 1));
  const place = (red: number): Position => {
    const [x, y] = positions.get(red) ?? [0, 0];
    return [(x + 0.5) * step, 20 + 36 * y];
  };
  return { elements: drawSelection(instance, selection, place), width: (depth + 1) * step, height: 30 + 36 * rows };
}

function mapPanel(instance: Instance, coordinates: Coordinates, selection: MarkedSelection): Panel {
  const map = mapLayout(coordinates, WIDTH - 2 * MARGIN, 480);
  const place = (positions: Float64Array, i: number): Position => {
    const [x, y] = map.place(positions, i);
    return [x + MARGIN, y + 20];
  };
  const covers = countCovers(instance, selection.members.keys());
  const demand = instance.blues.map((name, blue) =>
    circle(place(coordinates.blues, blue), 3, `fill="${covers[blue] > 0 ? COLOURS.blue : COLOURS.grey}"`, name),
  );
  return {
    elements: [...demand, ...drawSelection(instance, selection, (red) => place(coordinates.reds, red))],
    width: WIDTH,
    height: map.height + 30,
  };
}

/** Rectangles for spans that are in order, joined where the gap is too narrow to see. */
function spansPath(spans: Position[], y: number): string {
  const joined: [number, number][] = [];
  for (const [start, end] of spans) {
    const last = joined.at(-1);
    if (last && start - last[1] < 0.05) last[1] = end;
    else joined.push([start, end]);
  }
  return joined
    .map(([start, end]) => `M${start.toFixed(2)} ${y}H${end.toFixed(2)}v${ROW_HEIGHT - 4}H${start.toFixed(2)}z`)
    .join("");
}

/** Blues lie side by side, as wide as they weigh, in the order in which the reds first cover them. */
function coveragePanel(instance: Instance, { members }: MarkedSelection, total: number): Panel {
  const { costs } = instance;
  const spans = new Map<number, Position>();
  let end = LABEL_WIDTH;
  const elements = [...members].flatMap(([red, { name, adds, connector }], i) => {
    const blues = [...rowOf(instance.cover, red)];
    const again = blues
      .flatMap((blue) => (spans.has(blue) ? [spans.get(blue) as Position] : []))
      .sort((a, b) => a[0] - b[0]);
    const start = end;
    for (const blue of blues.filter((own) => !spans.has(own))) {
      const width = total > 0 ? (STRIP_WIDTH * instance.weights[blue]) / total : 0;
      spans.set(blue, [end, end + width]);
      end += width;
    }
    const y = i * ROW_HEIGHT;
    const covered = bluesOf(instance, red);
    return [
      `<g><title>${escapeXml(`${name} covers ${covered.slice(0, 100).join(", ") || "nothing"}${covered.length > 100 ? ", …" : ""}`)}</title>`,
      text(LABEL_WIDTH - 8, y + 11, label(name), 'text-anchor="end"'),
      `<path d="${spansPath([[LABEL_WIDTH, LABEL_WIDTH + STRIP_WIDTH]], y)}" fill="${COLOURS.paleGrey}"/>`,
      `<path d="${spansPath(again, y)}" fill="${COLOURS.paleBlue}"/>`,
      `<path d="${spansPath([[start, end]], y)}" fill="${COLOURS.blue}"/>`,
      text(LABEL_WIDTH + STRIP_WIDTH + 8, y + 11, connector && adds === 0 ? "connector" : `+${formatWeight(adds)}`),
      ...(costs ? [text(WIDTH + COST_WIDTH, y + 11, `costs ${formatWeight(costs[red])}`, 'text-anchor="end"')] : []),
      "</g>",
    ];
  });
  const height = members.size * ROW_HEIGHT + 16;
  const key = "Dark: blues that the red adds. Pale: blues that a red above covers too. Hollow reds are connectors.";
  return {
    elements: [...elements, text(LABEL_WIDTH, height, key, 'fill="#666"')],
    width: WIDTH + (costs ? COST_WIDTH : 0),
    height,
  };
}

export function writeSvg(input: Located, selection: MarkedSelection, result: Result): string {
  const { instance, coordinates, parcels } = input;
  const { red, reds, unit } = vocabularyOf(input);
  const { size, covered, total, status } = result;
  const selected = result.contributions.map(({ name }) => name);
  const price = instance.costs ? ` for ${formatWeight(selectionCost(instance, [...selection.members.keys()]))}` : "";
  const title =
    size > 0
      ? `${counted(size, `${red} covers`, `${reds} cover`)} ${formatWeight(covered)} of ${formatWeight(total)}${unit ? ` ${unit}` : ""}${price} (${status})`
      : `Nothing is selected (${status})`;
  if (parcels) return stackPanels(title, [parcelPanel(instance, parcels, selection, result.question, WIDTH)], selected);
  const panels: Panel[] = [];
  if (coordinates) panels.push(mapPanel(instance, coordinates, selection));
  else if (instance.graph && size > 0) panels.push(networkPanel(instance, selection));
  if (size > 0) panels.push(coveragePanel(instance, selection, total));
  return stackPanels(title, panels, selected);
}

/** A whole picture: the title, and the panels below one another.  */
export function stackPanels(title: string, below: Panel[], selected: string[]): string {
  const heading = text(0, 10, title, 'font-size="17" font-weight="bold"');
  const panels = [{ elements: [heading], width: WIDTH, height: 10 }, ...below];
  let bottom = MARGIN;
  const groups = panels.map(({ elements, height }) => {
    const top = bottom;
    bottom += height + 24;
    return `<g transform="translate(${MARGIN} ${short(top)})">\n${elements.join("\n")}\n</g>`;
  });
  const [width, height] = [Math.ceil(Math.max(...panels.map((panel) => panel.width)) + 2 * MARGIN), Math.ceil(bottom)];
  const body = [`<g font-size="12" fill="${COLOURS.ink}">`, ...groups, "</g>"];
  return svgDocument(title, width, height, [selectionMetadata(selected), ...body]);
}
