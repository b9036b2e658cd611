// Results go to standard output, everything else to standard error. No name from a file may steer the terminal.
const STEERING = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** One line of text, with control characters and direction overrides written as escapes. */
export function printable(text: string): string {
  return text.replace(STEERING, escaped);
}

export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
}

/** The escapes are JSON's own, so the text parses to the same value. */
export function printJsonText(json: string): void {
  printLines(json.trimEnd().split("\n"));
}

export function printJson(value: unknown): void {
  printJsonText(JSON.stringify(value, null, 2));
}

export function notify(message: string): void {
  // On a terminal, a progress line may be in the way.
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001b[K" : ""}${printable(message)}\n`);
}

/** A mistyped command line is quoted back, and may hold a URL with a password. Other text with an @ is left alone. */
export function withoutPasswords(text: string): string {
  // Only the arguments themselves can tell how far a password with spaces reaches.
  const typed = process.argv.flatMap((argument) => /rediss?:\/+(.*\s.*@)/is.exec(argument)?.[1] ?? []);
  const rest = typed.reduce((soFar, login) => soFar.replaceAll(`/${login}`, "/***@"), text);
  return rest.replace(/(rediss?:\/+)\S*@/gi, "$1***@");
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** A reader that has seen enough, such as `head`, is no error, and must not change the exit code. */
export function ignoreClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
}
