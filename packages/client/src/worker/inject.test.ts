import { describe, expect, it } from 'vitest'
import { toDigitalData } from './digital-data.ts'
import { injectDigitalData, isPage } from './inject.ts'

const data = toDigitalData('https://site.test/?utm_source=%3C/script%3E%E2%80%A8%C3%A9', '', {})
const STRICT = { 'content-security-policy': "script-src 'self'" }
const BLOCK = /<script type="application\/json" id="firsthand-digital-data"[^>]*>([^<]*)<\/script>/

/** Sends a page, one byte for each character, in chunks of a size. */
async function inject(page, size, headers = STRICT) {
  const bytes = Buffer.from(page, 'latin1')
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  )
  const reply = injectDigitalData(new Response(ReadableStream.from(chunks), { headers }), data)
  return Buffer.from(await reply.arrayBuffer()).toString('latin1')
}

describe('injectDigitalData', () => {
  it.each([
    '<!DOCTYPE html>\n<HTML lang="a>b"><HEAD>|<link rel=icon></head>',
    '\xef\xbb\xbf<!doctype html>|<header>Caf\xe9 \xff</header>',
    '<!-- <head> --><!doctype html><!--><html><head><title>a <b> c</title><meta charset=latin1>|<script>"<head>"</script>',
    '<head><meta charset="utf-8">|<meta http-equiv="Content-Security-Policy" content="script-src \'none\'">',
    '<?xml version="1.0"?><!DOCTYPE html><html><head>|<style></style>',
    '<!doctype html>|<!-- never closed',
    '|Plain words',
    '|',
  ])('puts the data at the bar in %j, however the page is cut', async (marked) => {
    for (const size of [1, 2, 7, 1000]) {
      expect((await inject(marked.replace('|', ''), size)).replace(BLOCK, '|')).toBe(marked)
    }
  })

  it('holds back only so much of an endless prologue', async () => {
    const comment = `<!--${'x'.repeat(100_000)}-->`
    expect((await inject(`<!doctype html>${comment}`, 4096)).replace(BLOCK, '|')).toBe(
      `<!doctype html>|${comment}`,
    )
  })

  it('leaves a page alone rather than get in front of its doctype, or into UTF-16', async () => {
    for (const page of [`<!--${'x'.repeat(100_000)}--><!doctype html>`, '\xff\xfe<\0p\0>\0']) {
      expect(await inject(page, 4096)).toBe(page)
    }
  })

  it('writes the data as ASCII without markup', async () => {
    const [, json] = BLOCK.exec(await inject('', 1))
    expect(json).toMatch(/^[ -~]+$/)
    expect(JSON.parse(json).trafficDetail.source).toBe('</script>\u2028é')
  })

  it('adds a script only where no policy could object', async () => {
    expect(await inject('', 1, {})).toContain('<script>window.digitalData=')
    expect(await inject('', 1, { 'content-security-policy-report-only': "script-src 'self'" })).not.toContain(
      '<script>',
    )
  })
})

it.each([
  [{ 'content-type': 'TEXT/HTML; charset=utf-8' }, true],
  [{ 'content-type': 'text/html; charset=UTF-16LE' }, false],
  [{ 'content-type': 'application/xhtml+xml' }, false],
  [{ 'content-type': 'text/html', 'content-disposition': 'attachment; filename=a.html' }, false],
])('takes a reply with %j for a page: %s', (headers, expected) => {
  expect(isPage(new Response('<p>', { headers }))).toBe(expected)
})
