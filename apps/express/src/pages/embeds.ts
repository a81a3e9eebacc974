import { Html, html } from '../html.ts'
import type { Page, PageContext } from '../page.ts'

const bluesky = (account: string, key: string): string => `https://bsky.app/profile/${account}/post/${key}`

const STAND_IN_POSTS = {
  X: ['1001', '1002', '1003', '1006', '1005'].map((id) => `https://x.com/demo_skywatch/status/${id}`),
  Bluesky: [
    bluesky('trails.example', 'photo'),
    bluesky('observatory.example', 'link'),
    bluesky('trails.example', 'gallery'),
    bluesky('observatory.example', 'video'),
    bluesky('trails.example', 'labelled'),
    bluesky('observatory.example', 'quote'),
  ],
  Instagram: ['p/DemoSlides', 'reel/DemoReel', 'p/DemoPhoto'].map(
    (path) => `https://www.instagram.com/${path}/`,
  ),
}

const REAL_POSTS = {
  X: ['https://x.com/NASA/status/1491475671058681863'],
  Bluesky: [bluesky('bsky.app', '3l6oveex3ii2l')],
  Instagram: ['https://www.instagram.com/p/C79gQqLpkul/'],
}

const PARTS = ['media', 'quotes', 'counts'] as const

const STYLE = html`<style>
  .networks {
    --fh-post-margin: 0 16px;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
    gap: 0 20px;
  }
  .networks h2 {
    margin: 8px 0 10px;
    font-size: 1.1rem;
  }
  .networks section > img {
    max-width: 100%;
    height: auto;
    border-radius: 16px;
  }
</style>`

function avatarAndMap({ firsthand: { embeds }, real }: PageContext): Html {
  const avatar = embeds.gravatarImage('hello@observatory.example', {
    size: 96,
    default: 'identicon',
    alt: 'An avatar',
  })
  const map = embeds.staticMapImage({ size: '400x240', markers: 'Demo Hill', alt: 'A map of Demo Hill' })
  // The demo's key opens only the stand-in.
  const maps = real
    ? ''
    : html`<section>
        <h2>Google Maps</h2>
        ${new Html(map)}
      </section>`
  return html`<div class="networks">
    ${maps}
    <section>
      <h2>Gravatar</h2>
      ${new Html(avatar)}
    </section>
  </div>`
}

async function render(context: PageContext): Promise<Html> {
  const { firsthand, request, real } = context
  const hidden = [request.query.hide].flat()
  const options = Object.fromEntries(PARTS.map((part) => [part, !hidden.includes(part)]))
  const columns = Object.entries(real ? REAL_POSTS : STAND_IN_POSTS).map(async ([network, urls]) => {
    const posts = await Promise.all(urls.map((url) => firsthand.embeds.post(url, options)))
    return html`<section>
      <h2>${network}</h2>
      ${posts.map((post) => new Html(post.html))}
    </section>`
  })
  const switches = PARTS.map(
    (part) =>
      html`<label class="switch"
        ><input type="checkbox" name="hide" value="${part}" ${options[part] ? '' : 'checked'} /> Hide
        ${part}</label
      >`,
  )
  return html`${STYLE}
    <h1>Posts without the networks</h1>
    <div class="intro">
      <p>
        The server fetched and rendered each of these. They run no script, and every picture and video comes
        from this site. ${real ? '' : 'The accounts are made up.'}
      </p>
    </div>
    <form class="actions">${switches}<button>Apply</button></form>
    <div class="networks">${await Promise.all(columns)}</div>
    ${avatarAndMap(context)}`
}

export const embedsPage: Page = {
  path: '/embeds',
  title: 'Embeds',
  config: {
    embeds: { x: true, bluesky: true, instagram: true, gravatar: true, googleMaps: { apiKey: 'demo' } },
  },
  render,
}
