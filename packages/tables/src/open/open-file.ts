import { InputError } from "@conrbds/core";
import { gunzip, isGzip } from "../archive/gzip";
import { checkLimit, LIMITS } from "../file/limits";
import { type ErrorMaker, type InputFile, type TableOptions, TextFile } from "../file/text-file";
import { decode } from "./decode";
import { refuseForeignBytes, refuseForeignText } from "./foreign";

const PIECES_IN_A_WHOLE = 16;
const CHARACTERS_IN_A_STEP = 1 << 20;

function splitAtLineEnds(bytes: Uint8Array, file: TextFile): Uint8Array[] {
  const size = Math.ceil(LIMITS.wholeBytes / PIECES_IN_A_WHOLE);
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const window = bytes.subarray(start, start + size);
    const length = start + size >= bytes.length ? window.length : window.lastIndexOf(10) + 1;
    // Zero bytes mean UTF-16, which cannot be cut after any byte.
    if (length === 0 || window.subarray(0, 400).includes(0)) {
      throw file.error(
        `Beyond the limit of ${LIMITS.wholeBytes / 1e6} MB, a file must be UTF-8 in lines. Export it so, or less data.`,
      );
    }
    pieces.push(window.subarray(0, length));
    start += length;
  }
  return pieces;
}

/** Works in steps, since one replacement of millions of line ends takes a gigabyte. */
function withLineFeeds(text: string): string {
  if (!text.includes("\r")) return text;
  const parts: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + CHARACTERS_IN_A_STEP;
    if (text[end] === "\n") end++;
    parts.push(text.slice(start, end).split(/\r\n?/).join("\n"));
  }
  return parts.join("");
}

async function textOf(data: Uint8Array, file: TextFile): Promise<string> {
  let bytes = isGzip(data) ? await gunzip(data, file.name) : data;
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4) {
    const content = (await import("./unzip")).unzip(bytes, file);
    if (typeof content === "string") return content;
    bytes = content;
  }
  refuseForeignBytes(file, bytes);

  if (bytes.length <= LIMITS.wholeBytes) return decode(bytes, file);
  const [first, ...later] = splitAtLineEnds(bytes, file);
  file.laterPieces = later.map((piece) => () => withLineFeeds(decode(piece, file)));
  return decode(first, file);
}

export interface Opening {
  mayBeEmpty?: boolean;
  /** The reader goes through `laterPieces`. */
  inPieces?: boolean;
  toError?: ErrorMaker;
}

export async function openFile<Options extends TableOptions>(
  input: InputFile,
  options: Options,
  { mayBeEmpty, inPieces, toError }: Opening = {},
): Promise<TextFile<Options>> {
  if (input?.data?.length === undefined) {
    throw new InputError("This is not a file. Pass { name, data }, with its text or a Uint8Array as the data.");
  }
  const { name, data } = input;
  checkLimit("bytes", data.length, "bytes", { file: name });
  const file = new TextFile(name, options, toError);
  let text = typeof data === "string" ? data : await textOf(data, file);
  if (!inPieces) file.requireWhole();
  if (text.startsWith("\ufeff")) text = text.slice(1);
  text = withLineFeeds(text);
  // A code fence, or the end-of-file mark of DOS.
  if (text.startsWith("```")) text = text.replace(/^```\w*$/gm, "");
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  if (!mayBeEmpty && !/[^\s\0]/.test(text)) throw file.error("The file is empty. Export it again.");
  file.text = text;
  refuseForeignText(file);
  return file;
}
