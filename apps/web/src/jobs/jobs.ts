// Everything that may take long. Each job loads only the libraries that it needs.
import { InputError, type Instance, type Progress, type Result } from "@conrbds/core";
import type { InputFile, InputFiles, ReadOptions } from "@conrbds/io";
import type { Located, ResultFormat } from "@conrbds/report";
import type { AlternativesOptions, AlternativesProgress, Curve, CurveOptions, SolveOptions } from "@conrbds/solver";
import type { Example } from "../examples/catalogue";
import type { Axis } from "../model/curve-range";

export interface JobContext<Report = never> {
  signal: AbortSignal;
  report(value: Report): void;
}

/** A point of either curve. */
export type CurvePoint = Result & Partial<Record<Axis, number>>;
type EitherCurve = Omit<CurveOptions, "over"> & { over: Axis };

type Asking<Options> = { instance: Instance; options: Options };

async function bytesOf(file: File): Promise<InputFile> {
  const { LIMITS } = await import("@conrbds/io");
  const place = { file: file.name };
  if (file.size > LIMITS.bytes)
    throw new InputError(`It is over ${LIMITS.bytes / 1e6} MB. Give a smaller file.`, place);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError("It is a folder, or has changed since it was added. Add the file again.", place);
  });
  return { name: file.name, data: new Uint8Array(buffer) };
}

export const jobs = {
  async example(id: Example["id"]) {
    return (await import("../examples/load")).loadExample[id]();
  },

  async read({ files, options }: { files: [keyof InputFiles, File][]; options: ReadOptions }) {
    const loaded: InputFiles = {};
    const covers: InputFile[] = [];
    for (const [role, file] of files) {
      if (loaded[role])
        throw new InputError(`It has the same role as ${loaded[role].name}. Change or remove one.`, {
          file: file.name,
        });
      if (role === "cover") covers.push(await bytesOf(file));
      else loaded[role] = await bytesOf(file);
    }
    return (await import("../examples/load")).readData(
      { ...loaded, cover: covers.length > 0 ? covers : undefined },
      { nodeCostColumn: undefined, ...options },
    );
  },

  async solve({ instance, options }: Asking<SolveOptions>, { signal, report }: JobContext<Progress>) {
    return (await import("@conrbds/solver")).solve(instance, { ...options, signal, onProgress: report });
  },

  async curve(
    { instance, options }: Asking<EitherCurve>,
    { signal, report }: JobContext<CurvePoint[]>,
  ): Promise<Curve<CurvePoint>> {
    const points: CurvePoint[] = [];
    const onPoint = (point: CurvePoint): void => {
      points.push(point);
      report(points);
    };
    return (await import("@conrbds/solver")).curve(instance, { ...(options as CurveOptions), signal, onPoint });
  },

  async alternatives({ instance, options }: Asking<AlternativesOptions>, context: JobContext<AlternativesProgress>) {
    const { signal, report } = context;
    return (await import("@conrbds/solver")).alternatives(instance, { ...options, signal, onProgress: report });
  },

  async write({ format, input, result }: { format: ResultFormat | "instance"; input: Located; result: Result }) {
    const { formatResult, writeInstance } = await import("@conrbds/io");
    return format === "instance" ? writeInstance(input) : formatResult(format, input, result);
  },

  async walkthrough(seed: number) {
    return (await import("../walkthrough/record")).recordWalkthrough(seed);
  },
};

export type JobName = keyof typeof jobs;
export type RequestOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type ValueOf<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
export type ReportOf<Name extends JobName> =
  Parameters<(typeof jobs)[Name]>[1] extends JobContext<infer Report> ? Report : never;
