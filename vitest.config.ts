import { defineConfig } from 'vitest/config'
import { inlinePlugin } from './tooling/inline.ts'

export default defineConfig({
  plugins: [inlinePlugin.vite],
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{packages,apps,e2e,tooling}/**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/dist/**'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
})
