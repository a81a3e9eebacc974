import type { Answer } from '../answer.ts'
import { mediaAnswer } from './media.ts'

const account = (name: string, displayName: string, labels: object[] = []) => ({
  did: `did:web:${name}.example`,
  handle: `${name}.example`,
  displayName,
  avatar: `https://cdn.bsky.app/img/avatar/plain/${name}`,
  labels,
})

const OBSERVATORY = account('observatory', 'Demo Observatory')
const TRAIL_CLUB = account('trails', 'Demo Trail Club')
const PRIVATE_CLUB = account('members', 'Demo Members’ Club', [{ val: '!no-unauthenticated' }])

const image = (name: string, alt: string): object => ({
  thumb: `https://cdn.bsky.app/img/feed_thumbnail/plain/${name}-800x500`,
  fullsize: `https://cdn.bsky.app/img/feed_fullsize/plain/${name}-1200x750`,
  alt,
  aspectRatio: { width: 8, height: 5 },
})

const images = (...list: object[]): object => ({ $type: 'app.bsky.embed.images#view', images: list })

function post(key: string, author: typeof OBSERVATORY, text: string, more = {}) {
  // Bluesky counts UTF-8 bytes.
  const facets = [...text.matchAll(/#(\w+)/g)].map(({ 0: written, 1: tag, index }) => {
    const byteStart = Buffer.byteLength(text.slice(0, index))
    const features = [{ $type: 'app.bsky.richtext.facet#tag', tag }]
    return { index: { byteStart, byteEnd: byteStart + written.length }, features }
  })
  return {
    uri: `at://${author.did}/app.bsky.feed.post/${key}`,
    author,
    record: {
      $type: 'app.bsky.feed.post',
      text,
      facets,
      langs: ['en'],
      createdAt: '2026-04-02T06:40:00.000Z',
    },
    likeCount: 342,
    repostCount: 57,
    replyCount: 12,
    labels: [],
    ...more,
  }
}

function quoting({ record, ...view }: ReturnType<typeof post>): object {
  return {
    $type: 'app.bsky.embed.record#view',
    record: { $type: 'app.bsky.embed.record#viewRecord', ...view, value: record },
  }
}

const hidden = post('hidden', PRIVATE_CLUB, 'For signed-in readers only.')

const POSTS = [
  post('photo', TRAIL_CLUB, 'Up at five, on the ridge by six ☀️ Worth every step. #sunrise', {
    embed: images(image('ridge', 'The sun above three lines of hills.')),
  }),
  post('link', OBSERVATORY, 'This month’s sky chart is out.', {
    embed: {
      $type: 'app.bsky.embed.external#view',
      external: {
        uri: 'https://observatory.example/charts/april',
        title: 'The sky in April',
        description: 'Two planets at dusk, and a meteor shower before dawn.',
        thumb: 'https://cdn.bsky.app/img/feed_thumbnail/plain/chart-800x420',
      },
    },
  }),
  post('video', OBSERVATORY, 'A whole night from the roof camera.', {
    embed: {
      $type: 'app.bsky.embed.video#view',
      playlist: 'https://video.bsky.app/watch/night/playlist.m3u8',
      thumbnail: 'https://video.bsky.app/watch/night-800x450/thumbnail.jpg',
      aspectRatio: { width: 16, height: 9 },
    },
  }),
  post('gallery', TRAIL_CLUB, 'Six summits in six weeks.', {
    embed: {
      $type: 'app.bsky.embed.gallery#view',
      items: [1, 2, 3, 4, 5, 6].map((week) => {
        const { thumb, ...rest } = image(`summit-${week}`, `The view in week ${week}.`) as { thumb: string }
        return { ...rest, thumbnail: thumb }
      }),
    },
  }),
  post('labelled', TRAIL_CLUB, 'A label keeps this picture covered until you ask for it.', {
    embed: images(image('covered', 'Only more hills.')),
    labels: [{ val: '!warn' }],
  }),
  post('quote', OBSERVATORY, 'The account we quote here hides from signed-out readers.', {
    embed: quoting(hidden),
  }),
  hidden,
]

export const bluesky: Answer = (request) => {
  const { host, pathname, searchParams } = request.url
  if (host !== 'public.api.bsky.app') return pathname.endsWith('.m3u8') ? undefined : mediaAnswer(request)
  if (pathname !== '/xrpc/app.bsky.feed.getPostThread') return undefined
  const uri = searchParams.get('uri')?.replace(/^at:\/\/(?!did:)/, 'at://did:web:')
  const found = POSTS.find((each) => each.uri === uri)
  return found
    ? Response.json({ thread: { $type: 'app.bsky.feed.defs#threadViewPost', post: found } })
    : Response.json({ error: 'NotFound', message: 'Post not found' }, { status: 400 })
}
