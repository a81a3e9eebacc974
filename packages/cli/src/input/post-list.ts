import { type GenerateContext, parsePostUrl, type PostAddress } from '@firsthand/core'
import type { Settings } from '@firsthand/core/internal'
import { CommandError, messageOf } from '../exit.ts'
import { readText } from './text-file.ts'

type Source = NonNullable<Exclude<Settings['generate'], false>['posts']>

const MAX_SHOWN = 20
const COMMENT = /(?:^|\s)#.*/
/** What spreadsheets and chat tools put around and between URLs. */
const SEPARATORS = /[\s,;"'‘’“”<>\u200B]+/
/** A query may hold commas, and says nothing about which post is meant. */
const QUERY = /\?\S*?(?=[,;]"?https?:|\s|$)/g
const HEADING = /^(?:urls?|posts?|links?)$/i

const wordsOf = (line: string): string[] =>
  line.replace(COMMENT, '').replace(QUERY, '').split(SEPARATORS).filter(Boolean)

/** A number is the ID of a post on X only on a line of its own: beside other words, it is a table's cell. */
const isUrl = (word: string): boolean =>
  word.includes('://') || (/\D/.test(word) && Boolean(parsePostUrl(word)))

/** Takes a table too: its other columns, its heading and the titles above that are left out. */
function fromFile(file: string): [place: string, text: unknown][] {
  const rows = readText(file).split('\n').map(wordsOf)
  const firstPost = rows.findIndex((words) => words.some(isUrl) || parsePostUrl(words.join(' ')))
  const heading = rows
    .slice(0, firstPost < 0 ? undefined : firstPost)
    .findLastIndex((words) => words.some((word) => HEADING.test(word)))
  return rows.flatMap((words, index) => {
    if (index <= heading || words.length === 0) return []
    const texts = words.some(isUrl) ? words.filter(isUrl) : [words.join(' ')]
    return texts.map((text): [string, string] => [`${file}:${index + 1}`, text])
  })
}

async function fromFunction(
  list: Exclude<Source, string>,
  context: GenerateContext,
): Promise<[place: string, text: unknown][]> {
  const urls: [string, unknown][] = []
  try {
    const given = await list(context)
    if (typeof given !== 'object' || !given) throw new Error('it must return a list of URLs.')
    for await (const url of given) urls.push([`generate.posts, item ${urls.length + 1}`, url])
  } catch (error) {
    throw new CommandError(`generate.posts failed: ${messageOf(error)}`, { cause: error })
  }
  return urls
}

/** The posts of a file or function, each once. A mistake stops the run, since a skipped line would retire a post. */
export async function listPosts(
  source: Source,
  context: GenerateContext,
  { embeds }: Settings,
): Promise<PostAddress[]> {
  const posts = new Map<string, PostAddress>()
  const problems: string[] = []
  for (const [place, text] of typeof source === 'string'
    ? fromFile(source)
    : await fromFunction(source, context)) {
    const address = parsePostUrl(text instanceof URL ? text.href : (text as string))
    if (!address) {
      const shown =
        typeof text === 'string' ? JSON.stringify(text.slice(0, 100)) : `a value of type ${typeof text}`
      problems.push(`${place}: ${shown} is not the URL of a post on X, Bluesky or Instagram.`)
    } else if (embeds[address.network]) {
      posts.set(address.url, address)
    } else {
      problems.push(`${place}: this network is not enabled. Set \`embeds.${address.network}: true\`.`)
    }
  }
  if (problems.length === 0) return [...posts.values()]
  const more = problems.length > MAX_SHOWN ? [`…and ${problems.length - MAX_SHOWN} more.`] : []
  throw new CommandError([...problems.slice(0, MAX_SHOWN), ...more].join('\n'))
}
