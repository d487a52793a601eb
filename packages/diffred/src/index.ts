export { byImportance } from './by-importance.js';
export { fromDscp, toDscp } from './code-points.js';
export { diffRed, type DiffRedOptions } from './diffred.js';
export { importanceMarker, type Importance, type ImportanceMarker, type ImportanceMarkerOptions } from './marker.js';
