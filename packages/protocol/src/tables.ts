// For a server, in Node. Apart from the main entry, so that a client never loads it.
export { computeLeanTables, type LeanOptions } from './hops/building/tables.js';
export { type PreparedNetwork, type PrepareOptions, prepareNetwork } from './own-graph/prepare.js';
