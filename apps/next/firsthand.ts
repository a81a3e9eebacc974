import 'server-only'
import { createFirsthand } from '@firsthand/next'
import config from './firsthand.config'

export const firsthand = createFirsthand(config)

export const { FirsthandProvider, FirsthandPost, FirsthandGravatar, FirsthandStaticMap } = firsthand
