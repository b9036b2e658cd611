// A zip archive's members, unpacked a piece at a time and held against their checksums (PKWARE's APPNOTE, section 4).
import { InputError } from "@conrbds/core";
import crc32 from "crc-32";
import { Inflate } from "pako";
import { checkExpansion } from "./gzip";

interface Member {
  method: number;
  crc: number;
  packed: number;
  size: number;
  offset: number;
}

const SIGNATURES = { member: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
/** A size or an offset that stands in the Zip64 field instead. */
const ELSEWHERE = 0xffffffff;
const STEP = 1 << 16;

export class Archive {
  private readonly members = new Map<string, Member>();
  private readonly view: DataView;
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly file: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.readDirectory();
  }

  get names(): string[] {
    return [...this.members.keys()];
  }

  damaged(): InputError {
    const message = "The workbook or zip archive is damaged or cut short. Fetch or save it again.";
    return new InputError(message, { file: this.file });
  }

  /** No member is unpacked beyond the size that it declares, and that size is checked first. */
  stream(name: string, visit: (piece: Uint8Array) => void): void {
    const member = this.members.get(name);
    if (!member) throw this.damaged();
    const { method, packed, offset } = member;
    if ((method !== STORED && method !== DEFLATED) || this.number(offset + 6, 2) & 1)
      throw new InputError("The archive has a password or an unusual compression. Unpack it first.", {
        file: this.file,
      });
    this.unpacked += member.size;
    checkExpansion(this.bytes.length, this.unpacked, this.file);
    let [crc, size] = [0, 0];
    const take = (piece: Uint8Array): void => {
      size += piece.length;
      if (size > member.size) throw this.damaged();
      crc = crc32.buf(piece, crc);
      visit(piece);
    };
    const inflater = new Inflate({ raw: true });
    inflater.onData = take;
    const start = offset + 30 + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    const data = this.bytes.subarray(start, start + packed);
    for (let at = 0; at < data.length; at += STEP) {
      const piece = data.subarray(at, at + STEP);
      if (method === STORED) take(piece);
      else inflater.push(piece, at + STEP >= data.length);
    }
    if (size !== member.size || crc >>> 0 !== member.crc) throw this.damaged();
  }

  read(name: string): Uint8Array {
    let whole: Uint8Array | undefined;
    let end = 0;
    this.stream(name, (piece) => {
      whole ??= new Uint8Array((this.members.get(name) as Member).size);
      whole.set(piece, end);
      end += piece.length;
    });
    return whole ?? new Uint8Array();
  }

  private number(at: number, length: 2 | 4 | 8): number {
    const { view } = this;
    if (at < 0 || at + length > view.byteLength) throw this.damaged();
    return length === 2
      ? view.getUint16(at, true)
      : length === 4
        ? view.getUint32(at, true)
        : Number(view.getBigUint64(at, true));
  }

  private readDirectory(): void {
    let end = this.bytes.length - 22;
    while (this.number(end, 4) !== SIGNATURES.end) end--;
    const isLarge = end >= 20 && this.number(end - 20, 4) === SIGNATURES.locator64;
    let at = isLarge ? this.number(this.number(end - 12, 8) + 48, 8) : this.number(end + 16, 4);
    while (this.number(at, 4) === SIGNATURES.member) {
      const [nameLength, extraLength, remarkLength] = [28, 30, 32].map((field) => this.number(at + field, 2));
      const extras = at + 46 + nameLength;
      let large = extras;
      while (large < extras + extraLength && this.number(large, 2) !== 1) large += 4 + this.number(large + 2, 2);
      const [size, packed, offset] = [24, 20, 42].map((field) => {
        const value = this.number(at + field, 4);
        if (value !== ELSEWHERE) return value;
        large += 8;
        return this.number(large - 4, 8);
      });
      const name = new TextDecoder().decode(this.bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
      const member = { method: this.number(at + 10, 2), crc: this.number(at + 16, 4), packed, size, offset };
      if (!/\/$|^__MACOSX|\.DS_Store$/.test(name)) this.members.set(name, member);
      at = extras + extraLength + remarkLength;
    }
  }
}
