// Parcels on a canvas: the selection in red and the others in blue, both deeper where the shading's measure is higher.
import type { JSX } from "preact";
import { Legend } from "../controls/legend";
import { Canvas, colourOf } from "./canvas";
import type { Point } from "./map-layout";
import type { Scene } from "./scene";
import type { Shading } from "./shading";
import type { Camera } from "./use-camera";

/** Each kind's colour, and how much of it the lowest and the highest class get. */
const TINTS = {
  other: ["blue", 4, 70],
  chosen: ["red", 45, 100],
  required: ["deep-red", 100, 100],
  forbidden: ["faint", 100, 100],
} as const;

type Kind = keyof typeof TINTS;

function tint(kind: Kind, depth: number, colour = (name: string): string => `var(--${name})`): string {
  const [name, least, most] = TINTS[kind];
  return `color-mix(in srgb, ${colour(name)} ${least + depth * (most - least)}%, ${colour("card")})`;
}

/** The parcel under a point of the frame. */
export function parcelAt(shapes: readonly Path2D[], camera: Camera, point: Point): number | undefined {
  const pen = document.createElement("canvas").getContext("2d");
  const { x, y } = placement(camera).inverse().transformPoint({ x: point[0], y: point[1] });
  const red = shapes.findLastIndex((shape) => pen?.isPointInPath(shape, x, y, "evenodd"));
  return red >= 0 ? red : undefined;
}

function placement({ toScreen }: Camera): DOMMatrix {
  const [[x, y], [right]] = [toScreen([0, 0]), toScreen([1, 0])];
  return new DOMMatrix([right - x, 0, 0, right - x, x, y]);
}

interface Props {
  shapes: readonly Path2D[];
  scene: Scene;
  shading: Shading;
  picked: number | undefined;
  camera: Camera;
}

function paint(pen: CanvasRenderingContext2D, { shapes, scene, shading, picked, camera }: Props): void {
  const colour = colourOf(pen);
  const { a: scale, e: x, f: y } = placement(camera);
  pen.transform(scale, 0, 0, scale, x, y);
  const [, [width, height]] = scene.layout.corners;
  const pixelsAcross = scale * Math.sqrt((width * height) / shapes.length);
  const kinds = shapes.map((_shape, red): Kind => scene.rules.get(red) ?? (scene.chosen.has(red) ? "chosen" : "other"));
  pen.lineJoin = "round";
  pen.lineWidth = Math.min(0.9, pixelsAcross / 25) / scale;
  // Where parcels overlap, the selection lies on top.
  for (const kind of ["other", "forbidden", "chosen", "required"] as const) {
    pen.strokeStyle = colour(kind === "other" || kind === "forbidden" ? "muted" : "card");
    for (const [i, { depth }] of shading.classes.entries()) {
      pen.fillStyle = tint(kind, depth, colour);
      for (const [red, shape] of shapes.entries()) {
        if (kinds[red] !== kind || shading.classOf[red] !== i) continue;
        pen.fill(shape, "evenodd");
        pen.stroke(shape);
      }
    }
  }
  if (picked === undefined) return;
  pen.strokeStyle = colour("ink");
  pen.lineWidth = 2 / scale;
  pen.stroke(shapes[picked]);
}

export function ParcelLayer(props: Props): JSX.Element {
  const { scene, shading, picked, camera } = props;
  return <Canvas camera={camera} paint={(pen) => paint(pen, props)} inputs={[scene, shading, picked]} />;
}

export function ParcelLegend({ scene, shading }: Pick<Props, "scene" | "shading">): JSX.Element {
  const rules = new Set(scene.rules.values());
  const swatch = (kind: Kind, depth: number): JSX.Element => (
    <i class="swatch cell" style={{ background: tint(kind, depth) }} />
  );
  return (
    <>
      <ul class="legend shades" aria-label="Shades">
        {shading.classes.map(({ depth, label }) => (
          <li key={label}>
            {swatch("chosen", depth)}
            {swatch("other", depth)}
            {label}
          </li>
        ))}
      </ul>
      <Legend
        entries={[
          ["cell chosen", "Chosen"],
          ["cell again", "Not chosen"],
          rules.has("required") && ["cell locked-in", "Required"],
          rules.has("forbidden") && ["cell locked-out", "Forbidden"],
        ]}
      />
    </>
  );
}
