import { html } from '../html.ts'
import type { Page } from '../page.ts'

export const attributionPage: Page = {
  path: '/attribution',
  title: 'Attribution',
  config: {},
  render: () => html`<h1>Attribution</h1>`,
}
