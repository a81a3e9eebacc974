import { createServer } from 'node:https'
import { image, post } from './replies.js'

const tweet = post()
let beacons = 0
const server = createServer(
  { key: process.env.KEY, cert: process.env.CERT, keepAliveTimeout: 60_000 },
  (req, res) => {
    req.resume().on('end', () => {
      if (req.method === 'POST') beacons++
      if (req.url.startsWith('/g/collect')) res.writeHead(204).end()
      else if (req.url.startsWith('/media/')) res.setHeader('content-type', 'image/jpeg').end(image)
      else
        res
          .setHeader('content-type', 'application/json')
          .end(req.url.startsWith('/tweet-result') ? tweet : '{"status":"Ok"}')
    })
  },
)
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
process.on('SIGUSR2', () => console.log(`beacons ${beacons}`))
