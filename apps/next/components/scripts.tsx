'use client'

import { useFirsthandScript } from '@firsthand/next/client'
import { type ReactNode, useState } from 'react'

export function Scripts(): ReactNode {
  const posthog = useFirsthandScript('posthog')
  const analytics = useFirsthandScript('googleAnalytics')
  const [items, setItems] = useState(0)

  function addToCart(): void {
    posthog.api.capture('added_to_cart', { items: items + 1 })
    setItems(items + 1)
  }

  return (
    <section className="card">
      <h2>Scripts</h2>
      <dl>
        <dt>PostHog</dt>
        <dd id="posthog">{posthog.status}</dd>
        <dt>Google Analytics</dt>
        <dd id="google-analytics">{analytics.status}</dd>
        <dt>Items in the cart</dt>
        <dd>{items}</dd>
      </dl>
      <div className="actions">
        <button onClick={addToCart}>Add to cart</button>
        <button onClick={() => void analytics.load()} disabled={analytics.status === 'loaded'}>
          Load Google Analytics
        </button>
      </div>
    </section>
  )
}
