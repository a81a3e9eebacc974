import { createServer } from 'node:http'
import { firsthand } from '@firsthand/express'
import { config } from './config.js'

const server = createServer(firsthand(config))
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
