import { expect, test } from 'vitest'
import { local, readX, tweet, xPhoto } from '../fixtures/replies.ts'
import { rewriteXPost } from './post.ts'

const postOf = (fields) => readX(tweet(fields)).post
const strings = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, string_value]) => [key, { string_value }]))

test('entities count code points, so links stay in place after an emoji', () => {
  const entities = { hashtags: [{ indices: [5, 7], text: 'a' }] }
  expect(postOf({ text: '🙂 hi #a', entities }).spans).toEqual([
    { text: '🙂 hi ' },
    { text: '#a', href: 'https://x.com/hashtag/a' },
  ])
})

test('the display range counts UTF-16 units of the escaped text, which is decoded once', () => {
  const text = '@a 🙂🙂 &lt;b&gt; &amp;lt; https://t.co/x'
  expect(postOf({ text, display_text_range: [3, 26] }).text).toBe('🙂🙂 <b> &lt;')
})

test('a range that ends inside an emoji keeps it whole', () => {
  expect(postOf({ text: 'a🙂 b', display_text_range: [0, 2] }).text).toBe('a🙂')
})

test('links skip t.co, and the link to the quoted post goes', () => {
  const urls = [
    { indices: [0, 14], expanded_url: 'https://example.test/a', display_url: 'example.test/a' },
    { indices: [15, 29], expanded_url: 'https://twitter.com/demo/status/7' },
  ]
  const post = postOf({
    text: 'https://t.co/a https://t.co/b',
    entities: { urls },
    quoted_tweet: tweet({ id_str: '7' }),
  })
  expect(post.spans).toEqual([{ text: 'example.test/a', href: 'https://example.test/a' }])
})

test.each([
  { entities: {} },
  { entities: undefined },
  { entities: [] },
  { entities: { media: [] } },
  { mediaDetails: 1 },
])('text survives %j', (fields) => {
  expect(postOf(fields).spans).toEqual([{ text: 'Hello' }])
})

test('only a tombstone means removal', () => {
  expect(readX({ __typename: 'TweetTombstone', tombstone: {} }).reason).toBe('removed')
  const others = [readX({}), readX(null), readX('<html>', 404), readX(tweet(), 429)]
  expect(others.map(({ reason }) => reason)).toEqual(Array(4).fill('unavailable'))
})

test('a video takes the best MP4 up to 720p', () => {
  const variants = [
    { content_type: 'application/x-mpegURL', url: 'https://video.twimg.com/a.m3u8' },
    ...[10_368_000, 2_176_000, 832_000].map((bitrate) => ({
      content_type: 'video/mp4',
      bitrate,
      url: `https://video.twimg.com/${bitrate}.mp4`,
    })),
  ]
  const [video] = postOf({ mediaDetails: [xPhoto('a', { type: 'video', video_info: { variants } })] }).media
  expect(video).toMatchObject({ type: 'video', video: 'https://video.twimg.com/2176000.mp4' })
})

test('reads polls, link cards, articles and notes, and passes over unknown cards', () => {
  const votes = strings({ choice1_label: 'A', choice1_count: '3', choice2_label: 'B', choice2_count: '1' })
  expect(
    postOf({ card: { binding_values: { ...votes, counts_are_final: { boolean_value: true } } } }).poll,
  ).toEqual({
    choices: [
      { label: 'A', votes: 3 },
      { label: 'B', votes: 1 },
    ],
    closed: true,
  })
  const card = { name: 'summary', url: 'https://t.co/a', binding_values: strings({ title: 'T' }) }
  const entities = { urls: [{ url: 'https://t.co/a', expanded_url: 'https://example.test/a' }] }
  expect(postOf({ card, entities }).card).toMatchObject({
    url: 'https://example.test/a',
    title: 'T',
    source: 'example.test',
  })
  expect(postOf({ article: { title: 'Long read' } }).card.title).toBe('Long read')
  expect(postOf({ birdwatch_pivot: { subtitle: { text: 'Context' } } }).note).toEqual([{ text: 'Context' }])
  expect(postOf({ card: { name: 'hologram', binding_values: [] } })).toMatchObject({
    text: 'Hello',
    card: undefined,
  })
})

test('the rewriter maps media at any depth, in a copy, and leaves links and prose', () => {
  const picture = 'https://pbs.twimg.com/card_img/1?format=jpg'
  const original = tweet({
    text: picture,
    entities: { urls: [{ url: 'https://t.co/a', expanded_url: picture }] },
    parent: tweet({ quoted_tweet: tweet({ mediaDetails: [xPhoto('a')] }) }),
    card: { binding_values: { thumbnail_image: { image_value: { url: picture } } } },
    video: { poster: 'https://moved.example.test/a.jpg' },
  })
  const before = structuredClone(original)
  const copy = rewriteXPost(original, local)
  expect(original).toEqual(before)
  expect(copy.parent.quoted_tweet.mediaDetails[0].media_url_https).toBe(
    local('https://pbs.twimg.com/media/a.jpg'),
  )
  expect(copy.card.binding_values.thumbnail_image.image_value.url).toBe(local(picture))
  expect(copy.video.poster).toBe(local('https://moved.example.test/a.jpg'))
  expect(copy).toMatchObject({ text: picture, entities: before.entities })
})
