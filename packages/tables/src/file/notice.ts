/** Options and their values. An empty value is one that only the user knows. */
export type Settings = Record<string, string | number | boolean>;

export interface Remedy {
  settings: Settings;
  /** What they do, worded to follow them, as in "to keep those rows". */
  effect: string;
}

/** A doubt or a refusal as data. A command words its remedies as flags, and a page as controls. */
export interface Notice {
  cause: string;
  remedies: Remedy[];
  file?: string;
  line?: number;
}

/** A remedy as a reader writes it. */
export type Advice<Options> = [settings: { [Option in keyof Options]?: string | number | boolean }, effect: string];

export interface Choice {
  value: string;
  /** What the value means for this file. */
  label: string;
}

export function remediesOf<Options>(advice: Advice<Options>[]): Remedy[] {
  return advice.map(([settings, effect]) => ({ settings: settings as Settings, effect }));
}

/** Advice on an option that is itself a variable. */
export function setting<Options>(option: keyof Options, value: string, effect: string): Advice<Options> {
  return [{ [option]: value } as Advice<Options>[0], effect];
}
