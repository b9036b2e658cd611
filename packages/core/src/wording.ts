import { quoteName } from "./names";

/** As in "1 loop" and "2,000 loops". */
export function counted(count: number, one: string, many = `${one}s`): string {
  // Loading the locale data for toLocaleString would take longer than reading a small file.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** The first few names, quoted. */
export function someOf(names: readonly string[], most = 3): string {
  return names.slice(0, most).map(quoteName).join(", ") + (names.length > most ? ", …" : "");
}
