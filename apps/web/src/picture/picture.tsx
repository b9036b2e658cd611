import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Legend } from "../controls/legend";
import { Segments } from "../controls/segments";
import type { Dataset } from "../model/dataset";
import { amount, capitalise, someOf } from "../model/words";
import { isNarrow } from "../state/media";
import { withLocks } from "../state/rules";
import { preview, shownSelection } from "../state/run";
import { settings } from "../state/workspace";
import { Backdrop } from "./backdrop";
import { Drawing } from "./drawing";
import type { Point } from "./map-layout";
import { ParcelLayer, ParcelLegend, parcelAt } from "./parcel-layer";
import { buildScene, type Scene } from "./scene";
import { MEASURES, type Measure, shade } from "./shading";
import { type Camera, useCamera } from "./use-camera";
import { VertexCard } from "./vertex-card";

const PIXELS_OF_REACH = 18;

/** The nearest red to a click: small marks are hard to hit exactly. */
function redAt({ layout }: Scene, camera: Camera, [x, y]: Point): number | undefined {
  if (layout.map?.shapes) return parcelAt(layout.map.shapes, camera, [x, y]);
  let [nearest, least]: [number | undefined, number] = [undefined, PIXELS_OF_REACH];
  for (const [red, point] of layout.map?.reds.entries() ?? layout.positions) {
    const [across, down] = camera.toScreen(point);
    const distance = Math.hypot(across - x, down - y);
    if (distance < least) [nearest, least] = [red, distance];
  }
  return nearest;
}

function PictureLegend({ data: { nouns, instance }, scene }: { data: Dataset; scene: Scene }): JSX.Element {
  const { vertices, layout, bluesPerDot } = scene;
  const has = (rule: string): boolean => vertices.some((vertex) => vertex.rule === rule);
  return (
    <div class="picture-foot">
      <Legend
        entries={[
          ["chosen", `Chosen ${nouns.reds}`],
          vertices.some(({ state }) => state === "idle") && ["idle", `Other ${nouns.reds}`],
          ["covered", `Covered ${nouns.blues}${bluesPerDot > 1 ? `, up to ${bluesPerDot} a dot` : ""}`],
          layout.map && ["uncovered", "Not covered"],
          scene.tree.length > 0 && ["line", "Connection"],
          has("required") && ["required", "Required"],
          has("forbidden") && ["forbidden", "Forbidden"],
        ]}
      />
      {!layout.map && vertices.length < instance.reds.length && (
        <small>
          {amount(vertices.length)} of {amount(instance.reds.length)} {nouns.reds} are drawn, around the selection.
        </small>
      )}
    </div>
  );
}

export function Picture({ data }: { data: Dataset }): JSX.Element {
  const selected = shownSelection.value;
  const { required, forbidden } = settings.value;
  const scene = useMemo(
    () => buildScene(data, selected, withLocks(data, { required, forbidden }), isNarrow.value),
    [data, selected, required, forbidden, isNarrow.value],
  );
  const camera = useCamera(scene.layout);
  const [picked, setPicked] = useState<number | undefined>(undefined);
  const [measure, setMeasure] = useState<Measure>("benefit");
  const shapes = scene.layout.map?.shapes;
  const shading = useMemo(() => shapes && shade(data.instance, measure), [data, measure]);
  const shown = preview.value;
  const pickedAt =
    picked === undefined ? undefined : (scene.layout.map?.reds[picked] ?? scene.layout.positions.get(picked));
  const label = `${capitalise(data.nouns.reds)} chosen: ${someOf(selected)}`;
  return (
    <section class="card picture" aria-label="Picture">
      <div class="stage">
        {/* biome-ignore lint/a11y: a shortcut for pointers; the keyboard has the same actions in the form and the table */}
        <div
          ref={camera.frame}
          class="frame"
          onClick={({ clientX, clientY, currentTarget }) => {
            const { left, top } = currentTarget.getBoundingClientRect();
            setPicked(redAt(scene, camera, [clientX - left, clientY - top]));
          }}
        >
          {camera.width > 0 &&
            scene.layout.map &&
            (shapes && shading ? (
              <ParcelLayer shapes={shapes} scene={scene} shading={shading} picked={picked} camera={camera} />
            ) : (
              <Backdrop data={data} scene={scene} camera={camera} />
            ))}
          {camera.width > 0 && <Drawing scene={scene} camera={camera} label={label} />}
        </div>
        <div class="zoom">
          <button type="button" aria-label="Zoom in" onClick={() => camera.zoomBy(1.8)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => camera.zoomBy(1 / 1.8)}>
            −
          </button>
        </div>
        {shown && (
          <p class="preview">
            {capitalise(shown.name)} covers {amount(shown.selection.covered)}
            {data.instance.costs && ` and costs ${amount(shown.selection.cost ?? 0)}`}.
            <button
              type="button"
              class="small"
              onClick={() => {
                preview.value = undefined;
              }}
            >
              Back to the answer
            </button>
          </p>
        )}
        {picked !== undefined && pickedAt && (
          <VertexCard
            data={data}
            red={picked}
            at={camera.toScreen(pickedAt)}
            camera={camera}
            onClose={() => setPicked(undefined)}
          />
        )}
      </div>
      {shading ? (
        <div class="picture-foot">
          {data.instance.costs ? (
            <Segments label="Shade by" value={measure} options={MEASURES} onChange={setMeasure} />
          ) : (
            <small>Shaded by benefit</small>
          )}
          <ParcelLegend scene={scene} shading={shading} />
        </div>
      ) : (
        <PictureLegend data={data} scene={scene} />
      )}
    </section>
  );
}
