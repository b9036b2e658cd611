import { coveredWeight, rowOf } from "@conrbds/core";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { RuleButtons } from "../controls/rule-buttons";
import type { Dataset } from "../model/dataset";
import { amount } from "../model/words";
import type { Point } from "./map-layout";
import type { Camera } from "./use-camera";

const WIDTH = 210;

interface Props {
  data: Dataset;
  red: number;
  at: Point;
  camera: Camera;
  onClose(): void;
}

export function VertexCard({ data, red, at: [x, y], camera, onClose }: Props): JSX.Element {
  const { instance, captions } = data;
  const name = instance.reds[red];
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus({ preventScroll: true }), [red]);
  const left = Math.max(6, Math.min(x - WIDTH / 2, camera.width - WIDTH - 6));
  const place = y < camera.height / 2 ? { top: `${y + 14}px` } : { top: `${y - 14}px`, translate: "0 -100%" };
  return (
    <div
      ref={card}
      class="vertex-card"
      role="dialog"
      aria-label={name}
      tabIndex={-1}
      style={{ width: `${WIDTH}px`, left: `${left}px`, ...place }}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <p>
        <b>
          <bdi>{name}</bdi>
        </b>{" "}
        <small>{captions?.[red]}</small>
      </p>
      <small>
        Covers: {amount(coveredWeight(instance, [red]))}.{instance.costs && ` Costs: ${amount(instance.costs[red])}.`}
        {instance.graph && ` Connections: ${amount(rowOf(instance.graph, red).length)}.`}
      </small>
      <RuleButtons name={name} onDone={onClose} />
    </div>
  );
}
