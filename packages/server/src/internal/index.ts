// For Firsthand's own packages, which pin one another's exact version. Not part of the public API.
export { type Image, listPostMedia } from '@firsthand/embeds/internal'
export { type HeadTag, renderTags } from '../assets/head.ts'
export { internalsOf } from '../firsthand.ts'
export { recipeOf } from '../generated/catalog.ts'
export {
  explain,
  type FetchedPost,
  fetchPost,
  fetchScript,
  isPerVisitor,
  type Save,
} from '../generated/fetcher.ts'
export * from '../generated/manifest.ts'
export { renderSavedHead, renderSavedPost } from '../generated/static-views.ts'
export type { Services } from '../services.ts'
