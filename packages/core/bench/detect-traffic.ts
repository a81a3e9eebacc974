// Times `detectTraffic` against parsing its two URLs: node packages/core/bench/detect-traffic.ts
import { detectTraffic } from '../src/attribution/index.ts'

interface Visit {
  url: string
  referrer: string
}

const PAGE = 'https://www.example.com/shoes/trail'
const GOOGLE = 'https://www.google.com/'

const VISITS: Record<string, Visit> = {
  'Search referrer': { url: PAGE, referrer: 'https://www.google.co.uk/' },
  'Unlisted referrer': { url: PAGE, referrer: 'https://blog.example.org/' },
  'Click ID': { url: `${PAGE}?gclid=Cj0KCQiA2abcdefghijk`, referrer: GOOGLE },
  'Two tags': { url: `${PAGE}?utm_source=newsletter&utm_medium=email`, referrer: 'https://mail.google.com/' },
  'Three tags, an escape and a click ID': {
    url: `${PAGE}?utm_source=google&utm_medium=cpc&utm_campaign=spring%20sale&gclid=Cj0KCQiA2abcdefghijk`,
    referrer: GOOGLE,
  },
}

const CALLS = 2000

/** Nanoseconds a call in the fastest round, which is the one that other processes disturbed least. */
function time(work: (visit: Visit) => unknown, visit: Visit): number {
  const rounds = Array.from({ length: 200 }, () => {
    const start = performance.now()
    for (let call = 0; call < CALLS; call++) work(visit)
    return performance.now() - start
  })
  return Math.round((Math.min(...rounds) * 1e6) / CALLS)
}

for (const [name, given] of Object.entries(VISITS)) {
  // A copy has flat strings, as a request's are.
  const visit = structuredClone(given)
  const detect = time(detectTraffic, visit)
  const bare = time(({ url, referrer }) => [new URL(url), new URL(referrer)], visit)
  const withQuery = time(({ url, referrer }) => [new URL(url).searchParams, new URL(referrer)], visit)
  console.log(
    `${name}: ${detect} ns, ${(detect / bare).toFixed(1)}× new URL, ${(detect / withQuery).toFixed(1)}× with searchParams`,
  )
}
