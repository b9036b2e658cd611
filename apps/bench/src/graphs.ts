// Seeded graphs of the shapes that the benchmarks need.
import { type Adjacency, type Instance, PairList, type Random, rowOf } from "@conrbds/core";

const GEOMETRIC_DEGREE = 10;
const EDGES_PER_NEWCOMER = 3;
/** The share of a power grid's stations that draw a second line. It leaves about 1.3 lines a station, as in real grids. */
const SECOND_LINES = 0.45;

/** Random points in a square, joined when within the distance that gives `degree` neighbours on average. */
export function geometric(size: number, random: Random, degree = GEOMETRIC_DEGREE): Adjacency {
  const side = Math.sqrt((size * Math.PI) / degree);
  const [xs, ys] = [0, 1].map(() => Float64Array.from({ length: size }, () => side * random.float()));
  const width = Math.ceil(side) + 2;
  const cellOf = (point: number): number => (Math.floor(xs[point]) + 1) * width + Math.floor(ys[point]) + 1;
  const cells = new PairList();
  for (let point = 0; point < size; point++) cells.add(cellOf(point), point);
  const points = cells.toRows(width * width);
  const around = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  const edges = new PairList();
  for (let point = 0; point < size; point++) {
    for (const offset of around) {
      for (const other of rowOf(points, cellOf(point) + offset)) {
        if (other < point && Math.hypot(xs[point] - xs[other], ys[point] - ys[other]) <= 1) edges.add(point, other);
      }
    }
  }
  return edges.toGraph(size);
}

/** Each new vertex joins three old ones, chosen in proportion to their degrees. */
export function powerLaw(size: number, random: Random): Adjacency {
  const ends = [0];
  const edges = new PairList();
  for (let vertex = 1; vertex < size; vertex++) {
    for (let known = ends.length, left = EDGES_PER_NEWCOMER; left > 0; left--) {
      const other = ends[random.below(known)];
      edges.add(vertex, other);
      ends.push(vertex, other);
    }
  }
  return edges.toGraph(size);
}

/** Nearly a tree: each new station joins the nearest old one. A second line, to a much older one, closes a ring. */
export function powerGrid(size: number, random: Random): Adjacency {
  const [xs, ys] = [0, 1].map(() => Float64Array.from({ length: size }, () => random.float()));
  const nearestAmong = (count: number, station: number): number => {
    const distanceTo = (other: number): number => (xs[station] - xs[other]) ** 2 + (ys[station] - ys[other]) ** 2;
    let nearest = 0;
    for (let other = 1; other < count; other++) if (distanceTo(other) < distanceTo(nearest)) nearest = other;
    return nearest;
  };
  const edges = new PairList();
  for (let station = 1; station < size; station++) {
    edges.add(station, nearestAmong(station, station));
    if (random.float() < SECOND_LINES) edges.add(station, nearestAmong(station / 3, station));
  }
  return edges.toGraph(size);
}

/** A square of cells, row by row, each joined to those that share a side with it. */
export function lattice(side: number): Adjacency {
  const edges = new PairList();
  for (let cell = 0; cell < side * side; cell++) {
    if (cell % side > 0) edges.add(cell, cell - 1);
    if (cell >= side) edges.add(cell, cell - side);
  }
  return edges.toGraph(side * side);
}

/** Each pair is joined with the chance `density`. A ring keeps the graph connected. */
export function uniform(size: number, random: Random, density: number): Adjacency {
  const edges = new PairList();
  for (let vertex = 0; vertex < size; vertex++) {
    edges.add(vertex, (vertex + 1) % size);
    for (let other = 0; other < vertex; other++) if (random.float() < density) edges.add(vertex, other);
  }
  return edges.toGraph(size);
}

/** Each vertex covers itself and its neighbours. */
export function dominationOf(graph: Adjacency): Instance {
  const names = Array.from({ length: graph.offsets.length - 1 }, (_, vertex) => String(vertex));
  const cover = new PairList();
  for (let vertex = 0; vertex < names.length; vertex++) {
    cover.add(vertex, vertex);
    for (const next of rowOf(graph, vertex)) cover.add(vertex, next);
  }
  const weights = new Float64Array(names.length).fill(1);
  return { reds: names, blues: names, graph, cover: cover.toRows(names.length), weights };
}
