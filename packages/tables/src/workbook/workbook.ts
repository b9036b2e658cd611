import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import type { Archive } from "../archive/zip";
import type { TextFile } from "../file/text-file";
import { attribute, elements, readNumberFormats, readSharedStrings, textOfPart } from "./parts";
import { type Shared, Sheet } from "./sheet";

interface Tab {
  name: string;
  part: string;
  isHidden: boolean;
}

/** The sheets of cells, which leaves out charts and macros, and what they share. */
function openWorkbook(archive: Archive, xml: string, folder: string): { tabs: Tab[]; shared: Shared } {
  const links = elements(textOfPart(archive, `${folder}_rels/workbook.xml.rels`), "Relationship").map((link) => {
    const [id, type = "", target = ""] = ["Id", "Type", "Target"].map((name) => attribute(link, name));
    return {
      id,
      type: type.slice(type.lastIndexOf("/") + 1),
      part: target.replace(/^(\/|\.\.\/)?/, (root) => (root ? "" : folder)),
    };
  });
  const tabs = elements(xml, "sheet").flatMap((sheet): Tab[] => {
    const link = links.find(({ id }) => id === attribute(sheet, "id"));
    const isHidden = /hidden/i.test(attribute(sheet, "state") ?? "");
    return link?.type === "worksheet" ? [{ name: attribute(sheet, "name") ?? "", part: link.part, isHidden }] : [];
  });
  const partOf = (type: string): string => links.find((link) => link.type === type)?.part ?? `${folder}${type}.xml`;
  const shared = {
    strings: readSharedStrings(archive, partOf("sharedStrings")),
    formats: readNumberFormats(textOfPart(archive, partOf("styles"))),
    epoch: /\sdate1904=["'](1|true)/.test(xml) ? 24_107 : 25_569,
  };
  return { tabs, shared };
}

function chooseSheet(file: TextFile, tabs: Tab[], read: (tab: Tab) => Sheet): [Tab, Sheet] {
  const wanted = file.options.sheet;
  if (tabs.some(({ name }) => name === wanted)) file.use("sheet");
  const filled = (list: Tab[]): [Tab, Sheet][] =>
    list.map((tab): [Tab, Sheet] => [tab, read(tab)]).filter(([, { lines }]) => lines.length > 0);
  const [named] = filled(tabs.filter(({ name }) => name === wanted));
  if (named) return named;
  const hidden = tabs.filter(({ isHidden }) => isHidden);
  const visible = filled(tabs.filter((tab) => !hidden.includes(tab)));
  const sheets = visible.length > 0 ? visible : filled(hidden);
  if (sheets.length === 0) throw file.error("The workbook is empty. Export it again.");
  const tables = sheets.filter(([, { isTable }]) => isTable);
  // One sheet is given for all files, so it must not spoil a workbook that has no other.
  const only = sheets.length === 1 ? sheets[0] : tables.length === 1 && wanted === undefined ? tables[0] : undefined;
  if (!only) {
    const choices = sheets.map(([{ name }, { lines }]) => ({ value: name, label: counted(lines.length, "row") }));
    const cause =
      wanted === undefined ? "The workbook has several sheets." : `No sheet is called ${quoteName(wanted)}.`;
    throw file.ambiguous(cause, "sheet", choices);
  }
  const passed = `the hidden sheet ${someOf(hidden.map(({ name }) => name))}`;
  if (visible.length === 0) file.warn(`Only ${passed} holds anything, so it was read.`);
  else if (hidden.length > 0 && only[1].isTable) file.note(`${passed} skipped`);
  else if (hidden.length > 0)
    file.warn(`A sheet of one column was read, and not ${passed}.`, [{ sheet: hidden[0].name }, "to read that"]);
  return only;
}

/** The text of the one sheet that holds the data. */
export function readWorkbook(archive: Archive, book: string, file: TextFile): string {
  const xml = textOfPart(archive, book);
  const { tabs, shared } = openWorkbook(archive, xml, book.replace(/[^/]*$/, ""));
  const [{ name }, sheet] = chooseSheet(file, tabs, ({ part }) => new Sheet(archive, part, shared, file.name));
  file.note(`sheet ${quoteName(name)}`);
  const merged = sheet.fillMergedCells();
  if (merged.length > 0)
    file.warn(`The value of a merged cell was taken for each cell that it spans: ${someOf(merged)}.`);
  const strays = sheet.dropStrays();
  if (strays.length > 0) file.warn(`Skipped, as far from the table: the cell ${someOf(strays)}.`);
  if (sheet.hiddenRows > 0)
    file.warn(
      `The sheet has ${counted(sheet.hiddenRows, "hidden row")}, read like the others. Delete what should not count.`,
    );
  // Some libraries store 0 for every formula, and leave the work to whoever opens the file.
  if (sheet.formulas > 0 && sheet.zeros === sheet.formulas && /\sfullCalcOnLoad=["'](1|true)/.test(xml))
    file.warn(
      "Every formula has the value 0, so none may have been computed. Open the workbook in a spreadsheet program and save it.",
    );
  file.hasUncomputed = sheet.uncomputed > 0;
  // A single column may be lines of text that were pasted in.
  file.tabulated = sheet.isTable;
  return sheet.toText();
}
