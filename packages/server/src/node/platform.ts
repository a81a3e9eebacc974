import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { brotliCompress, constants, gzip, gzipSync, unzipSync } from 'node:zlib'
import type { Platform } from '../platform.ts'
import { diskStorage } from './disk.ts'
import { diskFolder } from './folder.ts'
import { pooledTransport } from './transport.ts'

export const nodePlatform: Platform = {
  transport: pooledTransport,
  gzip: {
    inflate: (bytes, maxOutputLength) => unzipSync(bytes, { maxOutputLength }),
    // A beacon is compressed once and read once, so speed counts for more than size.
    deflate: (bytes) => gzipSync(bytes, { level: 1 }),
  },
  // Quality 11 would save a few percent more, and keep the first visitor waiting for a second.
  compress: (bytes, encoding) =>
    encoding === 'br'
      ? promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } })
      : promisify(gzip)(bytes, { level: 9 }),
  disk: ({ dataDir }) => diskStorage(dataDir),
  folder: diskFolder,
  hash: (data) => createHash('sha256').update(data).digest('hex'),
}
