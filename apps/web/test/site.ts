// Serves the built site with the built command, and opens it in one Chromium. `npm test` builds both first.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContext, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { mainPath } from "../../cli/test/run-cli";
import { expectNoSpills } from "./layout";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const SCREENS = { desktop: { width: 1280, height: 900 }, phone: { width: 360, height: 740 } };

export const browserPath =
  process.env.CONRBDS_CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((directory) => NAMES.map((name) => join(directory, name)))
    .find(existsSync);

let server: ChildProcess;
let address: string;
let browser: Browser;
/** The page stores nothing, so the tests share a window and its cache of compiled scripts. */
let context: BrowserContext;

export function serveSite() {
  beforeAll(async () => {
    server = spawn(process.execPath, [mainPath, "web", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    address = String(line).trim();
    expect(address).toMatch(/^http:/);
    browser = await chromium.launch({
      executablePath: browserPath,
      args: ["--disable-gpu", "--disable-3d-apis", "--disable-quic"],
    });
    context = await browser.newContext({ reducedMotion: "reduce" });
    // Keeps the window open between tests.
    await context.newPage();
  });
  afterAll(async () => {
    await browser?.close();
    server?.kill();
  });
}

/** The test fails if the page logs an error, or asks anything but the site for anything but a file. */
export async function openPage(query, { screen = "desktop", colorScheme = "light" } = {}) {
  const page = await context.newPage();
  await Promise.all([page.setViewportSize(SCREENS[screen]), page.emulateMedia({ colorScheme })]);
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, "")
        .startsWith(address) ||
      request.method() !== "GET"
    )
      faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address + query);
  return page;
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

/** Waits until the status matches, and returns all of its text. */
export async function status(page, text) {
  return page.getByRole("status").filter({ hasText: text }).textContent();
}

export function chosenNames(page) {
  return page.locator("tbody th bdi").allTextContents();
}

/** `files` maps a name to its text. */
export async function chooseFiles(page, files) {
  if (!(await page.getByRole("dialog").isVisible())) await button(page, "Your own files").click();
  const list = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  }));
  await page.getByLabel("Drop files here").setInputFiles(list);
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

/** No serious finding from axe, and nothing out of its box. */
export async function expectAccessible(page) {
  await page.evaluate(`window.axe || (() => { ${AXE}\n})()`);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  await expectNoSpills(page);
}
