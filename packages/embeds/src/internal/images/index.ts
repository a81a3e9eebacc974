// The pictures that components also describe in a browser. This entry brings no parser or stylesheet along.
export { staticMapImage } from '../../google-maps.ts'
export { gravatarImage } from '../../gravatar.ts'
export type { Image } from '../../render/html.ts'
