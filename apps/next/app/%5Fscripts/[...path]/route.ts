import { firsthand } from '@/firsthand'

export const { GET, POST, PUT, DELETE } = firsthand.handlers
