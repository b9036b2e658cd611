// What headings mean, for every reader. A pattern is held against a heading in plain words, as `headingKey` gives it.
// Where a meaning has several patterns, the likeliest comes first.
import { headingKey } from "./headings";

const anyOf = (words: string): RegExp => new RegExp(`\\b(${words})\\b`);
const onlyOf = (words: string): RegExp => new RegExp(`^(${words})$`);
/** A column of yes and no. */
const markOf = (words: string): RegExp => onlyOf(`(is )?(${words})`);

const RATE = "per|unit|ha|acre|sq\\w*|k?m 2|density|rate|ratio|share|pct|percent(age)?";
const CLASS = "id|name|rank|class|type|code|cent(re|er)|date|year";
/** One of the words, unless the heading is that of a rate or a class, as "cost per ha" and "cost centre" are. */
const amountOf = (words: string): RegExp => new RegExp(`^(?!.*\\b(${RATE}|${CLASS})\\b).*\\b(${words})\\b`);

const WEIGHT = "weights?|prizes?|pop|population|demands?|inhabitants|residents|households";
const DISTANCE =
  /^(?!.*\b(surv\w*|os|pfs|dfs|follow|start|end|rank|id|per)\b).*\b(dist|distances?|durations?|travel\w*|driv(e|ing)(time)?|walk(ing)?|time|minutes|mins|seconds|hours|km|(kilo)?met(er|re)s|miles|impedance)\b/;
const axisOf = (words: string): RegExp[] => [onlyOf(words), anyOf(words)];

const MEANINGS = {
  // Names
  name: [/^names?$/, /^id$/, /^label$/, /\bname\b/, /id$/, anyOf("code|site|station|node|sensor|key|no")],
  parcelId: [/^id$/, /^feature id/, onlyOf("(parcel|pu|unit) ?(id|no|number)?|apn|pin")],
  patientId: [/^(patient|case|donor)( id| barcode)?$/],
  listedName: [/^(name|selected|red|gene|symbol)s?$/],
  geneSymbol: [
    onlyOf("preferred name|((approved|hgnc|hugo|gene) )?symbol|gene( name)?|(external )?gene names primary"),
  ],
  identifier: [anyOf("id|suid|index|key|label|name|fips|geoid"), onlyOf("source|target|from|to")],
  neighbour: [anyOf("neighbou?r|nbr|nn|nearest|adjacent|adj")],

  // Numbers
  cost: [/^(cost|price)s?$/, amountOf("costs?|prices?|kosten|preis|coste?o|co[uû]t")],
  benefit: [/^(benefits?|utility)$/, amountOf("benefits?|utility|suitability|habitat (value|quality|score)|^habitat$")],
  weight: [onlyOf(WEIGHT), amountOf(WEIGHT)],
  /** It could weigh, but is not taken unasked. */
  headcount: [
    amountOf(`${WEIGHT}|tot(al)?pop|people|persons|dwellings|customers|calls|incidents|jobs|employees|einwohner`),
  ],
  score: [/^combined score$/, /^score$/, /^confidence$/, /^weight$/, /^value$/],
  strength: [
    anyOf("\\w*scores?|conf(idence)?|sim(ilarity)?|cor(r|relation)?|prob(ability)?|strength|affinity|reliability"),
    anyOf("likelihood|evidence|capacity"),
  ],
  /** Graph libraries mean a cost by it, and others a strength. */
  edgeWeight: [onlyOf("|(edge )?weights?|w|value|v \\d+")],
  length: [/^((edge|link|road|branch|shape) )?len(gth)?\b/],
  distance: [DISTANCE],
  /** What a radius may be held against. */
  reach: [DISTANCE, anyOf("length|cost|min"), onlyOf("weight|value")],
  pValue: [/^(?!.*log)(.* )?([pq] ?val(ue)?s?|p ?adj(ust)?|adj p|fdr)( .*)?$|^[pq]$/],
  foldChange: [/^(?!.*\babs).*\b\d*(fold|foldchange|l?fc|logfc|log ?2? ?ratio)\b/],
  count: [/^n$|^(n|num|number of) /, anyOf("counts?|freq|frequency|reads|vaf|degree|amount")],
  time: [anyOf("timestamp|date|datetime|year|epoch")],

  // Places
  longitude: axisOf("lon|lng|long|longitude|longitud|intptlong"),
  latitude: axisOf("lat|latitude|latitud|intptlat"),
  x: axisOf("x|xcoord|xpos|xloc|easting"),
  y: axisOf("y|ycoord|ypos|yloc|northing"),
  referenceSystem: [/^(crs|epsg|srid|utm zone)( code)?$/],
  heightOrRadius: [onlyOf("z|radius|range")],

  // Locks, and the marks of a list
  lockedIn: [markOf("lock(ed)? ?in|required?|mandatory")],
  lockedOut: [markOf("lock(ed)? ?out|forbid(den)?|excluded?")],
  mayLock: [anyOf("reserved?|reserves|protected|conserved|existing|core|terminal|locked|lock|(un)?available|eligible")],
  selected: [markOf("selected")],
  wanted: [markOf("lock(ed)?|fixed|must|included?|keep|existing")],
  unwanted: [markOf("banned|blocked|avoid|hub")],
  chosen: [markOf("chosen|solution( 1)?|in solution|open")],

  // Columns that may say whether their row counts
  call: [
    onlyOf("((is|has) )?(mutated|mutation|mutant|altered|alteration|covered|covers|present|presence|detected|carrier)"),
    onlyOf(
      "call|reachable|genotype|gt|zygosity|(mutation|alteration|variant|cnv|cna) (status|call)|value|freq|count|n",
    ),
    onlyOf("(n|num|number of) (mut|mutation|variant|alteration|event|hit)s?|(mut|mutation|variant|alt) (count|reads)"),
  ],
  /** It may be a call, or describe one of a pair, as a patient's vital status does. */
  state: [/^(test )?(status|state|result|outcome)$/],
  copyNumber: [anyOf("cna|cnv|cn|copy number|gistic")],
  effect: [anyOf("effect|consequence|classification|(mutation|variant) (type|class)")],
  inUse: [
    anyOf("active|open|valid(ated)?|enabled|available|eligible|candidate|included?|keep|in use|exists?|operational"),
    anyOf("in service|significant|selected|status"),
  ],
  outOfUse: [
    anyOf("inactive|closed|invalid|disabled|excluded?|deleted|removed|failed|negative|absent|wt|wild ?type|neutral"),
  ],
  direction: [markOf("direct(ed|ion|ionality)|one ?way|(edge )?type")],
  harmless: [
    anyOf("id|index|key|sex|gender|smok\\w+|vital|dead|death|os|pfs|dfs|censor\\w*|strand"),
    anyOf("\\w*direct\\w*|one ?way|reversed?|stimulation|inhibition|sign|mutual|bridge|tunnel"),
  ],

  // Columns beside a matrix
  annotation: [onlyOf("entrez gene id|(locus|gene|study|patient) id|cytoband|description|track type")],
  margin: [
    onlyOf("altered|sum|count|freq|frequency|percent|(n|num|total) (altered|mutated|mutations|samples|patients|genes)"),
  ],
} satisfies Record<string, RegExp[]>;

