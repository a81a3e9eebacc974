import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { FirsthandProvider } from '@/firsthand'
import './styles.css'

export const metadata: Metadata = { title: 'Firsthand with Next' }

const SITE = JSON.stringify({ '@context': 'https://schema.org', '@type': 'WebSite', name: metadata.title })

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        <script type="application/ld+json">{SITE}</script>
      </head>
      <body>
        <FirsthandProvider>
          <header className="top">
            <strong>Firsthand with Next</strong>
            <nav>
              <Link href="/">Hooks</Link>
              <Link href="/embeds">Embeds</Link>
              <Link href="/account">Server code</Link>
              {process.env.NODE_ENV === 'development' && <a href="/_scripts/inspect">Inspector</a>}
            </nav>
          </header>
          <main>{children}</main>
        </FirsthandProvider>
        <script type="application/ld+json">{SITE}</script>
      </body>
    </html>
  )
}
