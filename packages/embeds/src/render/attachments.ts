import type { PostCard, PostPoll } from '../post.ts'
import { formatCount, plural } from './format.ts'
import { type Child, element, type Html, link } from './html.ts'
import { icon } from './icons.ts'

const CARD_IMAGE = { large: { width: 1200, height: 628 }, small: { width: 96, height: 96 } }

export function renderCard(
  { url, title, description, source, image, size }: PostCard,
  withImage: boolean,
): Html {
  const line = (name: string, text?: string): Child =>
    text && element('span', { class: name, dir: 'auto' }, text)
  return link(
    url,
    { class: 'fh-card', 'data-size': size },
    withImage && image && element('img', { src: image, alt: '', ...CARD_IMAGE[size], loading: 'lazy' }),
    element(
      'span',
      { class: 'fh-card-text' },
      line('fh-card-title', title),
      line('fh-card-description', description),
      line('fh-card-source', source),
    ),
  )
}

export function renderPoll({ choices, closed }: PostPoll): Html {
  const total = choices.reduce((sum, { votes }) => sum + votes, 0)
  const most = Math.max(...choices.map(({ votes }) => votes))
  const rows = choices.map(({ label, votes }) => {
    const share = `${total ? Math.round((1000 * votes) / total) / 10 : 0}%`
    return element(
      'li',
      { 'data-leads': votes > 0 && votes === most },
      element('svg', { 'aria-hidden': 'true' }, element('rect', { width: share, height: '100%', rx: 6 })),
      element('span', { dir: 'auto' }, label),
      element('span', {}, share),
    )
  })
  const summary = `${formatCount(total)} ${plural(total, 'vote', 'votes')} · ${closed ? 'Final results' : 'Results so far'}`
  return element(
    'div',
    { class: 'fh-poll' },
    element('ul', {}, rows),
    element('div', { class: 'fh-aside' }, summary),
  )
}

/** Hides content until the reader opens it. Lazy images inside are not fetched before then. */
export function renderDisclosure(warning: string, content: Child): Html {
  const summary = element('summary', {}, icon('warning'), warning)
  return element('details', { class: 'fh-warning' }, summary, content)
}
