import { CacheCommand } from './cache.js';
import { Search } from './search.js';

/** oclif's table of commands, by id. */
export const COMMANDS = {
  search: Search,
  cache: CacheCommand,
};
