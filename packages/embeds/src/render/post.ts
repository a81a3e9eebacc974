import { mapPostMedia, type MediaUrlMapper } from '../media-urls.ts'
import { type MissingPost, NETWORK_NAMES, type Post, type PostSpan } from '../post.ts'
import { renderCard, renderDisclosure, renderPoll } from './attachments.ts'
import { formatCount, formatDay, formatTime, plural } from './format.ts'
import { type Child, element, type Html, link } from './html.ts'
import { icon } from './icons.ts'
import { renderMedia } from './media.ts'

/** What `renderPost` shows, and how. */
export interface RenderPostOptions {
  /** Default: `auto`, which follows the page or else the reader's system. */
  theme?: 'auto' | 'light' | 'dark'
  /** Whether to show photos, videos and the pictures of link cards. Default: `true`. */
  media?: boolean
  /** Whether to show a quoted post, and the post that a reply answers. Default: `true`. */
  quotes?: boolean
  /** Whether to show likes, replies and reposts. Default: `true`. */
  counts?: boolean
  /** Maps each media URL in the post, for example to a CDN or a folder of saved files. */
  mediaUrl?: MediaUrlMapper
}

type Role = 'main' | 'parent' | 'quote'

const REASONS: Record<MissingPost['reason'], string> = {
  removed: 'This post was removed.',
  withheld: 'This post may not be shown here.',
  unavailable: 'This post is unavailable.',
}

const VERIFIED = {
  account: 'Verified account',
  business: 'Verified business',
  government: 'Government account',
}

const COUNTS = [
  { kind: 'likes', one: 'like', many: 'likes' },
  { kind: 'reposts', one: 'repost', many: 'reposts' },
  { kind: 'replies', one: 'reply', many: 'replies' },
] as const

// A link's own direction keeps a leading @name from turning right-to-left text around.
const renderSpans = (spans: PostSpan[]): Child =>
  spans.map(({ text, href }) => (href ? link(href, { dir: 'auto' }, text) : text))

function renderDate(post: Post, withTime: boolean): Child {
  const date = new Date(post.createdAt ?? '')
  if (Number.isNaN(date.getTime())) return undefined
  const text = withTime ? `${formatTime(date)} · ${formatDay(date)}` : formatDay(date)
  return element('time', { datetime: post.createdAt }, text)
}

function renderHeader(post: Post, role: Role): Html {
  const { name, handle, url, avatar, avatarShape, verified } = post.author
  const picture = { class: 'fh-avatar', 'data-shape': avatarShape }
  const others = post.coauthors?.map((author) => author.name).join(', ')
  const subtitle = others ? `with ${others}` : post.network !== 'instagram' && `@${handle}`
  const author = link(
    url,
    { class: 'fh-author' },
    avatar
      ? element('img', { ...picture, src: avatar, alt: '', width: 44, height: 44, loading: 'lazy' })
      : element('span', picture),
    element(
      'span',
      { class: 'fh-names' },
      element(
        'span',
        { class: 'fh-name', 'data-verified': verified },
        element('bdi', {}, name),
        verified && icon('verified', VERIFIED[verified]),
      ),
      subtitle && element('span', { class: 'fh-handle' }, subtitle),
    ),
  )
  const source =
    role === 'main'
      ? link(
          post.url,
          { class: 'fh-logo', 'aria-label': `View on ${NETWORK_NAMES[post.network]}` },
          icon(post.network),
        )
      : link(post.url, { class: 'fh-aside' }, renderDate(post, false) ?? 'View')
  return element('div', { class: 'fh-header' }, author, source)
}

function renderText(post: Post): Child {
  const more = post.truncated && ['… ', link(post.url, { class: 'fh-more', lang: 'en' }, 'Show more')]
  if (post.spans.length === 0 && !more) return undefined
  return element(
    'p',
    { class: 'fh-text', lang: post.lang ?? 'und', dir: 'auto' },
    renderSpans(post.spans),
    more,
  )
}

