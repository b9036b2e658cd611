// For the other conrbds packages. Anything here may change in any release.

export { joinParcels } from "./parcels/join-parcels";
export { type Crs, crsOf, findMixture, fitsDegrees, looksLikeDegrees } from "./points/crs";
export { featuresIn, tabulateJsonPoints } from "./points/geojson";
export {
  type Axes,
  distinctNames,
  findAxes,
  findNameColumn,
  findWeightColumn,
  NAME_HEADINGS,
  namesAxes,
} from "./points/point-columns";
export { isGeometry, parsePoint } from "./points/wkt";
