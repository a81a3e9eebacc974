import { randomBytes } from 'node:crypto'

export const image = Buffer.concat([Buffer.from([0xff, 0xd8, 0xff, 0xe0]), randomBytes(100 * 1024 - 4)])

const photo = (name) => ({
  type: 'photo',
  media_url_https: `https://pbs.twimg.com/media/${name}.jpg`,
  original_info: { width: 1600, height: 900 },
  ext_alt_text: 'The moon rises over a hill.',
})

/** A post of about 2 KB at scale 1. */
export function post(scale = 1) {
  const sentence = 'Clear skies over the ridge tonight #moon '
  const text = sentence.repeat(6 * scale)
  const hashtags = [...text.matchAll(/#moon/g)].map(({ index }) => ({
    text: 'moon',
    indices: [index, index + 5],
  }))
  return JSON.stringify({
    __typename: 'Tweet',
    id_str: '1001',
    lang: 'en',
    created_at: '2026-03-14T19:05:00.000Z',
    text,
    display_text_range: [0, text.length],
    entities: { hashtags },
    user: {
      name: 'Demo Observatory',
      screen_name: 'demo_skywatch',
      profile_image_url_https: 'https://pbs.twimg.com/profile_images/1/a_normal.jpg',
    },
    mediaDetails: ['a', 'b', 'c', 'd'].map(photo),
    photos: ['a', 'b', 'c', 'd'].map((name) => ({
      url: photo(name).media_url_https,
      width: 1600,
      height: 900,
    })),
    favorite_count: 1280,
    conversation_count: 46,
  })
}
