export { RewriteError } from './rewrite-error.ts'
export { type RewriteOptions, type RewriteResult, rewriteScript } from './rewrite-script.ts'
