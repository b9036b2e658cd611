// One file, so that only one browser runs at a time.
import { readFileSync } from "node:fs";
import { Random } from "@conrbds/core";
import { parse } from "shell-quote";
import { describe, expect, test } from "vitest";
import { directoryWith, runCli } from "../../cli/test/run-cli";
import { expectNoSpills } from "./layout";
import {
  browserPath,
  button,
  chooseFiles,
  chosenNames,
  download,
  expectAccessible,
  openPage,
  serveSite,
  status,
} from "./site";

const example = (path) => readFileSync(new URL(`../../../examples/${path}`, import.meta.url), "utf8");

/** Runs the command that the page shows, beside `files`. */
async function runShownCommand(page, files) {
  const [, ...args] = parse(await page.locator(".command code").textContent());
  return runCli([...args, "--json"], { cwd: directoryWith(files) }).json;
}

if (!browserPath) {
  const message = "No Chromium on PATH or in CONRBDS_CHROMIUM";
  if (process.env.CONRBDS_REQUIRE_BROWSER) throw new Error(`${message}.`);
  process.stderr.write(`${message}: the browser tests are skipped.\n`);
}

describe.skipIf(!browserPath)("in a browser without WebGL", () => {
  serveSite();

  test("the page opens on a solved example, and each example is solved to a proof", async () => {
    const page = await openPage("");
    await status(page, /^optimal 10 airports cover/);
    await expectAccessible(page);
    for (const [name, finding] of [
      ["Gene cohort (synthetic)", "6 genes cover 101 of 120 patients"],
      ["Sensor field", "8 sensors cover 146 of 222 by weight"],
      ["Karate club", "3 members cover 33 of 34 people"],
    ]) {
      await button(page, name).click();
      expect(await status(page, finding)).toMatch(/^optimal/);
      expect(await page.locator(".vertex.chosen").count()).toBe(Number.parseInt(finding, 10));
    }
    expect(page.url()).toMatch(/\?example=karate&k=3$/);
  });

  test("the address sets the question, and the form answers the other questions", async () => {
    const page = await openPage("?example=airports&k=5", { screen: "phone" });
    await status(page, /^optimal 5 airports cover/);
    await button(page, "Karate club").click();
    await page.getByLabel("Use fewest").check();
    await status(page, /^optimal 4 members cover 34 of 34/);
    await page.getByLabel("Yes or no").check();
    await status(page, /^infeasible/);
    await page.getByLabel("Cover at least").fill("lots");
    await status(page, 't is "lots". Give a number');
    await expectAccessible(page);
    await page.getByLabel("Cover at least").fill("30");
    await page.getByText("Method and time limit").click();
    await page.getByLabel("Method", { exact: true }).selectOption("epas");
    await page.getByLabel("Tolerance").fill("0.5");
    await status(page, /^(approximate|feasible) /);
    await expectNoSpills(page);
    expect(JSON.parse(await download(page, /^JSON/)).method).toBe("epas");
    expect(page.url()).toMatch(/\?example=karate&k=3&t=30&method=epas&epsilon=0.5$/);
  });

  test("reds are required and forbidden in the picture and by keyboard, and the command agrees", async () => {
    const page = await openPage("?example=cohort", { colorScheme: "dark" });
    await status(page, /^optimal/);
    await page.locator('[data-name="G42"] .disc').click();
    await expectAccessible(page);
    await button(page.getByRole("dialog"), "Forbid G42").click();
    await status(page, "avoiding 1 forbidden gene");

    const typeRule = async (name) => {
      await page.getByLabel("Require or forbid").fill(name);
      await page.keyboard.press("Tab");
      await page.keyboard.press("Enter");
    };
    await typeRule("g57");
    expect(await page.getByRole("alert").textContent()).toContain('Did you mean "G57"');
    await typeRule("G57");
    await status(page, "with 1 required gene and avoiding 1 forbidden gene");
    const names = await chosenNames(page);
    expect(names).toContain("G57");
    expect(names).not.toContain("G42");
    expect(page.url()).toContain("require=G57&forbid=G42");

    const { covered } = JSON.parse(await download(page, /^JSON/));
    const files = { "cohort-instance.json": await download(page, "cohort-instance.json") };
    expect(await runShownCommand(page, files)).toMatchObject({ status: "optimal", covered });

    await button(page, "G42 is forbidden: undo").click();
    await button(page, "Require G57").click();
    await status(page, "6 genes cover 101");
  });

  test("the downloads, the curve and the alternatives hold the answer", async () => {
    const page = await openPage("?example=cohort", { screen: "phone", colorScheme: "dark" });
    await status(page, /^optimal/);
    const names = await chosenNames(page);
    expect(names).toHaveLength(6);
    for (const format of [/^CSV/, /^SVG/, /^GraphML/]) {
      const text = await download(page, format);
      for (const name of names) expect(text).toContain(name);
    }
    await page.getByLabel("Curve over k").check();
    await button(page, "Go twice as far").waitFor();
    await page.getByText("As a table").click();
    expect(await page.getByRole("row", { name: "6 101 84.2% 101 optimal" }).count()).toBe(1);
    await expectAccessible(page);

    await page.getByRole("radio", { name: "Alternatives" }).check();
    await button(page, "Show alternative 2").click();
    const second = await page
      .getByRole("table", { name: "Alternatives" })
      .getByRole("row")
      .nth(2)
      .locator("bdi")
      .allTextContents();
    expect(second.toSorted()).not.toEqual(names.toSorted());
    expect((await page.locator(".vertex.chosen title").allTextContents()).sort()).toEqual(second.sort());
    await expectAccessible(page);
  });

  test("own files are read, an ambiguity is settled, names stay text, and a bad file loses nothing", async () => {
    const page = await openPage("?example=karate");
    const markup = "<b>it's $bold</b>";
    const files = {
      "my network.tsv": `${markup}\tconstructor\nconstructor\tc\nc\td\n`,
      "cover.tsv": `first\tsecond\tthird\n${[`${markup}\tx\tp`, `${markup}\ty\tp`, "constructor\tz\tq", "d\tx\tq", "stray\tx\tq"].join("\n")}\n`,
    };
    await chooseFiles(page, files);
    await page.locator(".choices button").first().waitFor();
    await expectAccessible(page);
    await page.locator(".choices button").first().click();
    await page
      .getByRole("dialog")
      .getByText(/Warning: .*"stray"/)
      .waitFor();
    expect(
      await page.getByRole("table", { name: "How cover.tsv was read" }).locator("th small").allTextContents(),
    ).toEqual(["red", "blue", "unused"]);
    await button(page, "Solve these files").click();
    await status(page, "2 reds cover 3 of 3 blues");
    await button(page, `Require ${markup}`).click();
    const answer = await status(page, "with 1 required red");
    expect(await chosenNames(page)).toEqual([markup, "constructor"]);
    await expectNoSpills(page);
    expect(page.url()).not.toContain("?");
    expect(await runShownCommand(page, files)).toMatchObject({ covered: 3, question: { required: [markup] } });

    const broken = { ...files, "my network.tsv": "<graphml><graph><node id='a'></graph>" };
    const { stderr } = runCli(["solve", "--graph", "my network.tsv", "--cover", "cover.tsv", "-k", 1], {
      cwd: directoryWith(broken),
    });
    await chooseFiles(page, broken);
    expect(`error: ${await page.getByRole("alert").textContent()}\n`).toBe(stderr);
    expect(await button(page, "Solve these files").isDisabled()).toBe(true);
    await page.keyboard.press("Escape");
    expect(await status(page, /^optimal/)).toBe(answer);
  });

  test("sites dropped on the page are solved with their radii", async () => {
    const page = await openPage("?example=karate", { screen: "phone" });
    const dataTransfer = await page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, text] of files) transfer.items.add(new File([text], name));
        return transfer;
      },
      ["targets.csv", "sites.csv"].map((name) => [name, example(`sensor-field/${name}`)]),
    );
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    const roleOf = (name) => page.getByLabel(`Role of ${name}`);
    await roleOf("targets.csv").selectOption("points");
    expect(await roleOf("sites.csv").inputValue()).toBe("demand");
    await roleOf("sites.csv").selectOption("points");
    await page.getByLabel("A site covers").fill("15");
    await page.getByLabel("Sites connect").fill("22");
    await expectNoSpills(page);
    await button(page, "Solve these files").click();
    await page.getByLabel("At most").fill("8");
    await status(page, /^optimal 8 reds cover 146 of 222/);
  });

  test("costs change the answer, a budget is picked from its curve, and the address and the command follow", async () => {
    const page = await openPage("?example=counties", { screen: "phone", colorScheme: "dark" });
    await status(page, /^optimal 8 counties cover 9,610 .* at a cost of 39,?941/);
    expect(await page.getByRole("row", { name: /^Douglas 3,151 13,107/ }).count()).toBe(1);
    await page.getByText("Ignoring costs goes over the budget of 40,000").waitFor();
    await page.getByLabel("Budget curve").check();
    await button(page, "Go twice as far").waitFor();
    await page.getByText("As a table").click();
    await expectAccessible(page);
    await page.locator(".pickable").first().click();
    await status(page, /^optimal .* within the budget of 10,?000/);
    await page.getByLabel("Both").check();
    await page.getByLabel("At most").fill("2");
    await status(page, /at most 2 counties within the budget of 10,?000/);
    expect(page.url()).toMatch(/\?example=counties&k=2&budget=10000$/);
    const { covered, cost } = JSON.parse(await download(page, /^JSON/));
    const files = { "counties-instance.json": await download(page, "counties-instance.json") };
    expect(await runShownCommand(page, files)).toMatchObject({ status: "optimal", covered, cost });
  });

  test("parcels keep their locks, are clicked on the map, and go back marked", async () => {
    const ring = (x, y, side) =>
      [
        [x, y],
        [x + side, y],
        [x + side, y + side],
        [x, y + side],
        [x, y],
      ].map(([x, y]) => [5e5 + x * 100, 4e6 + y * 100]);
    const parcel = (name, polygons, more) => ({
      type: "Feature",
      properties: { name, benefit: 1, locked_in: false, ...more },
      geometry: { type: "MultiPolygon", coordinates: polygons },
    });
    // The pond fills a hole in the middle of the map, and comes first, so that the farm is drawn over it.
    const features = [
      parcel("pond", [[ring(4, 1, 1)]], { benefit: 5 }),
      parcel("west", [[ring(0, 0, 3)]], { locked_in: true }),
      parcel("farm", [[ring(3, 0, 3), ring(4, 1, 1)]]),
      parcel("east", [[ring(6, 0, 1)], [ring(8, 2, 1)]], { locked_in: true }),
    ];
    const files = {
      "land.geojson": JSON.stringify({ type: "FeatureCollection", features }),
      "offers.csv": "name,price\npond,2.5\nfarm,40\n",
    };
    const page = await openPage("?example=karate");
    await chooseFiles(page, files);
    expect(await page.getByRole("alert").locator("..").textContent()).toMatch(/"west" is missing.*--default-cost/);
    await page.getByText("Costs, benefits and locks").click();
    await page.getByLabel("--default-cost").fill("0");
    await button(page, "Solve these files").click();
    await status(page, /^infeasible .*costs 40/);
    await page.getByLabel("Pay least").check();
    await page.getByLabel("Cover at least").fill("0");
    await status(page, /^optimal 3 parcels .* a connection costs at least 40/);
    await page.locator(".frame").click();
    await button(page.getByRole("dialog"), "Require pond").click();
    await status(page, "with 3 required parcels: a connection costs at least 42.5");
    expect(await button(page, "Forbid west").count()).toBe(0);

    await page.getByLabel("Yes or no").check();
    await page.getByLabel("Budget", { exact: true }).fill("42.5");
    await status(page, "That meets the budget of 42.5");
    await button(page, "pond is required: undo").click();
    await page.getByLabel("Budget", { exact: true }).fill("42");
    await status(page, "That meets the budget of 42 ");
    const marked = JSON.parse(await download(page, /^GeoJSON/)).features;
    expect(marked).toMatchObject(features);
    expect(marked.map(({ properties }) => properties.selected)).toEqual([false, true, true, true]);
    expect(await download(page, /^SVG/)).toContain("farm: covers 1, costs 40");
    expect(await runShownCommand(page, files)).toMatchObject({ cost: 40, question: { required: ["west", "east"] } });

    await page.getByLabel("Cover most").check();
    await page.getByText("Method and time limit").click();
    await page.getByLabel("Method", { exact: true }).selectOption("epas");
    await status(page, "does not hold when their costs differ");
  });

  test("a network of 10,000 vertices shows the selection's surroundings, and Stop keeps the best", async () => {
    const random = new Random(1);
    const edges = Array.from({ length: 40_000 }, (_, i) => `v${i % 10_000}\tv${random.below(10_000)}\n`);
    const page = await openPage("?example=karate");
    await chooseFiles(page, { "network.tsv": edges.join("") });
    await button(page, /dominating-set/).click();
    await button(page, "Solve these files").click();
    await page.getByLabel("At most").fill("60");
    const soFar = await page.getByText(/Best so far: 60 reds/).textContent();
    await button(page, "Stop").click();
    const stopped = await status(page, "Stopped on request.");
    expect(stopped).toMatch(/^feasible, not proven optimal .* The gap is/);
    const coveredIn = (text) => Number(/cover ([\d,]+) of/.exec(text)[1].replace(",", ""));
    expect(coveredIn(stopped)).toBeGreaterThanOrEqual(coveredIn(soFar));
    expect(await page.locator(".vertex.chosen").count()).toBe(60);
    expect(await page.locator(".vertex").count()).toBeLessThan(200);
    await expectNoSpills(page);
  });

  test("the walkthrough steps through both schemes by keyboard", async () => {
    const page = await openPage("?example=karate&view=explain", { screen: "phone" });
    await status(page, "step 1 of");
    const titles = [];
    const next = button(page, "Next");
    await next.focus();
    while (await next.isEnabled()) {
      await page.keyboard.press("Enter");
      await status(page, `step ${titles.length + 2} of`);
      titles.push(await page.getByRole("status").getByRole("heading").textContent());
      if (titles.at(-1) === "Weight against coverage") await expectAccessible(page);
    }
    const wanted = [
      "The conflict graph",
      "Purple and green",
      "Sparsified weights",
      "The heaviest tree",
      "Weight against coverage",
      "Guess a seed",
      "Top up",
    ];
    expect(titles.filter((title) => wanted.includes(title))).toEqual(wanted);
    await button(page, /Top up/).click();
    expect(await page.locator(".step-graph .top-up").getAttribute("d")).toMatch(/^M/);
  });
});
