export { withinRadius } from "./points/within-radius";
