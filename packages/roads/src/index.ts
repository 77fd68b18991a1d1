export { openTimetable, type Timetable } from './conditions/timetable.js';
export type { BoundingBox } from './geography.js';
export type { ReadRoadsOptions } from './options.js';
export { type ReadTurnPenaltiesOptions, readTurnPenalties } from './penalties/read.js';
export { readRoads } from './read-roads.js';
export { describeImport, type ImportReport, type Roads } from './report.js';
export { formatSpeeds } from './speeds/format.js';
export { readSpeeds } from './speeds/read.js';
export type { ReadSpeedsOptions } from './speeds/rows.js';
