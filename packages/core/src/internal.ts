// For this project's own packages. It may change in any release.
export * as is from './is.js';
export { check, type Rule } from './rules.js';
