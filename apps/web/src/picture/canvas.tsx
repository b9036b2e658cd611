import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isDark } from "../state/media";
import type { Camera } from "./use-camera";

interface Props {
  camera: Camera;
  paint(pen: CanvasRenderingContext2D): void;
  /** It is painted again when one of these, the camera or the theme changes. */
  inputs: unknown[];
}

/** Looks up the theme's colours, which a canvas cannot take as variables. */
export function colourOf(pen: CanvasRenderingContext2D): (name: string) => string {
  const style = getComputedStyle(pen.canvas);
  return (name) => style.getPropertyValue(`--${name}`);
}

/** For marks that may be too many for SVG. */
export function Canvas({ camera, paint, inputs }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen) return;
    pen.canvas.width = camera.width * devicePixelRatio;
    pen.canvas.height = camera.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    paint(pen);
  }, [...inputs, camera.toScreen, isDark.value]);
  return <canvas ref={canvas} />;
}
