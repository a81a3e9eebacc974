// A load generator on bare sockets. It must cost far less than the server, which shares two cores with it.
import { connect } from 'node:net'

export function encodeRequest({ method = 'GET', path, headers = {}, body = '' }) {
  const bytes = Buffer.from(body)
  const all = {
    host: 'shop.example.test',
    ...headers,
    ...(method !== 'GET' && { 'content-length': bytes.length }),
  }
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.concat([Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n`), bytes])
}

/** Takes a connection's bytes, and calls back with the status at the end of each reply. */
function replyReader(onReply) {
  let head = ''
  let status = 0
  let left = 0
  let tail
  return (chunk) => {
    if (!status) {
      const before = head.length
      head += chunk.toString('latin1', 0, 4096)
      const end = head.indexOf('\r\n\r\n')
      if (end < 0) return
      head = head.slice(0, end)
      status = Number(head.slice(9, 12))
      left = Number(/content-length: (\d+)/i.exec(head)?.[1] ?? 0)
      tail = /transfer-encoding: chunked/i.test(head) ? '' : undefined
      chunk = chunk.subarray(end + 4 - before)
    }
    left -= chunk.length
    if (tail !== undefined) tail = (tail + chunk.toString('latin1', Math.max(0, chunk.length - 5))).slice(-5)
    if (tail === undefined ? left > 0 : tail !== '0\r\n\r\n') return
    const ended = status
    head = ''
    status = 0
    onReply(ended)
  }
}

/** Sends `request(index)` to a loopback port, one at a time on each connection, until the count or the time is up. */
export async function runLoad({ port, request, connections = 32, count = 5_000_000, seconds }) {
  const start = performance.now()
  const statuses = {}
  let sent = 0

  const connection = () =>
    new Promise((resolve, reject) => {
      const next = () => {
        if (sent < count && performance.now() - start < seconds * 1000) return socket.write(request(sent++))
        resolve()
        socket.destroy()
      }
      const read = replyReader((status) => {
        statuses[status] = (statuses[status] ?? 0) + 1
        next()
      })
      const buffer = Buffer.allocUnsafe(256 * 1024)
      const onread = { buffer, callback: (length) => read(buffer.subarray(0, length)) }
      const socket = connect({ port, host: '127.0.0.1', noDelay: true, timeout: 60_000, onread }, next)
      socket.on('error', reject).on('close', () => reject(new Error('The server closed a connection.')))
      socket.on('timeout', () => socket.destroy(new Error('The server did not answer in a minute.')))
    })

  await Promise.all(Array.from({ length: connections }, connection))
  return { sent, statuses, seconds: (performance.now() - start) / 1000 }
}
