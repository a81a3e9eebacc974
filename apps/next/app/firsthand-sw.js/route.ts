import { firsthand } from '@/firsthand'

// A service worker sees only the paths below its own, so this one file is served at the root.
export const { GET } = firsthand.handlers
