// What a coordinate reference system means for distances.
import { extentOf } from "@conrbds/core/internal";

/**
 * The geographic systems outside 4000 to 4999, alone or with heights, from IOGP's EPSG dataset 11.022. A range spans
 * no projected system.
 */
const OTHER_GEOGRAPHIC = `3819-3824 3888-3889 3906 5012-5013 5132 5228-5233 5245-5246 5251-5252 5263-5264 5323-5324
  5340-5342 5353-5354 5359-5360 5364-5365 5370-5381 5392-5393 5451 5464 5467 5488-5489
  5498-5500 5524-5527 5545-5546 5560-5561 5592-5593 5628 5681 5830 5885-5886 5942 6134-6135
  6144 6207 6310-6311 6318-6325 6349 6364-6365 6649 6667-6668 6696-6700 6705-6706 6782-6783
  6881-6883 6892 6894 6917 6979-6983 6986-6990 7034-7042 7072-7073 7084-7088 7133-7139
  7372-7373 7400 7404 7406 7408-7410 7414 7423 7657-7686 7797-7798 7816 7843-7844 7880-7881
  7885-7886 7900-7931 8042-8043 8085-8086 8231-8255 8349-8351 8360 8399-8431 8449 8542-8545
  8684-8685 8694-8699 8817-8818 8860-8902 8906-8907 8916-8949 8972-9019 9053-9140 9147-9148
  9152-9153 9183-9184 9248 9251 9253 9267 9286-9294 9299 9308-9309 9332-9333 9364 9372
  9379-9384 9403 9422-9453 9462-9470 9474-9475 9500-9547 9656-9657 9695-9696 9701-9707
  9723-9739 9754-9758 9763 9776-9785 9866 9871 9883-9893 9907 9924 9939 9948-9950 9964 9969
  9974 9989-10158 10175-10178 10185 10191 10196 10204 10209 10214 10219 10224 10229 10237
  10245 10249 10252 10256 10260 10265 10268 10272 10277 10283-10284 10293-10305 10307-10312
  10318-10328 10345-10414 10468 10474-10475 10486-10488 10507 10545-10571 10605-10606 10623
  10628 10651-10659 10670-10673 10679-10686 20001 20033-20041 20043-20046`;
/** The usual block, which holds a few projections too; codes newer than the list; and Esri's two blocks. */
const GEOGRAPHIC_BLOCKS = "4000-4999 10687-19999 37001-37260 104000-104999";

const WEB_MERCATOR = /\b(3857|3785|900913|102100|102113)\b(?!\.)|(Web|Pseudo)[ _-]Mercator/i;
/** Of the sphere that Web Mercator projects, in metres. */
const MERCATOR_RADIUS = 6_378_137;

export interface Crs {
  /** As in "EPSG:4326". */
  name: string;
  mayBeGeographic: boolean;
  /** Its metres are true only at the equator. At 60° north or south, two of them are one on the ground. */
  isWebMercator?: boolean;
}

export const DEGREES: Crs = { name: "EPSG:4326", mayBeGeographic: true };

/** From any of the ways to write one: a URN, a URL, "EPSG:4326", "SRID=4326", or a definition. */
export function crsOf(text: string): Crs {
  if (WEB_MERCATOR.test(text)) return { name: "EPSG:3857", mayBeGeographic: false, isWebMercator: true };
  const isProjection = /PROJ(CS|CRS)\[/.test(text);
  if (!isProjection && /CRS:?(8[34]|27)|GEOG(CS|CRS)\[|\+proj=longlat|"WGS ?84"/i.test(text)) return DEGREES;
  const code = Number(/(?:EPSG|ESRI|SRID|CRS |wkid).*?(?<![\d.])(\d{4,6})(?![\d.])/i.exec(text)?.[1]);
  if (isProjection || !code) return { name: text.slice(0, 60), mayBeGeographic: false };
  const mayBeGeographic = `${OTHER_GEOGRAPHIC} ${GEOGRAPHIC_BLOCKS}`.split(/\s+/).some((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return code >= first && code <= last;
  });
  return { name: `EPSG:${code}`, mayBeGeographic };
}

export function webMercatorToDegrees(positions: Float64Array): Float64Array {
  const radians = (metres: number, i: number): number =>
    i % 2 === 0 ? metres / MERCATOR_RADIUS : Math.atan(Math.sinh(metres / MERCATOR_RADIUS));
  return positions.map((metres, i) => (radians(metres, i) * 180) / Math.PI);
}

export function fitsDegrees(x: number, y: number): boolean {
  return Math.abs(x) <= 360 && Math.abs(y) <= 90;
}

/** Values that degrees can have, in an area away from the origin, and with many decimals unless a GIS wrote them. */
export function looksLikeDegrees(positions: Float64Array, isGeometry: boolean): boolean {
  const [left, bottom, right, top] = extentOf(positions);
  const span = Math.max(right - left, top - bottom);
  const fromOrigin = Math.max(0, left, -right) + Math.max(0, bottom, -top);
  const isAway = fromOrigin > 10 && (span < 4 || fromOrigin > span * (isGeometry || positions.length > 6 ? 1 : 4));
  return (
    isAway &&
    positions.every((value) => Math.abs(value) <= 180) &&
    positions.some((value) => (isGeometry ? /\./ : /\.\d{4}/).test(String(value)))
  );
}

/** The first point in degrees and the first in metres of a map's grid, if there are both and nothing between. */
export function findMixture(positions: Float64Array): [degrees: number, metres: number] | undefined {
  let [degrees, metres] = [-1, -1];
  for (let i = positions.length / 2 - 1; i >= 0; i--) {
    const [x, y] = [Math.abs(positions[2 * i]), Math.abs(positions[2 * i + 1])];
    if (Math.max(x, y) > 20_000) metres = i;
    else if (Math.max(x, y) > 180) return undefined;
    else if (!Number.isInteger(x) || !Number.isInteger(y)) degrees = i;
  }
  return degrees >= 0 && metres >= 0 ? [degrees, metres] : undefined;
}
