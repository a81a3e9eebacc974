import { asFields, asRows, copyJson, dig, type Fields, isFields } from '../loose-json.ts'

const WITHHOLDING = ['!no-unauthenticated', '!hide', '!takedown', '!suspend']

const WARNINGS: [label: string, warning: string][] = [
  ['porn', 'Adult content'],
  ['sexual', 'Sexually suggestive'],
  ['sexual-figurative', 'Sexually suggestive'],
  ['nudity', 'Nudity'],
  ['graphic-media', 'Graphic media'],
  ['gore', 'Graphic media'],
  ['self-harm', 'Self-harm'],
  ['sensitive', 'Sensitive content'],
  ['!warn', 'Content warning'],
]

/** The labels in force on one thing. A later `neg` label takes back one from the same labeler. */
function labelsOn(labels: unknown): unknown[] {
  const latest = new Map(asRows(labels).map((label) => [JSON.stringify([label.src, label.val]), label]))
  return [...latest.values()].filter((label) => label.neg !== true).map((label) => label.val)
}

/** A view's own labels, its author's, and those that the author put in the record. */
function labelsOf(view: Fields): unknown[] {
  return [
    ...labelsOn(view.labels),
    ...labelsOn(dig(view.author ?? view.creator, 'labels')),
    ...labelsOn(dig(view.value ?? view.record, 'labels', 'values')),
  ]
}

export const isWithheld = (view: Fields): boolean =>
  labelsOf(view).some((label) => WITHHOLDING.some((value) => value === label))

export function warningFor(view: Fields): string | undefined {
  const labels = labelsOf(view)
  return WARNINGS.find(([label]) => labels.includes(label))?.[1]
}

/**
 * Copies Bluesky's JSON without what signed-out readers may not see. The API returns such posts and
 * leaves this to each client. They take the shape of a blocked post, which templates already handle.
 */
export function withhold(json: unknown): unknown {
  return copyJson(json, (value, key) => {
    if (!isFields(value)) return value
    const inThread = isFields(value.post)
    const view = inThread ? asFields(value.post) : value
    if (!(view.author ?? view.creator) || !isWithheld(view)) return value
    const $type = key === 'record' ? 'app.bsky.embed.record#viewBlocked' : 'app.bsky.feed.defs#blockedPost'
    return { $type, uri: view.uri, blocked: true, author: { did: dig(view.author ?? view.creator, 'did') } }
  })
}
