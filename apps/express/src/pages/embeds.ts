import { html } from '../html.ts'
import type { Page } from '../page.ts'

export const embedsPage: Page = {
  path: '/embeds',
  title: 'Embeds',
  config: {},
  render: () => html`<h1>Embeds</h1>`,
}
