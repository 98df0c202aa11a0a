import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      name: 'query-files',
      transform: (text, id) => (id.endsWith('.scm') ? `export default ${JSON.stringify(text)};` : undefined),
    },
  ],
  // Most tests start the built command, which is slow on a busy machine.
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000 },
});
