export type { GravatarProps, ImageAttributes, StaticMapProps } from './components/images.tsx'
export type { PostProps } from './components/post.tsx'
export type { ProviderProps } from './components/provider.tsx'
export { createFirsthand, type NextFirsthand, type NextOptions } from './create.ts'
