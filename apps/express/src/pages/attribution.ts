import { html } from '../html.ts'
import type { Page } from '../page.ts'

const PATH = '/attribution'

const LINKS = {
  'Google ad': 'gclid=Cj0KCQ-demo&utm_campaign=spring-sale',
  Newsletter: 'utm_source=newsletter&utm_medium=email&utm_campaign=june',
  'Facebook share': 'fbclid=IwAR-demo',
  'Instagram ad': 'utm_source=ig&utm_medium=paid_social&utm_campaign=50%25-off',
  ChatGPT: 'utm_source=chatgpt.com',
  'Poster (own rule)': 'utm_source=station&utm_medium=qr',
}

const card = (id: string, title: string) => html`
  <section class="touch">
    <h2>${title}</h2>
    <p id="${id}-channel" class="channel"></p>
    <p id="${id}-detail"></p>
  </section>
`

export const attributionPage: Page = {
  path: PATH,
  title: 'Attribution',
  config: {
    attribution: { server: true, rules: [{ name: 'posters', match: { medium: 'qr' }, channel: 'Print' }] },
  },
  render({ firsthand, request }) {
    const cookie = firsthand.visitors.read(request)
    const links = Object.entries(LINKS).map(
      ([label, query]) => html`<a class="button" href="${PATH}?${query}">${label}</a>`,
    )
    return html`
      <link rel="stylesheet" href="/attribution.css" />
      <section class="intro">
        <div>
          <h1>Where did this visitor come from?</h1>
          <p>
            Each link below arrives as a campaign would. Follow a few, then refresh: the first touch stays,
            the last one moves, and a refresh adds nothing.
          </p>
        </div>
      </section>
      <div class="actions">${links}<button id="forget">Forget me</button></div>
      <div class="touches">
        ${card('first', 'First touch')} ${card('last', 'Last touch')}
        <section class="touch">
          <h2>Last touch in the server's cookie</h2>
          <p id="server-channel" class="channel">${cookie?.last?.channel ?? 'None yet'}</p>
          <p>As this page was requested. Refresh to catch up.</p>
        </section>
      </div>
      <div class="history" role="region" aria-label="History" tabindex="0">
        <table>
          <thead>
            <tr>
              ${['Time', 'Channel', 'Source', 'Medium', 'Campaign', 'Provider', 'Decided by'].map(
                (heading) => html`<th scope="col">${heading}</th>`,
              )}
            </tr>
          </thead>
          <tbody id="history"></tbody>
        </table>
      </div>
      <script type="module" src="/attribution.js"></script>
    `
  },
}
