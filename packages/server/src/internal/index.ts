// For Firsthand's own packages, which pin one another's exact version. Not part of the public API.
export type { HeadTag } from '../assets/head.ts'
export { internalsOf } from '../firsthand.ts'