export type Meaning = keyof typeof MEANINGS;

export function means(heading: string | undefined, ...meanings: Meaning[]): boolean {
  const key = headingKey(heading);
  return meanings.some((meaning) => MEANINGS[meaning].some((pattern) => pattern.test(key)));
}

/** For each pattern that fits any of the headings, the likeliest first, the places of those that it fits. */
export function rankHeadings(headings: readonly string[], ...meanings: Meaning[]): number[][] {
  const keys = headings.map((heading) => headingKey(heading));
  return meanings
    .flatMap((meaning) => MEANINGS[meaning])
    .map((pattern) => keys.flatMap((key, place) => (key !== "" && pattern.test(key) ? place : [])))
    .filter(({ length }) => length > 0);
}

/** The places of the likeliest headings with one of the meanings. */
export function headedAs(headings: readonly string[], ...meanings: Meaning[]): number[] {
  return rankHeadings(headings, ...meanings)[0] ?? [];
}

export const MARXAN_STATUS = { lockedIn: "2", lockedOut: "3" };

/** The header of Marxan's table of planning units. */
export function isMarxanUnits(header: readonly string[]): boolean {
  const keys = header.map((heading) => headingKey(heading));
  return (
    keys[0] === "id" && keys.includes("status") && keys.every((key) => /^(id|cost|status|[xy]loc|prob)$/.test(key))
  );
}

/** The header of Marxan's table of how much of each species each planning unit holds. */
export function isMarxanAmounts(header: readonly string[] = []): boolean {
  return header.map(headingKey).sort().join() === "amount,pu,species";
}
