import { isNo } from "../words/marks";
import { isNumber } from "../words/numbers";
import type { Table } from "./table";

/** What stands around the cells of a matrix. */
export interface Margins {
  hasHeader: boolean;
  hasRowNames: boolean;
}

/** The margins that leave a square with nothing on its diagonal, as the distances within one set of places have. */
export function findSquare({ sample, width, isSampledWhole }: Table): Margins | undefined {
  const shapes = [false, true].flatMap((hasHeader) => [false, true].map((hasRowNames) => ({ hasHeader, hasRowNames })));
  return shapes.find(({ hasHeader, hasRowNames }) => {
    const [rows, start] = [sample.slice(Number(hasHeader)), Number(hasRowNames)];
    const size = width - start;
    const isSquare = size > 2 && (isSampledWhole ? rows.length === size : rows.length <= size);
    // A blank corner belongs to a header.
    const opensWithEntries =
      sample[0].cells[0] !== "" &&
      sample[0].cells.slice(start, 50).every((cell) => isNumber(cell) || isNo(cell) || /^inf/i.test(cell));
    return isSquare && (hasHeader || opensWithEntries) && rows.every(({ cells }, i) => isNo(cells[start + i] ?? ""));
  });
}
