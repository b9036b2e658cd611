import { escapeXml } from "./escape";

const LONGEST_LABEL = 22;

export const COLOURS = {
  red: "#c0392b",
  blue: "#1f5fa8",
  paleBlue: "#a9c8ea",
  grey: "#c9ced4",
  paleGrey: "#eef0f2",
  ink: "#222",
};

export interface Panel {
  elements: string[];
  width: number;
  height: number;
}

export function short(value: number): number {
  return Number(value.toFixed(1));
}

export function text(x: number, y: number, content: string, style = ""): string {
  return `<text x="${short(x)}" y="${short(y)}"${style && ` ${style}`}>${escapeXml(content)}</text>`;
}

export function label(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : name;
}

export function svgDocument(title: string, width: number, height: number, elements: readonly string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" role="img">
<title>${escapeXml(title)}</title>
<rect width="${width}" height="${height}" fill="#fff"/>
${elements.join("\n")}
</svg>
`;
}

/** Lists the selected names in a picture, so that it can be read back. */
export function selectionMetadata(selected: readonly string[]): string {
  return `<metadata id="conrbds-selected">${escapeXml(JSON.stringify(selected))}</metadata>`;
}
