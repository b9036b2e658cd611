import { Random, rowOf } from "@conrbds/core";
import { expect, test } from "vitest";
import { withinRadius } from "../src";

test.each([300, 2500, 12_000, 21_000])(
  "the index finds the same pairs as comparing all, within %d km",
  async (radius) => {
    const random = new Random(radius);
    const points = Array.from({ length: 150 }, () => [random.float() * 360 - 180, random.float() * 180 - 90]);
    const vectors = points.map((point) => {
      const [lon, lat] = point.map((degrees) => (degrees * Math.PI) / 180);
      return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
    });
    const km = (a, b) => 6371.0088 * Math.acos(Math.min(1, a[0] * b[0] + a[1] * b[1] + a[2] * b[2]));
    const flat = Float64Array.from(points.flat());
    const near = await withinRadius(flat, flat, radius, { geographic: true, links: false });
    vectors.forEach((a, i) => {
      expect([...rowOf(near, i)]).toEqual(vectors.flatMap((b, j) => (km(a, b) <= radius ? j : [])));
    });
  },
);
