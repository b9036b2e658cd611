// The graph of parcels, and what is odd about it.
import { type Adjacency, labelComponents, PairList, type Parcels, quoteName } from "@conrbds/core";
import { counted, flatten, polygonsOf, someOf } from "@conrbds/core/internal";
import type { TextFile } from "@conrbds/tables/file";
import type { PlaceOptions } from "../places/places";
import { type Contact, findContacts, type Meeting, tolerancesFor } from "./contacts";

const MOST_DECIMALS = 10;

/** The power of ten that the coordinates were rounded to. It is 0 for a grid, whose sides rounding leaves in line. */
function roundingStep({ features }: Parcels): number {
  const rings = features.flatMap(({ geometry }) => polygonsOf(geometry).flat());
  if (rings.every((ring) => ring.every(([x, y], i) => i === 0 || x === ring[i - 1][0] || y === ring[i - 1][1])))
    return 0;
  let decimals = 0;
  const fits = (value: number): boolean => Math.round(value * 10 ** decimals) / 10 ** decimals === value;
  for (const ring of rings)
    for (const [x, y] of ring) while (!fits(x) || !fits(y)) if (++decimals > MOST_DECIMALS) return 0;
  return 10 ** -decimals;
}

function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return Number((Math.ceil((value * 1.01) / unit) * unit).toPrecision(2));
}

function reportPieces(file: TextFile<PlaceOptions>, graph: Adjacency, names: string[]): void {
  const islands = names.filter((_name, i) => graph.offsets[i] === graph.offsets[i + 1]);
  if (islands.length > 0 && names.length > 1)
    file.warn(`Joined to no other: ${counted(islands.length, "parcel")} (${someOf(islands)}).`, [
      { borderTolerance: "" },
      "if roads or gaps part them",
    ]);
  const { labels, count } = labelComponents(graph);
  if (count - islands.length < 2) return;
  const sizes = new Int32Array(count);
  for (const label of labels) sizes[label]++;
  const largest = sizes.reduce((best, size, label) => (size > sizes[best] ? label : best), 0);
  const inside = labels.indexOf(largest);
  const outside = labels.findIndex((label) => label !== largest && sizes[label] > 1);
  file.warn(
    `The parcels form ${count - islands.length} groups that do not meet, as those of ${quoteName(names[inside])} and ${quoteName(names[outside])}. A selection stays within one.`,
  );
}

export async function joinParcels(file: TextFile<PlaceOptions>, parcels: Parcels, names: string[]): Promise<Adjacency> {
  const [borderTolerance, adjacency = "border"] = [file.use("borderTolerance"), file.use("adjacency")];
  const plane = flatten(parcels);
  const usual = tolerancesFor(plane, roundingStep(parcels) * plane.scale);
  const meetings = await findContacts(plane, usual, borderTolerance);
  const isJoined = ({ contact, touches }: Meeting): boolean =>
    contact === "border" || contact === "overlap" || (touches && adjacency === "corner");
  const edges = new PairList();
  for (const meeting of meetings) if (isJoined(meeting)) edges.add(meeting.first, meeting.second);
  const graph = edges.toGraph(names.length);

  const unit = parcels.geographic ? " m" : "";
  const tolerance = borderTolerance ?? Number(usual.rounding.toPrecision(2));
  file.note(`joined at ${adjacency === "corner" ? "borders and corners" : "borders"}, to within ${tolerance}${unit}`);
  const apart = (kind: Contact): Meeting[] =>
    meetings.filter((meeting) => meeting.contact === kind && !isJoined(meeting));
  const listed = (some: Meeting[]): string =>
    `${counted(some.length, "pair")} of parcels, such as ${[some[0].first, some[0].second].map((i) => quoteName(names[i])).join(" and ")}`;
  const [corners, gaps] = [apart("corner"), apart("gap")];
  const overlaps = meetings.filter(({ contact }) => contact === "overlap");
  if (corners.length > 0) file.note(`${counted(corners.length, "pair")} with only a corner left apart`);
  if (overlaps.length > 0)
    file.warn(`Joined, though they overlap, so that some land counts twice: ${listed(overlaps)}.`);
  if (gaps.length > 0) {
    const widest = roundedUp(gaps.reduce((most, { width }) => Math.max(most, width, tolerance), 0));
    const cause = `Not joined, though at most ${widest}${unit} lies between them: ${listed(gaps)}.`;
    file.warn(cause, [{ borderTolerance: widest }, "to join them"]);
  }
  const scattered = names.filter((_name, i) => plane.shapes[i].length > 1);
  file.warnOfAny("Taken whole, so that a selection may jump between their several polygons", scattered, ["parcel"]);
  const shapeless = names.filter((_name, i) => plane.shapes[i].length === 0);
  file.warnOfAny("Without a polygon", shapeless, ["parcel"]);
  reportPieces(file, graph, names);
  return graph;
}
