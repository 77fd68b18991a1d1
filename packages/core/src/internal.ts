// For this project's own packages. It may change in any release.
export * as is from './is.js';
export { check, type Rule } from './rules.js';
// @pn/protocol and @pn/twoparty export these.
export { type Socket, socketTransport } from './transport/socket.js';
export { Inbox, type Transport, transportPair } from './transport/transport.js';
