import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { generate } from 'selfsigned'

let certificate

/** Serves a Node listener on a loopback port. With `tls`, the page is a secure context. */
export async function listen(listener, { tls = false } = {}) {
  if (tls) certificate ??= await generate([{ name: 'commonName', value: 'example.test' }], { keySize: 2048 })
  const server = tls
    ? createTlsServer({ key: certificate.private, cert: certificate.cert }, listener)
    : createServer(listener)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  return {
    server,
    port,
    /** The address for Chromium: several SDKs act differently on `localhost`. */
    site: `${tls ? 'https' : 'http'}://shop.example.test:${port}`,
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`,
    close() {
      server.closeAllConnections()
      return new Promise((resolve) => server.close(resolve))
    },
  }
}

const CHROMIUM_ITSELF =
  /^(accounts\.google\.com\/ListAccounts|(update|content-autofill|optimizationguide-pa|safebrowsing)\.googleapis\.com|(android\.)?clients\d?\.google\.com|[\w.-]+\.gvt1\.com|www\.google\.com\/(async|complete)\/)/

/** Stands for every third party, and lists the HTTPS requests and WebSockets that reach it. */
export async function startOutside() {
  const direct = []
  const note = (req) => {
    const url = `${req.headers.host}${req.url}`
    if (!CHROMIUM_ITSELF.test(url)) direct.push(url)
  }
  const outside = await listen(
    (req, res) => {
      note(req)
      req.resume()
      res.writeHead(204, { 'access-control-allow-origin': '*' }).end()
    },
    { tls: true },
  )
  outside.server.on('upgrade', (req, socket) => {
    note(req)
    socket.destroy()
  })
  return { ...outside, direct }
}
