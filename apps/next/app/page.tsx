import type { ReactNode } from 'react'
import { Attribution } from '@/components/attribution'
import { Consent } from '@/components/consent'
import { Scripts } from '@/components/scripts'

export default function Home(): ReactNode {
  return (
    <>
      <h1>Hooks</h1>
      <p className="lead">This page is prerendered. Its analytics load from this origin and report to it.</p>
      <div className="cards">
        <Scripts />
        <Consent />
        <Attribution />
      </div>
    </>
  )
}
