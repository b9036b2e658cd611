import type { JSX } from "preact";
import type { Dataset } from "../model/dataset";
import { Canvas, colourOf } from "./canvas";
import type { Point } from "./map-layout";
import type { Scene } from "./scene";
import type { Camera } from "./use-camera";

const MANY_POINTS = 3000;

function paint(
  pen: CanvasRenderingContext2D,
  { instance }: Dataset,
  { layout, covers, vertices }: Scene,
  camera: Camera,
): void {
  const { map } = layout;
  if (!map) return;
  const colour = colourOf(pen);
  const trace = (lines: Point[][]): void => {
    pen.beginPath();
    for (const line of lines)
      for (const [i, point] of line.entries()) pen[i === 0 ? "moveTo" : "lineTo"](...camera.toScreen(point));
  };
  const heaviest = instance.weights.reduce((most, weight) => Math.max(most, weight), 0) || 1;
  const isCrowded = Math.max(map.blues.length, map.reds.length) > MANY_POINTS;
  const radius = isCrowded
    ? 0.75 * Math.sqrt((camera.magnification * camera.width) / 900)
    : Math.min(4.5, camera.width / 110);
  const dot = (point: Point, size: number): void => {
    const [x, y] = camera.toScreen(point);
    // Squares are several times quicker to fill, and look the same at this size.
    if (isCrowded) {
      pen.fillRect(x - size, y - size, 2 * size, 2 * size);
      return;
    }
    pen.beginPath();
    pen.arc(x, y, size, 0, 2 * Math.PI);
    pen.fill();
  };

  trace(map.borders);
  pen.strokeStyle = colour("faint");
  pen.lineWidth = 0.6;
  pen.stroke();
  trace(map.discs);
  pen.fillStyle = colour("reach");
  pen.fill();
  pen.strokeStyle = colour("pale-blue");
  pen.lineWidth = 1;
  pen.stroke();
  pen.fillStyle = colour("muted");
  if (vertices.length < map.reds.length) for (const point of map.reds) dot(point, radius / 2);
  for (const isCovered of [false, true]) {
    pen.fillStyle = colour(isCovered ? "blue" : "faint");
    for (const [blue, point] of map.blues.entries()) {
      if (covers[blue] > 0 === isCovered)
        dot(point, radius * Math.max(0.5, Math.sqrt(instance.weights[blue] / heaviest)));
    }
  }
}

/** What lies under a map's reds: borders, reach and blues. */
export function Backdrop({ data, scene, camera }: { data: Dataset; scene: Scene; camera: Camera }): JSX.Element {
  return <Canvas camera={camera} paint={(pen) => paint(pen, data, scene, camera)} inputs={[data, scene]} />;
}
