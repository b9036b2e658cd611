import type { JSX } from "preact";
import { placeLabels } from "./labels";
import type { Point } from "./map-layout";
import type { Scene, Vertex } from "./scene";
import type { Camera } from "./use-camera";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MAGNIFICATION_FOR_ALL_LABELS = 3;

/** Dots wind outwards like the seeds of a sunflower. */
function dotDistance(i: number): number {
  return 3.3 * Math.sqrt(i + 15);
}

function dotsPath(count: number): string {
  return Array.from(
    { length: count },
    (_, i) => `M${dotDistance(i) * Math.cos(i * GOLDEN_ANGLE)} ${dotDistance(i) * Math.sin(i * GOLDEN_ANGLE)}h0`,
  ).join("");
}

function VertexMark({ vertex, at, radius }: { vertex: Vertex; at: Point; radius: number }): JSX.Element {
  const { name, state, rule, dots } = vertex;
  return (
    <g class={`vertex ${state}`} transform={`translate(${at})`} data-name={name}>
      <title>{name}</title>
      {dots > 0 && <path class="dots" d={dotsPath(dots)} />}
      <circle class="disc" r={radius} />
      {rule === "required" && <circle class="rule" r={radius + 3} />}
      {rule === "forbidden" && <path class="rule" d="M-6 -6L6 6M6 -6L-6 6" />}
    </g>
  );
}

export function Drawing({ scene, camera, label }: { scene: Scene; camera: Camera; label: string }): JSX.Element {
  const { toScreen, width, magnification } = camera;
  const isMap = scene.layout.map !== undefined;
  const scale = scene.layout.map?.shapes ? 0.55 : width < 500 ? 0.75 : 1;
  const radiusOf = ({ state }: Vertex): number =>
    scale * (state === "chosen" ? (isMap ? 7 : 9) : isMap ? (scene.vertices.length > 100 ? 2.2 : 4) : 5.5);
  const labelsAll = (!isMap && scale === 1) || magnification >= MAGNIFICATION_FOR_ALL_LABELS;
  const marks = scene.vertices.map((vertex) => {
    const isImportant = vertex.state === "chosen" || vertex.rule !== undefined;
    const radius = vertex.dots > 0 ? dotDistance(vertex.dots) + 1 : radiusOf(vertex) + (vertex.rule ? 3 : 0);
    return {
      name: vertex.name,
      at: toScreen(vertex.at),
      radius,
      wantsLabel: isImportant || labelsAll,
      isImportant: isImportant && scene.tree.length < 30 && !scene.layout.map?.shapes,
    };
  });
  const path = (lines: [Point, Point][]): string =>
    lines.map(([from, to]) => `M${toScreen(from)}L${toScreen(to)}`).join("");
  const draw = (areChosen: boolean): (JSX.Element | false)[] =>
    scene.vertices.map(
      (vertex, i) =>
        (vertex.state === "chosen") === areChosen && (
          <VertexMark key={vertex.red} vertex={vertex} at={marks[i].at} radius={radiusOf(vertex)} />
        ),
    );
  return (
    <svg class="drawing" role="img" aria-label={label}>
      <path class="edges" d={path(scene.edges)} />
      {draw(false)}
      <path class="tree" d={path(scene.tree)} />
      {draw(true)}
      {placeLabels(marks, width).map(
        (placed, i) =>
          placed && (
            <text key={scene.vertices[i].red} class={scene.vertices[i].state} x={placed.at[0]} y={placed.at[1]}>
              {placed.text}
            </text>
          ),
      )}
    </svg>
  );
}
