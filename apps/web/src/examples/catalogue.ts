import type { Nouns } from "@conrbds/report";

export interface Example {
  id: "airports" | "counties" | "cohort" | "sensors" | "karate";
  name: string;
  title: string;
  story: string;
  credit: string;
  nouns: Nouns;
  k: number;
  budget?: number;
  t: string;
  /** What coverage is measured in, if it is no count. */
  unit?: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: "airports",
    name: "US airports",
    title: "Which connected airports reach the most ZIP codes?",
    story: "An airport covers the ZIP codes within 250 km. Two airports are connected if a daily flight joins them.",
    credit:
      "Contiguous states. Airports: FAA. Flights of 2008: Bureau of Transportation Statistics. ZIP codes: GeoNames (CC BY 4.0), with rounded coordinates. Borders: Census Bureau, through US Atlas. All from vega-datasets.",
    nouns: { red: "airport", reds: "airports", blue: "ZIP code", blues: "ZIP codes" },
    k: 10,
    t: "60%",
  },
  {
    id: "counties",
    name: "Oregon counties (costs)",
    title: "Which adjoining counties hold the most bullfrog habitat?",
    story:
      "A county costs its area in km², and a survey can take on only so much. Counting counties instead favours the vast ones, as “Without costs” shows below.",
    credit:
      "Year-round habitat of the American bullfrog: USGS Gap Analysis Project, through vega-datasets. Counties: Census Bureau, through US Atlas. The costs are areas, measured by us on these simplified outlines, not prices. The survey is imagined.",
    nouns: { red: "county", reds: "counties", blue: "habitat", blues: "habitats" },
    k: 6,
    budget: 40_000,
    t: "25%",
    unit: "km² of habitat",
  },
  {
    id: "cohort",
    name: "Gene cohort (synthetic)",
    title: "Which connected genes are mutated in the most patients?",
    story:
      "A gene covers the patients in whom it is mutated. Two genes are connected if they interact. The cohort is synthetic.",
    credit: "Synthetic: no gene or patient is real. Five planted genes are mutated in mostly different patients.",
    nouns: { red: "gene", reds: "genes", blue: "patient", blues: "patients" },
    k: 6,
    t: "90%",
  },
  {
    id: "sensors",
    name: "Sensor field",
    title: "Where should connected sensors go to watch the most?",
    story: "A sensor covers the targets within 15 m, and talks to sensors within 22 m. A target weighs 1 or 5.",
    credit: "Synthetic: sites and targets were drawn at random in a field of 100 by 75 metres.",
    nouns: { red: "sensor", reds: "sensors", blue: "target", blues: "targets" },
    k: 8,
    t: "90%",
  },
  {
    id: "karate",
    name: "Karate club",
    title: "Which circle of friends reaches the most of the club?",
    story: "A member covers themself and their friends. The chosen members must be connected by friendships.",
    credit: "Wayne W. Zachary, Journal of Anthropological Research 33 (1977), through graphology-generators.",
    nouns: { red: "member", reds: "members", blue: "person", blues: "people" },
    k: 3,
    t: "100%",
  },
];

export function findExample(id: string | null | undefined): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}
