import { type InputFiles, type ReadOptions, type Settings, withSettings } from "@conrbds/io";
import { batch, computed, signal } from "@preact/signals";

export type Role = keyof InputFiles;

export interface ChosenFile {
  file: File;
  role: Role;
}

export const ROLES: Record<Role, string> = {
  graph: "Network (--graph)",
  cover: "Cover or distances (--cover)",
  weights: "Weights (--weights)",
  costs: "Costs (--costs)",
  benefits: "Benefits (--benefits)",
  parcels: "Parcels (--parcels)",
  points: "Sites (--points)",
  demand: "Points to cover (--demand)",
  aliases: "Other names (--aliases)",
  blues: "List of all patients or other blues (--blues)",
  instance: "Saved instance",
};

export const isChoosingFiles = signal(false);
export const chosenFiles = signal<ChosenFile[]>([]);
/** As typed. */
export const readingOptions = signal<Partial<Record<keyof ReadOptions, string>>>({});

const NAME_HINTS: [Role, RegExp][] = [
  ["aliases", /alias|protein\.info|mapping|synonym/i],
  ["parcels", /(parcel|polygon|planning).*json\b/i],
  ["graph", /graph|network|edge|link|interact|ppi|\.(sif|gml|gexf|net|gr|gal|gwt|mitab)\b/i],
  ["weights", /weight/i],
  ["demand", /demand|target|customer/i],
  ["cover", /cover|distance|travel|mutat|cohort|patient|\.(maf|gmt|hgr|m2)\b/i],
  ["costs", /cost|price/i],
  ["benefits", /benefit|utilit|suitab/i],
  ["points", /site|point|loc|\.geojson\b/i],
];

/** Two columns, of which the second says what it is. */
const HEADER_HINTS: [Role, RegExp][] = [
  ["costs", /^[^,;\t]*[,;\t]"?(cost|price)"?\s*$/i],
  ["benefits", /^[^,;\t]*[,;\t]"?(benefit|utility|suitability)"?\s*$/i],
];
/** A feature's properties may come before its geometry. */
const BYTES_TO_GUESS_FROM = 20_000;

function hintedRoles({ name }: File): Role[] {
  return NAME_HINTS.filter(([, pattern]) => pattern.test(name)).map(([role]) => role);
}

/** Only a first guess, which the user sees and can change. */
async function guessRole(file: File, taken: Role[]): Promise<Role> {
  const start = await file
    .slice(0, BYTES_TO_GUESS_FROM)
    .text()
    .catch(() => "");
  if (start.slice(0, 400).includes('"conrbds-instance"')) return "instance";
  if (/"type"\s*:\s*"(Multi)?Polygon"/.test(start)) return "parcels";
  const [header] = start.slice(0, 400).split("\n");
  const hasCoordinates = /\b(lat|latitude)\b|\bx\W+y\b/i.test(header) || /"type"\s*:\s*"Point"/.test(start);
  const places: Role[] = hasCoordinates || taken.includes("points") ? ["points", "demand", "weights"] : [];
  const usual: Role[] = taken.includes("parcels")
    ? ["cover", "weights"]
    : places.length > 0
      ? places
      : ["graph", "cover", "weights"];
  const headed = HEADER_HINTS.filter(([, pattern]) => pattern.test(header)).map(([role]) => role);
  // "sites-with-costs.csv" holds sites, unless another file does.
  const holdsSites = hasCoordinates && !taken.includes("points");
  const hinted = hintedRoles(file).filter((role) => !holdsSites || !["costs", "benefits", "parcels"].includes(role));
  const fits = (role: Role): boolean => !taken.includes(role) && (role !== "points" || !taken.includes("parcels"));
  return [...headed, ...hinted, ...usual].find(fits) ?? usual[0];
}

/** What was settled for some files may be wrong for others, so only the radii are kept. */
export function setFiles(files: ChosenFile[]): void {
  const { coverRadius, linkRadius } = readingOptions.value;
  batch(() => {
    chosenFiles.value = files;
    readingOptions.value = hasSites.value ? { coverRadius, linkRadius } : {};
  });
}

/** A file that had the role takes the other one in exchange. Only covers may be several. */
export function setRole(chosen: ChosenFile, role: Role): void {
  const roleFor = (each: ChosenFile): Role =>
    each === chosen
      ? role
      : each.role === role && (role !== "cover" || chosen.role === "graph")
        ? chosen.role
        : each.role;
  setFiles(chosenFiles.value.map((each) => ({ ...each, role: roleFor(each) })));
}

/** A file replaces an earlier one of the same name. Files dropped on the page itself start a new list. */
export async function addFiles(added: File[]): Promise<void> {
  const files = isChoosingFiles.value ? [...chosenFiles.value] : [];
  // Files whose names tell their roles choose first.
  for (const file of added.toSorted((a, b) => Math.sign(hintedRoles(b).length) - Math.sign(hintedRoles(a).length))) {
    const earlier = files.findIndex((chosen) => chosen.file.name === file.name && !added.includes(chosen.file));
    if (earlier >= 0) files[earlier] = { ...files[earlier], file };
    else
      files.push({
        file,
        role: await guessRole(
          file,
          files.map(({ role }) => role),
        ),
      });
  }
  setFiles(files);
  isChoosingFiles.value = true;
}

export const hasSites = computed(() => chosenFiles.value.some(({ role }) => role === "points"));

/** Sites that have no benefits of their own must cover something. */
export const lacksRadius = computed(() => {
  const { coverRadius = "", benefitColumn = "" } = readingOptions.value;
  const hasBenefits = benefitColumn.trim() || chosenFiles.value.some(({ role }) => role === "benefits");
  return hasSites.value && !hasBenefits && !coverRadius.trim();
});

export function setReadingOption(option: keyof ReadOptions, value: string): void {
  readingOptions.value = { ...readingOptions.value, [option]: value };
}

export function applySettings(settings: Settings): void {
  const typed = Object.entries(settings).map(([option, value]) => [option, String(value)]);
  readingOptions.value = withSettings(readingOptions.value, Object.fromEntries(typed));
}

const NUMBERS = ["coverRadius", "linkRadius", "minScore", "defaultCost", "borderTolerance"];

export function toReadOptions(typed: typeof readingOptions.value): ReadOptions {
  const given = Object.entries(typed).filter(([, value]) => value?.trim());
  return Object.fromEntries(given.map(([option, value]) => [option, NUMBERS.includes(option) ? Number(value) : value]));
}
