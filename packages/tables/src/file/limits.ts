import { InputError, type SourceLocation } from "@conrbds/core";

/** Beyond these an input is refused. */
export const LIMITS = {
  /** One file, after decompression. */
  bytes: 2_000_000_000,
  /** A JavaScript string cannot hold much more, so only a table of edges or covers, read in pieces, may be larger. */
  wholeBytes: 500_000_000,
  /** Past `freeExpansion` bytes, compressed data may grow by at most this factor. */
  expansionRatio: 200,
  freeExpansion: 100_000_000,
  /** Reds, or blues, whether listed or only declared; also the cells of one row. */
  names: 10_000_000,
  /** Edges, or incidences. */
  pairs: 100_000_000,
  /** Depth of JSON, XML and GML. */
  nesting: 200,
} as const;

export function checkLimit(limit: keyof typeof LIMITS, count: number, what: string, place: SourceLocation): void {
  if (count <= LIMITS[limit]) return;
  const most = LIMITS[limit].toLocaleString("en");
  throw new InputError(`There are more than ${most} ${what}, which is the limit. Give a smaller input.`, place);
}
