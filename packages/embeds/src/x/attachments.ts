import { asCount, asFields, asRows, asSize, asText, asWebUrl, dig, type Fields } from '../loose-json.ts'
import type { PostCard, PostMedia, PostPoll } from '../post.ts'

const MEDIA_TYPES = new Map<unknown, PostMedia['type']>([
  ['video', 'video'],
  ['animated_gif', 'gif'],
])

// Admits X's 720p file, which fills an embed on a dense screen. The next is five times as large.
const MAX_BITRATE = 2_500_000

function bestMp4(variants: unknown): string | undefined {
  const bitrate = (file: Fields): number => asCount(file.bitrate) ?? 0
  const files = asRows(variants)
    .filter((file) => file.content_type === 'video/mp4')
    .toSorted((a, b) => bitrate(a) - bitrate(b))
  return asWebUrl((files.findLast((file) => bitrate(file) <= MAX_BITRATE) ?? files[0])?.url)
}

export function readMedia(tweet: Fields): PostMedia[] {
  return asRows(tweet.mediaDetails)
    .map((item) => ({
      type: MEDIA_TYPES.get(item.type) ?? 'photo',
      image: asWebUrl(item.media_url_https),
      video: bestMp4(dig(item, 'video_info', 'variants')),
      alt: asText(item.ext_alt_text),
      ...asSize(item.original_info),
    }))
    .filter((item) => item.image ?? item.video)
}

const cardValue = (tweet: Fields, key: string): Fields => asFields(dig(tweet, 'card', 'binding_values', key))
const cardText = (tweet: Fields, key: string): string | undefined =>
  asText(cardValue(tweet, key).string_value)

export function readPoll(tweet: Fields): PostPoll | undefined {
  const choices = [1, 2, 3, 4].flatMap((place) => {
    const label = cardText(tweet, `choice${place}_label`)
    return label ? [{ label, votes: asCount(Number(cardText(tweet, `choice${place}_count`))) ?? 0 }] : []
  })
  if (choices.length === 0) return undefined
  return { choices, closed: cardValue(tweet, 'counts_are_final').boolean_value === true }
}

const CARD_IMAGES: [key: string, size: PostCard['size']][] = [
  ['summary_photo_image_large', 'large'],
  ['photo_image_full_size_large', 'large'],
  ['summary_photo_image', 'large'],
  ['photo_image_full_size', 'large'],
  ['player_image_large', 'large'],
  ['player_image', 'small'],
  ['thumbnail_image_large', 'small'],
  ['thumbnail_image', 'small'],
]

function readArticle(article: Fields, postUrl: string): PostCard | undefined {
  const title = asText(article.title)
  if (!title) return undefined
  const image = asWebUrl(dig(article, 'cover_media', 'media_info', 'original_img_url'))
  const description = asText(article.preview_text)
  return { url: postUrl, title, description, source: 'Article on X', image, size: 'large' }
}

export function readCard(tweet: Fields, postUrl: string): PostCard | undefined {
  const title = cardText(tweet, 'title')
  const short = cardText(tweet, 'card_url') ?? dig(tweet, 'card', 'url')
  const link = asRows(dig(tweet, 'entities', 'urls')).find((entity) => entity.url === short)
  const url = asWebUrl(link?.expanded_url) ?? asWebUrl(short)
  if (!title || !url) return readArticle(asFields(tweet.article), postUrl)

  const picture = CARD_IMAGES.map(([key, size]) => ({
    image: asWebUrl(dig(cardValue(tweet, key), 'image_value', 'url')),
    size,
  })).find(({ image }) => image)
  return {
    url,
    title,
    description: cardText(tweet, 'description'),
    source: cardText(tweet, 'vanity_url') ?? cardText(tweet, 'domain') ?? new URL(url).host,
    image: picture?.image,
    size: dig(tweet, 'card', 'name') === 'summary_large_image' ? 'large' : (picture?.size ?? 'small'),
  }
}
