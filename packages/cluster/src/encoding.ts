// What is stored in Redis: gzipped JSON and gzipped arrays, named by their SHA-256. Nothing in it is ever run as code.
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzipSync, gzip, gzipSync } from "node:zlib";
import type { Adjacency, Instance } from "@conrbds/core";
import { ExecutorError, withoutNames } from "@conrbds/solver";

const FASTEST = { level: 1 };
const MOST_JSON_BYTES = 2 ** 28;
const MOST_INSTANCE_BYTES = 2 ** 31 - 1;
const HEADER_BYTES = 16;

export function contentHash(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

export function packJson(json: string): Buffer {
  return gzipSync(json, FASTEST);
}

/** Damaged bytes give `undefined`, which no schema accepts. */
export function unpackJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(gunzipSync(bytes, { maxOutputLength: MOST_JSON_BYTES }).toString());
  } catch {
    return undefined;
  }
}

export interface PackedInstance {
  hash: string;
  bytes: Buffer;
}

/**
 * Four counts, the weights, any costs, the cover and the graph. Names stay with the coordinator. With costs the count of
 * blues is written as −1 − count, which a worker from before costs takes for damage.
 */
export async function packInstance({ reds, graph, cover, weights, costs }: Instance): Promise<PackedInstance> {
  const blueField = costs ? ~weights.length : weights.length;
  const header = Int32Array.of(reds.length, blueField, cover.targets.length, graph?.targets.length ?? -1);
  const arrays = [header, weights, costs, cover.offsets, cover.targets, graph?.offsets, graph?.targets].filter(
    (array) => array !== undefined,
  );
  const plain = Buffer.concat(arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)));
  return { hash: contentHash(plain), bytes: await promisify(gzip)(plain, FASTEST) };
}

function isWellFormed({ offsets, targets }: Adjacency, columnCount: number): boolean {
  const isAscending = offsets.every((offset, row) => offset >= (row === 0 ? 0 : offsets[row - 1]));
  const isWhole = offsets[0] === 0 && offsets.at(-1) === targets.length;
  return isAscending && isWhole && targets.every((column) => column >= 0 && column < columnCount);
}

function readInstance(buffer: ArrayBuffer): Instance | undefined {
  const [redCount, blueField, incidenceCount, arcCount] = new Int32Array(buffer, 0, 4);
  const blueCount = blueField < 0 ? ~blueField : blueField;
  const weights = new Float64Array(buffer, HEADER_BYTES, blueCount);
  let end = HEADER_BYTES + weights.byteLength;
  const costs = blueField < 0 ? new Float64Array(buffer, end, redCount) : undefined;
  end += costs?.byteLength ?? 0;
  const readInts = (count: number): Int32Array => {
    end += 4 * count;
    return new Int32Array(buffer, end - 4 * count, count);
  };
  const cover = { offsets: readInts(redCount + 1), targets: readInts(incidenceCount) };
  const graph = arcCount < 0 ? null : { offsets: readInts(redCount + 1), targets: readInts(arcCount) };
  const isSound =
    [weights, costs ?? []].every((list) => list.every((amount) => amount >= 0 && amount < Infinity)) &&
    isWellFormed(cover, blueCount) &&
    (!graph || isWellFormed(graph, redCount));
  return isSound ? withoutNames({ graph, cover, weights, costs }) : undefined;
}

export function unpackInstance({ hash, bytes }: PackedInstance): Instance {
  try {
    const plain = gunzipSync(bytes, { maxOutputLength: MOST_INSTANCE_BYTES });
    const instance = contentHash(plain) === hash && readInstance(new Uint8Array(plain).buffer);
    if (instance) return instance;
  } catch {}
  throw new ExecutorError("The instance in Redis is damaged. Run the command again.");
}