function renderFooter(post: Post, options: RenderPostOptions): Html {
  const counts = COUNTS.map(({ kind, one, many }) => {
    const count = options.counts === false ? 0 : post.counts[kind]
    if (!count) return undefined
    const isComment = kind === 'replies' && post.network === 'instagram'
    const label = isComment ? plural(count, 'comment', 'comments') : plural(count, one, many)
    return element('span', { class: 'fh-count', 'data-kind': kind }, icon(kind, label), formatCount(count))
  })
  const date = renderDate(post, true) ?? `View on ${NETWORK_NAMES[post.network]}`
  const permalink = link(post.url, { class: 'fh-aside' }, post.edited && 'Edited · ', date)
  return element('div', { class: 'fh-footer' }, counts, permalink)
}

function renderMissing({ network, url, reason }: MissingPost): Child {
  return [element('span', {}, REASONS[reason]), ' ', link(url, {}, `View on ${NETWORK_NAMES[network]}`)]
}

function renderQuote(quote: Post | MissingPost, role: Role, options: RenderPostOptions): Html {
  if (!('author' in quote)) return element('div', { class: 'fh-quote fh-missing' }, renderMissing(quote))
  // Quotes of quotes, and hidden ones, are a link: the post would make no sense without them.
  if (role === 'quote' || options.quotes === false)
    return link(quote.url, { class: 'fh-aside' }, 'View the quoted post')
  const content = [renderHeader(quote, 'quote'), renderBody(quote, 'quote', options)]
  return element('blockquote', { class: 'fh-quote' }, content)
}

function renderBody(post: Post, role: Role, options: RenderPostOptions): Child {
  const { card, poll, quote, note, warning } = post
  const withMedia = options.media !== false
  const pictures = [withMedia && renderMedia(post), card && renderCard(card, withMedia)]
  const isCovered = warning && withMedia && (post.media.length > 0 || card?.image)
  const shown = isCovered ? renderDisclosure(warning, pictures) : pictures
  return [
    post.network === 'instagram' ? [shown, renderText(post)] : [renderText(post), shown],
    poll && renderPoll(poll),
    quote && renderQuote(quote, role, options),
    note &&
      element(
        'div',
        { class: 'fh-note' },
        element('strong', {}, 'Readers added context'),
        element('p', { class: 'fh-text', dir: 'auto' }, renderSpans(note)),
      ),
  ]
}

function renderThread(post: Post, options: RenderPostOptions): Child {
  const { replyTo } = post
  const parent = options.quotes === false ? undefined : post.parent
  const answered = replyTo?.handle ? `@${replyTo.handle}` : 'an earlier post'
  return [
    parent &&
      element(
        'div',
        { class: 'fh-parent' },
        renderHeader(parent, 'parent'),
        element('div', { class: 'fh-parent-body' }, renderBody(parent, 'parent', options)),
      ),
    renderHeader(post, 'main'),
    !parent && replyTo && link(replyTo.url, { class: 'fh-aside' }, `Replying to ${answered}`),
    renderBody(post, 'main', options),
    renderFooter(post, options),
  ]
}

/**
 * Renders a post, or the link card for a missing one, as HTML that needs no script. The same input
 * gives the same bytes everywhere. Its stylesheet is served at `/_scripts/assets/embeds.css`.
 *
 * @example
 * const { post } = await (await fetch('/_scripts/embed/post?url=20')).json()
 * if (post) container.innerHTML = renderPost(post, { theme: 'dark', counts: false })
 */
export function renderPost(post: Post | MissingPost, options: RenderPostOptions = {}): string {
  const { theme, mediaUrl } = options
  const root = {
    'data-network': post.network,
    'data-theme': theme === 'auto' ? undefined : theme,
    lang: 'en',
    dir: 'ltr',
  }
  if (!('author' in post)) {
    const logo = element('span', { class: 'fh-logo' }, icon(post.network))
    const notice = element('div', { class: 'fh-missing' }, renderMissing(post))
    return element('article', { class: 'fh-post', ...root, 'data-reason': post.reason }, notice, logo).html
  }
  const mapped = mediaUrl ? mapPostMedia(post, mediaUrl) : post
  return element('article', { class: 'fh-post', ...root }, renderThread(mapped, options)).html
}
