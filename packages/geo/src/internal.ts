// For the other conrbds packages. Anything here may change in any release.

export { readParcels } from "./parcels/read-parcels";
export { featuresIn, geoJsonIn, propertiesOf } from "./places/features";
export { distinctNames, type Places } from "./places/places";
export { commonSystem } from "./points/common-system";
export { type Points, readPoints } from "./points/read-points";
