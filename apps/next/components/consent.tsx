'use client'

import { useConsent } from '@firsthand/next/client'
import type { ReactNode } from 'react'

const CATEGORIES = [
  ['analytics', 'Analytics'],
  ['advertising', 'Advertising'],
] as const

export function Consent(): ReactNode {
  const consent = useConsent()
  return (
    <section className="card">
      <h2>Consent</h2>
      {CATEGORIES.map(([category, label]) => (
        <label key={category}>
          <input
            type="checkbox"
            checked={consent[category]}
            disabled={!consent.ready}
            onChange={({ target }) => consent.set({ [category]: target.checked })}
          />
          {label}
        </label>
      ))}
      <p className="note">
        Both start out granted. With <code>consent: 'required'</code>, nothing loads before a grant.
      </p>
    </section>
  )
}
