'use client'

import { useAttribution } from '@firsthand/next/client'
import Link from 'next/link'
import type { ReactNode } from 'react'

export function Attribution(): ReactNode {
  const { ready, first, last, trackingEnabled, enableTracking, disableTracking, clearData } = useAttribution({
    'utm:before-persist': (entry) => (entry.customParams.experiment = 'green-button'),
  })
  const [firstTouch, lastTouch] = [first, last].map((touch) =>
    touch ? `${touch.traffic.channel} (${touch.traffic.source})` : 'none',
  )

  return (
    <section className="card">
      <h2>Attribution</h2>
      <dl>
        <dt>First touch</dt>
        <dd id="first-touch">{firstTouch}</dd>
        <dt>Last touch</dt>
        <dd id="last-touch">{lastTouch}</dd>
      </dl>
      <label>
        <input
          type="checkbox"
          checked={trackingEnabled}
          disabled={!ready}
          onChange={({ target }) => (target.checked ? void enableTracking() : disableTracking())}
        />
        Keep touches
      </label>
      <div className="actions">
        <Link href="/?utm_source=newsletter&utm_medium=email&utm_campaign=spring">
          Follow a campaign link
        </Link>
        <button onClick={clearData}>Forget me</button>
      </div>
    </section>
  )
}
