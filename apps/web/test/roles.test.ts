import { expect, test } from "vitest";
import { addFiles, chosenFiles, isChoosingFiles } from "../src/files/chosen-files";

test.each([
  [{ "network-with-costs.graphml": "<graphml/>", "gene-costs.tsv": "a\t1" }, ["graph", "costs"]],
  [{ "sites-with-costs.csv": "name,x,y,cost", "towns.csv": "name,x,y" }, ["points", "demand"]],
  [{ "site-prices.csv": "a,1", "sites.csv": "name,x,y" }, ["costs", "points"]],
  [
    { "species.csv": "a,owl", "blocks.geojson": '{"type": "MultiPolygon"}', "b.csv": "id,benefit\r\n" },
    ["cover", "parcels", "benefits"],
  ],
])("the roles of %j are guessed", async (files, roles) => {
  isChoosingFiles.value = false;
  await addFiles(Object.entries(files).map(([name, text]) => new File([text], name)));
  const guessed = new Map(chosenFiles.value.map(({ file, role }) => [file.name, role]));
  expect(Object.keys(files).map((name) => guessed.get(name))).toEqual(roles);
});
