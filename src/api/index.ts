// The public contract of plugins. All that is exported here is kept working in later releases.
export type * from './format.js';
export type * from './i18n.js';
export type * from './language.js';
export type * from './notation.js';
export type * from './syntax.js';
export * from './expressions.js';
export * from './plugin.js';
export * from './locale.js';
export * from './place.js';
export * from './plurals.js';
export * from './tree.js';
export * from './lookups.js';
export * from './origins.js';
