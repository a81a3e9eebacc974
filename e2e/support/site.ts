import { firsthand } from '@firsthand/express'
import { createStandIns } from '@firsthand/testing'
import express from 'express'
import { onTestFinished } from 'vitest'
import { listen } from './servers.ts'

/** An Express site with Firsthand, whose vendors are stand-ins on a port. It ends with the test. */
export async function startSite(config, { body = '', head = {}, headers = {}, tls = true } = {}) {
  const vendors = createStandIns(config)
  const upstream = await vendors.listen()
  const events = []
  const scripts = firsthand(
    { ...config, upstream: { via: upstream.url, ...config.upstream } },
    { onEvent: (event) => events.push(event) },
  )
  const app = express()
  app.use(scripts)
  app.use((_, res) => {
    res.set(headers)
      .send(`<!doctype html><html lang="en"><head><title>Shop</title>${scripts.head(head)}</head>
      <body><h1>Shoes</h1><button>Buy</button>${body}</body></html>`)
  })
  const server = await listen(app, { tls })
  onTestFinished(async () => {
    await server.close()
    await upstream.close()
    await scripts.close()
  })
  return { site: server.site, url: server.url, vendors, events, scripts }
}
