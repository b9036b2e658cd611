import { InputError } from "@conrbds/core";
import { checkLimit, LIMITS } from "../file/limits";

const STEP = 16_384;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function checkExpansion(packed: number, expanded: number, file: string): void {
  checkLimit("bytes", expanded, "bytes after decompression", { file });
  if (expanded <= Math.max(LIMITS.freeExpansion, packed * LIMITS.expansionRatio)) return;
  throw new InputError(
    `It expands to over ${LIMITS.expansionRatio} times its size, which is the limit. If that is right, unpack it first.`,
    { file },
  );
}

/** Inflates a little at a time, so that a file that expands without end is refused early. */
export async function gunzip(bytes: Uint8Array, file: string): Promise<Uint8Array> {
  const { Inflate } = await import("pako");
  const chunks: Uint8Array[] = [];
  let fed = 0;
  let size = 0;
  let status: number | undefined;
  // An inflater goes on to the next block of a bgzip file only if both are in the same step.
  do {
    const inflater = new Inflate();
    status = undefined;
    inflater.onData = (chunk: Uint8Array): void => {
      size += chunk.length;
      checkExpansion(fed, size, file);
      chunks.push(chunk);
    };
    inflater.onEnd = (code: number): void => {
      status = code;
    };
    while (fed < bytes.length && status === undefined) {
      fed += STEP;
      inflater.push(bytes.subarray(fed - STEP, fed));
    }
  } while (status === 0 && isGzip(bytes.subarray(fed)));
  if (status !== 0) throw new InputError("The gzip data is damaged or cut short. Fetch the file again.", { file });
  const whole = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) {
    whole.set(chunk, end);
    end += chunk.length;
  }
  return whole;
}
