import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (file: string): string => fileURLToPath(new URL(`src/${file}`, import.meta.url));

export default defineConfig({
  plugins: [
    {
      name: 'swift-as-text',
      transform: (text, id) => (id.endsWith('.swift') ? `export default ${JSON.stringify(text)};` : undefined),
    },
  ],
  resolve: {
    alias: {
      'subdial/views': source('views.ts'),
      'subdial/swift': source('swift/index.ts'),
      'subdial/testing': source('testing/index.ts'),
      subdial: source('index.ts'),
    },
  },
  // The limits are for a slow machine, not for speed, which is the benchmark's business.
  test: {
    include: ['test/**/*.test.ts', 'examples/*.test.ts'],
    maxWorkers: 2,
    // Files share a worker, so that the source is loaded and compiled once.
    isolate: false,
    chaiConfig: { truncateThreshold: 600 },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
