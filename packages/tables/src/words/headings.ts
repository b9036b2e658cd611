// The words by which a heading is told from a name.

/** Things that cover, and things that are covered. An answer may be worded in the nouns. */
const SET_NOUNS = "gene protein event alteration site sensor facility station set candidate parcel";
const SET_WORDS = `${SET_NOUNS} red hugo symbol feature subset vertex node pu puid`;
const ELEMENT_NOUNS = `patient sample tumor tumour case donor subject individual participant element member item customer
  client user species pupil student`;
const ELEMENT_WORDS = `${ELEMENT_NOUNS} blue barcode specimen demand covered covers taxon`;
/** Things that may be on either side. */
const OTHER_NOUNS = `pathway drug depot store clinic hospital school airport tower household town city village tract region`;
const OTHER_WORDS = `source target from to src dst origin destination dest start end head tail parent child id ids name label key
  index interactor interaction official preferred entrez ensembl uniprot weight score combined confidence value count
  type class classification variant mutation description distance length cost edge column col var unnamed nodeid
  fromnode tonode geneid sampleid patientid lat latitude lon lng long longitude population pop location coordinate
  tf regulator bait prey vertices neighbor neighbour study track code first second person friend follower author
  zip team skill group category sender receiver recipient departure arrival ligand receptor planning unit amount boundary`;

/** Gene symbols that are also words of headings. */
const GENES = ["SRC", "DST", "SET", "TF", "LAT", "IDS"];
const wordsIn = (list: string): Set<string> => new Set(list.split(/\s+/));
const VOCABULARY = wordsIn(`${SET_WORDS} ${ELEMENT_WORDS} ${OTHER_NOUNS} ${OTHER_WORDS}`);
const NOUNS = wordsIn(`${SET_NOUNS} ${ELEMENT_NOUNS} ${OTHER_NOUNS}`);
const SIDES = { element: wordsIn(ELEMENT_WORDS), set: wordsIn(SET_WORDS) };
const SYNONYMS = new Map(Object.entries({ hugo: "gene", demand: "demand point", pu: "unit", puid: "unit" }));

/** "#FromNodeId" and "from_node_id" both give from, node, id. */
function headingWords(cell: string): string[] {
  const spaced = cell.slice(0, 200).replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)/g, " ");
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export function headingKey(cell = ""): string {
  return headingWords(cell).join(" ");
}

function singular(word: string): string {
  return VOCABULARY.has(word) ? word : word.replace(/ies$/, "y").replace(/s$/, "");
}

/** In "gene set" and "tumor sample" the last noun is the thing. */
export function nounIn(heading = ""): string | undefined {
  const words = headingWords(heading).map(singular);
  return words.findLast((word) => NOUNS.has(word)) ?? words.map((word) => SYNONYMS.get(word)).find(Boolean);
}

/** Which side of a set system the heading names, if it does. */
export function sideOf(heading = ""): "set" | "element" | undefined {
  const words = headingWords(heading).map(singular);
  return (["element", "set"] as const).find((side) => words.some((word) => SIDES[side].has(word)));
}

/** The heading without a last number or letter: "node" for "node1" and for "Node B". */
export function stemOf(cell: string): string {
  return headingKey(cell).replace(/ (\d+|[a-z])$/, "");
}

/** A "doubtful" heading, such as "node1", R's "V1" or "SRC", is just as likely to be a name. */
export function headingKind(cell: string): "plain" | "doubtful" | undefined {
  const stem = stemOf(cell);
  const numbered = stem !== headingKey(cell);
  if (/^[vx]\d+$/i.test(cell) || GENES.includes(cell)) return "doubtful";
  if (!stem.split(" ").every((word) => VOCABULARY.has(singular(word)))) return undefined;
  return numbered ? "doubtful" : "plain";
}
