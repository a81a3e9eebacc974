import type { Answer } from '../answer.ts'
import { mediaAnswer } from './media.ts'

const account = (screen_name: string, name: string, more = {}): object => ({
  name,
  screen_name,
  profile_image_url_https: `https://pbs.twimg.com/profile_images/1/${screen_name}_normal.png`,
  profile_image_shape: 'Circle',
  ...more,
})

const OBSERVATORY = account('demo_skywatch', 'Demo Observatory', {
  verified_type: 'Business',
  profile_image_shape: 'Square',
})
const TRAIL_CLUB = account('demo_trails', 'Demo Trail Club', { is_blue_verified: true })

const photo = (name: string, ext_alt_text: string, width = 800, height = 450): object => ({
  type: 'photo',
  media_url_https: `https://pbs.twimg.com/media/${name}-${width}x${height}.png`,
  original_info: { width, height },
  ext_alt_text,
})

const clip = (type: string): object => ({
  ...photo('moonrise', 'The moon rises over a hill.'),
  type,
  video_info: {
    variants: [{ content_type: 'video/mp4', bitrate: 0, url: 'https://video.twimg.com/demo/moonrise.mp4' }],
  },
})

const strings = (values: Record<string, string>): object =>
  Object.fromEntries(Object.entries(values).map(([key, string_value]) => [key, { string_value }]))

function tweet(id_str: string, user: object, text: string, more = {}): object {
  // X counts code points.
  const hashtags = [...text.matchAll(/#(\w+)/g)].map(({ 0: written, 1: tag, index }) => {
    const start = Array.from(text.slice(0, index)).length
    return { text: tag, indices: [start, start + written.length] }
  })
  return {
    __typename: 'Tweet',
    id_str,
    user,
    text,
    lang: 'en',
    created_at: '2026-03-14T19:05:00.000Z',
    display_text_range: [0, text.length],
    entities: { hashtags },
    favorite_count: 1280,
    conversation_count: 46,
    ...more,
  }
}

const question = tweet('1004', TRAIL_CLUB, 'When should the next ridge walk start?', {
  card: {
    name: 'poll3choice_text_only',
    binding_values: {
      ...strings({ choice1_label: 'Before sunrise', choice1_count: '412' }),
      ...strings({ choice2_label: 'At noon', choice2_count: '96' }),
      ...strings({ choice3_label: 'By moonlight', choice3_count: '292' }),
      counts_are_final: { boolean_value: true },
    },
  },
})

const POSTS: Record<string, object> = {
  1001: tweet(
    '1001',
    OBSERVATORY,
    '🔭 Three views from the dome &amp; not one cloud. Doors open at eight. #OpenNight',
    {
      mediaDetails: ['east', 'south', 'west'].map((side) => photo(side, `Hills to the ${side} of the dome.`)),
    },
  ),
  1002: tweet('1002', OBSERVATORY, 'Moonlight gets our vote. Here is last night in two seconds.', {
    mediaDetails: [clip('video')],
    quoted_tweet: tweet('1007', TRAIL_CLUB, 'The ridge path is open again. #NightWalk'),
  }),
  1003: tweet(
    '1003',
    OBSERVATORY,
    'Whichever wins, bring a red torch. Our guide has the rest, starting with',
    {
      in_reply_to_screen_name: 'demo_trails',
      in_reply_to_status_id_str: '1004',
      parent: question,
      note_tweet: { id: '1' },
      card: {
        name: 'summary',
        url: 'https://observatory.example/guide',
        binding_values: {
          ...strings({
            title: 'A first night under the stars',
            description: 'What to bring, and where to look.',
          }),
          thumbnail_image: { image_value: { url: 'https://pbs.twimg.com/card_img/guide-200x200.png' } },
        },
      },
    },
  ),
  1004: question,
  1005: { __typename: 'TweetTombstone', tombstone: {} },
  1006: tweet('1006', OBSERVATORY, 'القمر يطلع فوق التلال هذه الليلة. #Moon', {
    lang: 'ar',
    mediaDetails: [clip('animated_gif')],
    birdwatch_pivot: { subtitle: { text: 'This is a drawing, and the moon does not rise this fast.' } },
  }),
}

export const x: Answer = (request) => {
  const { host, searchParams } = request.url
  if (host !== 'cdn.syndication.twimg.com') return mediaAnswer(request)
  const id = searchParams.get('id') ?? ''
  if (!searchParams.get('token')) return Response.json({})
  return Object.hasOwn(POSTS, id)
    ? Response.json(POSTS[id])
    : new Response('<!doctype html><title>Not found</title>', {
        status: 404,
        headers: { 'content-type': 'text/html' },
      })
}
