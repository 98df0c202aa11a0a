// V8 optimises busy WebAssembly on another thread, and the process cannot end until that is done. The flags that
// govern this are changed only for a moment each time: V8 rejects any code cache that is loaded while they differ.
import { setFlagsFromString } from 'node:v8';

function withFlags<T>(flags: string, defaults: string, work: () => T): T {
  setFlagsFromString(flags);
  try {
    return work();
  } finally {
    setFlagsFromString(defaults);
  }
}

/** For a grammar's code. Its lexer is one huge function; optimising that takes seconds, or all memory. */
export function withoutOptimiser<T>(work: () => T): T {
  return withFlags('--no-wasm-dynamic-tiering --no-wasm-tier-up', '--wasm-dynamic-tiering --wasm-tier-up', work);
}

/** For making an instance of the library, which is worth optimising only in a run that parses many files. */
export function withPatientOptimiser<T>(work: () => T): T {
  return withFlags('--wasm-tiering-budget=100000000', `--wasm-tiering-budget=${DEFAULT_BUDGET}`, work);
}

const DEFAULT_BUDGET = parseInt(process.versions.v8) < 12 ? 1_800_000 : 13_000_000;
