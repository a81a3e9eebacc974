import { refresh } from 'next/cache'
import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { firsthand } from '@/firsthand'

async function upgrade(): Promise<void> {
  'use server'
  await firsthand.visitors.update({ headers: await headers() }, { plan: 'pro' })
  refresh()
}

export default async function Account(): Promise<ReactNode> {
  const request = { headers: await headers() }
  const cookie = firsthand.visitors.read(request)
  const record = await firsthand.visitors.get(request)

  return (
    <>
      <h1>Server code</h1>
      <p className="lead">Pages, actions and the route handler share one app.</p>
      <div className="cards">
        <form className="card" action={upgrade}>
          <h2>This visitor</h2>
          <dl>
            <dt>Last channel</dt>
            <dd id="channel">{cookie?.last?.channel ?? 'unknown'}</dd>
            <dt>Plan</dt>
            <dd id="plan">{record?.fields.plan === 'pro' ? 'pro' : 'free'}</dd>
          </dl>
          <div className="actions">
            <button disabled={!cookie}>Upgrade</button>
          </div>
        </form>
        <section className="card">
          <h2>Beacons delivered</h2>
          <dl>
            <dt>PostHog</dt>
            <dd id="delivered">{firsthand.stats().posthog?.delivered ?? 0}</dd>
          </dl>
        </section>
      </div>
    </>
  )
}
