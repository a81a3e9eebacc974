import type { Received } from '../answer.ts'
import { CLIP } from './clip.ts'
import { landscape } from './pictures.ts'

const MAX_SIDE = 1200
const MAX_KEPT = 200
const drawn = new Map<string, Uint8Array<ArrayBuffer>>()

export const pngResponse = (bytes: Uint8Array<ArrayBuffer>): Response =>
  new Response(bytes, { headers: { 'content-type': 'image/png' } })

/** Reads `<width>x<height>` from a path or parameter. */
export function sizeIn(text: string): [width: number, height: number] | undefined {
  const [, width, height] = /([1-9]\d{0,3})x([1-9]\d{0,3})/.exec(text) ?? []
  return width ? [Math.min(Number(width), MAX_SIDE), Math.min(Number(height), MAX_SIDE)] : undefined
}

function video(range = ''): Response {
  const headers = { 'content-type': 'video/mp4', 'accept-ranges': 'bytes' }
  const [ranged, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? []
  const start = from ? Number(from) : to ? Math.max(CLIP.length - Number(to), 0) : 0
  if (start >= CLIP.length) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${CLIP.length}` } })
  }
  const body = CLIP.slice(start, from && to ? Number(to) + 1 : undefined)
  const part = ranged && { 'content-range': `bytes ${start}-${start + body.length - 1}/${CLIP.length}` }
  return new Response(body, {
    status: part ? 206 : 200,
    headers: { ...headers, 'content-length': String(body.length), ...part },
  })
}

/** A video for a path that ends in `.mp4`, and a picture for any other, of the size that the path names. */
export function mediaAnswer({ url, headers }: Received): Response {
  const { pathname } = url
  // As X's CDN does.
  if (pathname.endsWith('.mp4'))
    return headers.referer ? new Response(null, { status: 403 }) : video(headers.range)
  const [width, height] = sizeIn(pathname) ?? (/avatar|profile/.test(pathname) ? [96, 96] : [480, 320])
  const bytes = drawn.get(pathname) ?? landscape(pathname, width, height)
  if (drawn.size < MAX_KEPT) drawn.set(pathname, bytes)
  return pngResponse(bytes)
}
