import { defineConfig } from 'vitest/config'
import { inlinePlugin } from './tooling/inline.ts'

const SLOW = 'e2e/*.slow.test.ts'

export default defineConfig({
  plugins: [inlinePlugin.vite],
  resolve: { tsconfigPaths: true },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'main', include: ['{packages,apps,e2e,tooling}/**/*.test.{ts,tsx}'], exclude: [SLOW] },
      },
      { extends: true, test: { name: 'slow', include: [SLOW] } },
    ],
    exclude: ['**/node_modules/**', '**/dist/**'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
})
