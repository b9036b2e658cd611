import { printable } from "./terminal";

const MILLISECONDS_BETWEEN_DRAWS = 100;
const ERASE_LINE = "\r\u001b[K";

/** One line that rewrites itself on a terminal, and is silent in a pipe or a log. */
export class ProgressLine {
  readonly enabled: boolean;
  private drawnAt?: number;

  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {
    this.enabled = Boolean(stream.isTTY) && process.env.TERM !== "dumb";
  }

  show(text: string): void {
    const now = performance.now();
    if (!this.enabled || now - (this.drawnAt ?? -Infinity) < MILLISECONDS_BETWEEN_DRAWS) return;
    this.drawnAt = now;
    // A line that wraps could not be erased.
    this.stream.write(ERASE_LINE + printable(text).slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawnAt !== undefined) this.stream.write(ERASE_LINE);
    this.drawnAt = undefined;
  }
}
