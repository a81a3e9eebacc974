import stylesheet from 'inline:./instagram.css'
import type { Answer } from '../answer.ts'
import { mediaAnswer } from './media.ts'

const HANDLE = 'demo.trail.club'

const POSTS: Record<string, { type: string; caption: string; slides: string[] }> = {
  DemoPhoto: { type: 'GraphImage', caption: 'Last light on the north ridge.', slides: ['Hills at dusk.'] },
  DemoSlides: {
    type: 'GraphSidecar',
    caption: 'One valley, three mornings. Swipe for the one with frost.',
    slides: ['The valley in May.', 'The valley in August.', 'The valley in November.'],
  },
  DemoReel: {
    type: 'GraphVideo',
    caption: 'Moonrise from the hut.',
    slides: ['The moon rises over a hill.'],
  },
}

const signed = (file: string): string => `https://scontent.cdninstagram.com/v/${file}?oh=demo&oe=7FFFFFFF`
const signedInHtml = (file: string): string => signed(file).replace('&', '&amp;')

const page = (body: string): Response =>
  new Response(
    `<!DOCTYPE html><html lang="en"><head><link rel="stylesheet" href="https://static.cdninstagram.com/rsrc.php/embed.css" /></head><body>${body}</body></html>`,
    { headers: { 'content-type': 'text/html; charset=utf-8' } },
  )

function embed(code: string, { type, caption, slides }: (typeof POSTS)[string]): string {
  const nodes = slides.map((alt, index) => ({
    is_video: type === 'GraphVideo',
    display_url: signed(`${code}-${index}-720x720.png`),
    video_url: type === 'GraphVideo' ? signed(`${code}.mp4`) : undefined,
    dimensions: { width: 720, height: 720 },
    accessibility_caption: alt,
  }))
  const children = nodes.length > 1 ? { edges: nodes.map((node) => ({ node })) } : undefined
  const context = { gql_data: { shortcode_media: { ...nodes[0], edge_sidecar_to_children: children } } }
  // As on Instagram, a single image has no data.
  const data = JSON.stringify({ contextJSON: type === 'GraphImage' ? null : JSON.stringify(context) })
  const profile = `https://www.instagram.com/${HANDLE}/?utm_source=ig_embed`
  return `<div class="Embed" data-media-type="${type}">
<div class="Header"><a class="Avatar" href="${profile}"><img src="${signedInHtml('avatar.png')}" alt="${HANDLE}" /></a>
<a class="Username" href="${profile}"><span class="UsernameText">${HANDLE}</span><i class="VerifiedSprite"></i></a></div>
<div class="Content EmbedFrame" style="padding-bottom: 100%;"><img class="EmbeddedMediaImage" alt="${slides[0]}" src="${signedInHtml(`${code}-0-720x720.png`)}" /></div>
<div class="SocialProof">2,041 likes</div>
<div class="Caption"><a class="CaptionUsername" href="${profile}">${HANDLE}</a><br /><br />${caption} <a href="/explore/tags/hills/">#hills</a><div class="CaptionComments">View all 38 comments</div></div>
</div><script type="application/json">${data}</script>`
}

export const instagram: Answer = (request) => {
  const { host, pathname } = request.url
  if (pathname.endsWith('.css')) return new Response(stylesheet, { headers: { 'content-type': 'text/css' } })
  if (host !== 'www.instagram.com') return mediaAnswer(request)
  const [, code] = /^\/p\/([\w-]+)\/embed\//.exec(pathname) ?? []
  if (!code) return undefined
  if (request.headers['user-agent']?.includes('Chrome/')) return page('<div id="splash-screen"></div>')
  const post = Object.hasOwn(POSTS, code) ? POSTS[code] : undefined
  return page(
    post ? embed(code, post) : '<div class="EmbedBrokenMedia">This post may have been removed.</div>',
  )
}
