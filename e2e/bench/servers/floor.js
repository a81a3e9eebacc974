// The least that can be done: a beacon is piped over a keep-alive connection, and a reply is a buffer.
import { createServer } from 'node:http'
import { Agent, request } from 'node:https'
import { image, post } from './replies.js'

const agent = new Agent({ keepAlive: true })
const tweet = Buffer.from(post())

function proxy(req, res) {
  const [, host, path] = /\/p\/([^/]+)(.*)/.exec(req.url)
  const upstream = request(
    { agent, host, path, method: req.method, headers: { ...req.headers, host } },
    (reply) => {
      reply.pipe(res.writeHead(reply.statusCode, reply.headers))
    },
  )
  req.pipe(upstream.on('error', () => res.writeHead(502).end()))
}

const server = createServer((req, res) => {
  if (req.method === 'POST') return proxy(req, res)
  const [type, body] = req.url.includes('-image') ? ['image/jpeg', image] : ['application/json', tweet]
  res.writeHead(200, { 'content-type': type, 'content-length': body.length }).end(body)
})
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
