import { createRequire } from 'node:module';

/** The built library, which is quicker to call than the command is to start. */
export const { search } = createRequire(import.meta.url)('../../dist/index.cjs');
