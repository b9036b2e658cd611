const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED = {
  point: /^[-+]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

export type DecimalMark = keyof typeof GROUPED;

/** NaN unless the whole cell is a number with this decimal mark. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  let text = cell.startsWith("−") ? `-${cell.slice(1)}` : cell;
  if (GROUPED[mark].test(text)) text = text.replace(mark === "point" ? /[,\s'’]/g : /[.\s'’]/g, "");
  if (mark === "comma") text = text.includes(".") ? "" : text.replace(",", ".");
  return PLAIN.test(text) ? Number(text) : Number.NaN;
}

export function isNumber(cell: string): boolean {
  return PLAIN.test(cell) || !Number.isNaN(parseNumber(cell, "point")) || !Number.isNaN(parseNumber(cell, "comma"));
}

/** How R, pandas, Excel and databases write that there is no value. */
export function isMissing(cell: string): boolean {
  return /^(|-|\.|#?n\/?a|nan|null|none|<na>)$/i.test(cell);
}

export function allNumbers(cells: readonly string[]): boolean {
  return cells.some(isNumber) && cells.every((cell) => isNumber(cell) || isMissing(cell));
}
