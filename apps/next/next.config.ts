import type { NextConfig } from 'next'

// Firsthand needs nothing here. These keep Next from writing AGENTS.md and from asking about upgrades online.
export default { agentRules: false, experimental: { agentUpgrade: false } } satisfies NextConfig
