import type { Answer } from '../answer.ts'

/** Stand-ins for the embeds' networks, each with the key of its embed and the hosts that it answers for. */
export const networks: { key: string; hosts: RegExp; answer: Answer }[] = []
