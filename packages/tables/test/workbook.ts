import { strToU8, zipSync } from "fflate";

export const zip = (members, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, strToU8(text)])), options);

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cell(value, at) {
  if (typeof value === "number") return `<c r="${at}"><v>${value}</v></c>`;
  return typeof value === "string"
    ? `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`
    : `<c r="${at}"${value.xml}</c>`;
}

/**
 * A sheet is rows that start at B2, or `{ rows, more, after, state, type }` with further XML in and after the rows, and its state and type. A cell is
 * a string, a number, or `{ xml }` with what follows its place.
 */
export function workbook(sheets, { parts = {}, settings = "" } = {}) {
  const row = (cells, i) =>
    `<row r="${i + 2}">${cells.map((value, j) => cell(value, "BCDE"[j] + (i + 2))).join("")}</row>`;
  const list = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  const tabs = list.map(({ name, state = "visible" }, i) => `<sheet name="${name}" state="${state}" r:id="r${i}"/>`);
  const links = list.map(
    ({ type = "worksheet" }, i) => `<Relationship Id="r${i}" Type="${OFFICE}/${type}" Target="sheets/s${i}.xml"/>`,
  );
  const contents = list.map(({ rows = [], more = "", after = "" }, i) => [
    `xl/sheets/s${i}.xml`,
    `<worksheet><cols><col min="1"/></cols><sheetData>${rows.map(row).join("")}${more}</sheetData>${after}</worksheet>`,
  ]);
  return zip({
    "xl/workbook.xml": `<workbook xmlns:r="${OFFICE}">${settings}<sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    ...Object.fromEntries(contents),
    ...parts,
  });
}
