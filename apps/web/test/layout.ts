// The page uses whatever font the machine has, so its layout is checked in a far wider one too.
import { expect } from "vitest";

/** The narrowest phone, the narrowest window with two columns, and a full one. */
const WIDTHS = [320, 861, 1360];
const FONTS = { usual: "", wide: "* { font-family: monospace !important; letter-spacing: 0.15em !important }" };

/** Runs in the page. Lists the text and the boxes that stick out of a box around them, with `css` added. */
function findSpills(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  const nameOf = ({ localName, classList }) => [localName, ...classList].join(".");
  const spills = new Set();
  const measured = new Map();

  function measure(box) {
    if (!measured.has(box)) {
      const { display, textOverflow, overflowY } = getComputedStyle(box);
      measured.set(box, { display, textOverflow, overflowY, around: box.getBoundingClientRect() });
    }
    return measured.get(box);
  }

  function check(name, { left, right, top, bottom, width }, parent) {
    // Glyphs may be taller than their line, so only the middle has to be inside.
    let middle = (top + bottom) / 2;
    for (let box = parent; box && width > 0; box = box.parentElement) {
      const { display, textOverflow, overflowY, around } = measure(box);
      if (display === "inline" || display === "contents") continue;
      if (textOverflow === "ellipsis" || box.matches(".table-frame")) return;
      if (overflowY === "auto") middle = around.top;
      const excess = Math.max(around.left - left, right - around.right, around.top - middle, middle - around.bottom);
      if (excess > 1) return spills.add(`${name} leaves ${nameOf(box)} by ${Math.round(excess)} px`);
      if (box.matches("dialog")) return;
    }
  }

  const range = new Range();
  for (const element of document.querySelectorAll("body :not(svg *, dialog, option)")) {
    if (!element.checkVisibility()) continue;
    check(nameOf(element), element.getBoundingClientRect(), element.parentElement);
    for (const text of [...element.childNodes].filter((node) => node instanceof Text && node.data.trim())) {
      range.selectNode(text);
      check(JSON.stringify(text.data), range.getBoundingClientRect(), element);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) spills.add("the page is wider than the window");
  document.adoptedStyleSheets = [];
  return [...spills];
}

async function resize(page, size) {
  await page.setViewportSize(size);
  // The picture follows its frame a moment later.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

/** Nothing leaves its box, at any of the widths and in either font. Only a table may scroll sideways. */
export async function expectNoSpills(page) {
  const size = page.viewportSize();
  const spills = [];
  for (const width of WIDTHS) {
    await resize(page, { ...size, width });
    for (const [font, css] of Object.entries(FONTS)) {
      for (const spill of await page.evaluate(findSpills, css)) spills.push(`${width} px, ${font} font: ${spill}`);
    }
  }
  await resize(page, size);
  expect(spills).toEqual([]);
}
