// For this project's own packages. It may change in any release.

export { checkBytes } from './error.js';
export * as is from './is.js';
export { oncePer } from './once.js';
export { checkedRandom } from './random.js';
export { check, type Rule } from './rules.js';
// @pn/protocol and @pn/twoparty export these.
export { type Socket, socketTransport } from './transport/socket.js';
export { Inbox, type Transport, transportPair } from './transport/transport.js';
