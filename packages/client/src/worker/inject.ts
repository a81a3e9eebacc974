import { DATA_BLOCK_ID, type DigitalData } from './digital-data.ts'

const TAG_REST = /(?:"[^"]*"|'[^']*'|[^"'>])*>/.source
// What has to stay in front: the doctype, or the page is in quirks mode, and the charset, which counts
// only in the first 1,024 bytes. A policy in a `meta` tag must come after, as it would block the script.
const PROLOGUE = new RegExp(
  `^(?:\xef\xbb\xbf)?(?:\\s|<!--(?:-?>|[^]*?--!?>)|<title\\b[^]*?</title\\s*>|` +
    `<(?:\\?xml|!doctype|html|head|meta(?![^>]*content-security-policy))(?=[\\s/>])${TAG_REST})*`,
  'i',
)
const SOMETHING_ELSE = new RegExp(`^(?:[^<\xef]|<(?!!--|title\\b)${TAG_REST})`, 'i')
const UTF16_MARK = /^(\xff\xfe|\xfe\xff)/
const MAX_PROLOGUE = 16_384

// While it hydrates, React takes any script in the head for the page's own, unless that is async with a
// source. So the block claims to be, which browsers ignore for data, and the assignment removes itself.
const BLOCK_TAG = `<script type="application/json" id="${DATA_BLOCK_ID}" async src="data:,">`
const ASSIGN = `window.digitalData=Object.assign(window.digitalData||{},JSON.parse(document.getElementById("${DATA_BLOCK_ID}").text));document.currentScript.remove()`

/** ASCII without markup, so it can neither end its element nor depend on the page's charset. */
const toInertJson = (data: DigitalData): string =>
  JSON.stringify(data).replace(
    /[<>&]|[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** One character per byte. Only the start of a page is held back, and its bytes are never decoded. */
const toLatin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, MAX_PROLOGUE))

function insertAfterPrologue(markup: string): TransformStream<Uint8Array, Uint8Array> {
  let held: Uint8Array | undefined = new Uint8Array()

  function release(output: TransformStreamDefaultController<Uint8Array>, isLast: boolean): void {
    if (!held) return
    const text = toLatin1(held)
    const end = PROLOGUE.exec(text)![0].length
    if (!isLast && text.length < MAX_PROLOGUE && (text.length < 3 || !SOMETHING_ELSE.test(text.slice(end))))
      return
    const isBeforeDoctype =
      !isLast && text.length === MAX_PROLOGUE && !/<(!doctype|html)/i.test(text.slice(0, end))
    const parts =
      isBeforeDoctype || UTF16_MARK.test(text)
        ? [held]
        : [held.subarray(0, end), new TextEncoder().encode(markup), held.subarray(end)]
    for (const part of parts) if (part.length > 0) output.enqueue(part)
    held = undefined
  }

  return new TransformStream({
    transform(chunk, output) {
      if (!held) return output.enqueue(chunk)
      const joined = new Uint8Array(held.length + chunk.length)
      joined.set(held)
      joined.set(chunk, held.length)
      held = joined
      release(output, false)
    },
    flush: (output) => release(output, true),
  })
}

/** Whether a reply is a page that the browser is about to show. */
export const isPage = ({ status, body, headers }: Response): boolean =>
  status === 200 &&
  !!body &&
  /^text\/html\s*(;(?!.*utf-16)|$)/i.test(headers.get('content-type') ?? '') &&
  !/^attachment/i.test(headers.get('content-disposition') ?? '')

/**
 * Streams the data into a page as a JSON block, which no CSP restricts. Where there is no policy to
 * break, a script also sets `window.digitalData` ahead of the page's own; elsewhere the loader does.
 */
export function injectDigitalData(page: Response, data: DigitalData): Response {
  const headers = new Headers(page.headers)
  headers.delete('content-length')
  headers.delete('content-encoding')
  const hasPolicy =
    headers.has('content-security-policy') || headers.has('content-security-policy-report-only')
  const markup = `${BLOCK_TAG}${toInertJson(data)}</script>` + (hasPolicy ? '' : `<script>${ASSIGN}</script>`)
  return new Response(page.body?.pipeThrough(insertAfterPrologue(markup)), {
    statusText: page.statusText,
    headers,
  })
}
