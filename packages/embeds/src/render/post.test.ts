import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import {
  activeParts,
  blueskyImages,
  blueskyView,
  elementsOf,
  local,
  readBluesky,
  readX,
  tweet,
  xPhoto,
} from '../fixtures/replies.ts'
import { listPostMedia } from '../media-urls.ts'
import { renderPost } from './post.ts'

const render = (fields, options = {}) =>
  renderPost(readX(tweet(fields)).post, { mediaUrl: local, ...options })
const find = (html, tag) => elementsOf(html).filter((element) => element.tag === tag)

const video_info = { variants: [{ content_type: 'video/mp4', url: 'https://video.twimg.com/a.mp4' }] }
const RICH = {
  favorite_count: 307_574,
  mediaDetails: [xPhoto('a', { type: 'video', video_info })],
  quoted_tweet: tweet({ id_str: '7', text: 'Quoted', mediaDetails: [xPhoto('b')] }),
  parent: tweet({ id_str: '6', text: 'Earlier' }),
  in_reply_to_status_id_str: '6',
  in_reply_to_screen_name: 'demo',
}

afterEach(() => vi.unstubAllEnvs())

test('escaped text shows literally, in a body with lang and dir', () => {
  expect(find(render({ text: '&lt;b&gt;', lang: 'ar' }), 'p')).toMatchObject([
    { text: '<b>', attributes: { lang: 'ar', dir: 'auto' } },
  ])
})

test('cut text ends in a link to the rest', () => {
  const more = find(render({ note_tweet: { id: '1' } }), 'a').find(({ text }) => text === 'Show more')
  expect(more.attributes.href).toBe('https://x.com/demo/status/100')
  expect(render({})).not.toContain('Show more')
})

test('a video plays inline and loads nothing but its poster', () => {
  expect(find(render(RICH), 'video')[0].attributes).toMatchObject({
    playsinline: '',
    controls: '',
    preload: 'none',
  })
})

test('an HLS video is its poster and a link', () => {
  const embed = {
    $type: 'app.bsky.embed.video#view',
    playlist: 'https://video.bsky.app/a.m3u8',
    thumbnail: 'https://video.bsky.app/a.jpg',
  }
  const html = renderPost(readBluesky(blueskyView({ embed })).post)
  expect(html).toMatch(/<img src="https:\/\/video.bsky.app\/a.jpg".*Watch on Bluesky/)
  expect(html).not.toContain('m3u8')
})

test('a GIF file plays as it is, wherever it is saved', () => {
  const embed = {
    $type: 'app.bsky.embed.external#view',
    external: { uri: 'https://media.tenor.com/a/b.gif' },
  }
  const html = renderPost(readBluesky(blueskyView({ embed })).post, { mediaUrl: () => '/saved/0' })
  expect(html).toContain('alt="GIF posted by demo.example.test"')
  expect(html).not.toContain('Watch on')
})

test('media, quotes and counts can each be hidden', () => {
  const parts = { media: /<video|%2Fmedia%2F/, quotes: /Quoted|Earlier/, counts: /307\.5K/ }
  for (const hidden of Object.keys(parts)) {
    const html = render(RICH, { [hidden]: false })
    expect(Object.keys(parts).filter((part) => !parts[part].test(html))).toEqual([hidden])
  }
})

test('labelled media is inside a closed disclosure, where a GIF does not start', () => {
  const { post } = readBluesky(blueskyView({ embed: blueskyImages('a'), labels: [{ val: 'nudity' }] }))
  expect(renderPost(post)).toMatch(/<details class="fh-warning"><summary>.*Nudity.*img\/a".*<\/details>/)
  const mediaDetails = [xPhoto('a', { type: 'animated_gif', video_info })]
  expect(render({ mediaDetails })).toContain('autoplay')
  expect(render({ mediaDetails, possibly_sensitive: true })).not.toContain('autoplay')
})

test('a post gives the same bytes in any time zone', () => {
  const renders = ['Pacific/Kiritimati', 'America/Los_Angeles'].map((zone) => {
    vi.stubEnv('TZ', zone)
    return { offset: new Date().getTimezoneOffset(), html: render({ created_at: '2026-01-01T23:30:00' }) }
  })
  expect(renders[0].offset).not.toBe(renders[1].offset)
  expect(renders[0].html).toBe(renders[1].html)
  expect(renders[0].html).toContain('11:30 PM UTC · Jan 1, 2026')
})

test('lists each file of a post once, from nested posts too', () => {
  expect(listPostMedia(readX(tweet(RICH)).post)).toEqual([
    'https://pbs.twimg.com/profile_images/1/a_bigger.jpg',
    'https://pbs.twimg.com/media/a.jpg',
    'https://video.twimg.com/a.mp4',
    'https://pbs.twimg.com/media/b.jpg',
  ])
})

const pathsOf = (value) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsOf(value[key]).map((path) => [key, ...path])])
    : []

const ODD = [
  '"><script>alert(1)</script>',
  '" onload="x',
  'javascript:alert(1)',
  '\ud83d',
  '__proto__',
  'constructor',
  -1,
  1e308,
]
const entities = {
  hashtags: [{ indices: [0, 2], text: 'a' }],
  urls: [{ indices: [2, 4], expanded_url: 'https://a.test/' }],
}
const facets = [{ index: { byteStart: 0, byteEnd: 2 }, features: [{ tag: 'a' }] }]
const record = {
  record: blueskyView({
    embed: { $type: 'app.bsky.embed.external#view', external: { uri: 'https://a.test/', title: 'a' } },
  }),
}

test.each([
  ['X', readX, tweet({ ...RICH, entities, display_text_range: [0, 5] })],
  [
    'Bluesky',
    readBluesky,
    blueskyView(
      { embed: { $type: 'app.bsky.embed.recordWithMedia#view', media: blueskyImages('a'), record } },
      { facets, langs: ['en'] },
    ),
  ],
])('no value in any field from %s throws or becomes markup', async (_, read, reply) => {
  const values = fc.oneof(fc.constantFrom(...ODD), fc.jsonValue({ maxDepth: 2 }))
  await fc.assert(
    fc.property(fc.constantFrom(...pathsOf(reply)), values, (path, value) => {
      const changed = structuredClone(reply)
      path.slice(0, -1).reduce((parent, key) => parent[key], changed)[path.at(-1)] = value
      const { post } = read(changed)
      if (post) expect(activeParts(renderPost(post, { mediaUrl: local }))).toEqual([])
    }),
    { numRuns: 1500 },
  )
})
