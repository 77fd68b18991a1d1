export { ringPir } from './ring/scheme.js';
export type {
  Database,
  PirClient,
  PirQuery,
  PirScheme,
  PirServer,
  RecordSource,
  Shape,
  SplitAnswer,
} from './scheme.js';
