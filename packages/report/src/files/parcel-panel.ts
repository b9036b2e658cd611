// The parcels as a map: the selection in red, on the others in blue by what they cover.
import type { Instance, Parcels, Result } from "@conrbds/core";
import { escapeXml } from "../drawing/escape";
import { mapParcels } from "../drawing/parcel-map";
import { COLOURS, type Panel, short, text } from "../drawing/svg-parts";
import { formatWeight } from "../text/quantities";
import { coverageOf, type MarkedSelection } from "./marked-selection";

const HEIGHT = 640;
const SHADES = ["#f6f8fa", "#e0ebf6", "#c4daf0", "#a3c5e8", "#7faddb"];
const FILLS = { selected: "#d6604d", connector: "#f4b39c", required: "#7a1420", forbidden: "#8b9199" };
const MEANINGS = { required: "Required", selected: "Selected", connector: "Only connects", forbidden: "Forbidden" };

type Kind = keyof typeof FILLS;

export function parcelPanel(
  instance: Instance,
  parcels: Parcels,
  { members }: MarkedSelection,
  { required, forbidden }: Result["question"],
  width: number,
): Panel {
  const { reds, costs } = instance;
  const map = mapParcels(parcels, width, HEIGHT);
  const fixed = new Map<string, Kind>(required.map((name) => [name, "required"]));
  for (const name of forbidden) fixed.set(name, "forbidden");
  const kinds = map.paths.map((_path, red): Kind | undefined => {
    const member = members.get(red);
    return fixed.get(reds[red]) ?? (member && (member.connector ? "connector" : "selected"));
  });
  const coverages = map.paths.map((_path, red) => coverageOf(instance, red));
  const most = coverages.reduce((high, coverage, red) => (kinds[red] ? high : Math.max(high, coverage)), 0);
  const shapes = map.paths.map((path, red) => {
    const kind = kinds[red];
    const fill = kind ? FILLS[kind] : SHADES[Math.ceil(((SHADES.length - 1) * coverages[red]) / (most || 1) - 1e-9)];
    const title = `${reds[red]}: covers ${formatWeight(coverages[red])}${costs ? `, costs ${formatWeight(costs[red])}` : ""}`;
    return `<path d="${path}" fill="${fill}"><title>${escapeXml(title)}</title></path>`;
  });
  const top = map.height + 18;
  const swatch = (x: number, fill: string): string =>
    `<rect x="${x}" y="${short(top)}" width="14" height="14" fill="${fill}" stroke="${COLOURS.grey}"/>`;
  const shown = (Object.keys(MEANINGS) as Kind[]).filter((kind) => kinds.includes(kind));
  const rest = 120 * shown.length;
  const stroke = Math.min(0.8, Math.sqrt((map.width * map.height) / shapes.length) / 25).toFixed(2);
  // Where parcels overlap, the selection lies on top.
  const layer = (isChosen: boolean): string[] => shapes.filter((_shape, red) => members.has(red) === isChosen);
  return {
    elements: [
      `<g fill-rule="evenodd" stroke="#5c6670" stroke-opacity="0.6" stroke-width="${stroke}" stroke-linejoin="round">`,
      ...layer(false),
      ...layer(true),
      "</g>",
      ...shown.flatMap((kind, i) => [swatch(120 * i, FILLS[kind]), text(120 * i + 20, top + 11, MEANINGS[kind])]),
      ...SHADES.map((fill, i) => swatch(rest + 14 * i, fill)),
      text(rest + 76, top + 11, `Others, which cover 0 to ${formatWeight(most)}`),
    ],
    width,
    height: top + 14,
  };
}
