import { createHash } from 'node:crypto'
import { crc32, deflateSync } from 'node:zlib'

type Color = [red: number, green: number, blue: number]
type Painter = (x: number, y: number) => Color

// Sky at the top, sky at the horizon, and the nearest hill.
const PALETTES: [Color, Color, Color][] = [
  [
    [52, 62, 130],
    [255, 170, 120],
    [34, 28, 62],
  ],
  [
    [70, 150, 220],
    [215, 238, 245],
    [22, 84, 70],
  ],
  [
    [16, 26, 66],
    [90, 150, 180],
    [8, 16, 34],
  ],
  [
    [205, 90, 110],
    [255, 214, 150],
    [84, 36, 60],
  ],
]
const SUN: Color = [255, 246, 220]
const RIDGES = [0.52, 0.66, 0.8]

const mix = (from: Color, to: Color, share: number): Color =>
  from.map((value, index) => value + ((to[index] ?? 0) - value) * Math.min(Math.max(share, 0), 1)) as Color

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12)
  bytes.writeUInt32BE(data.length)
  bytes.write(type, 4)
  data.copy(bytes, 8)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8)
  return bytes
}

function png(width: number, height: number, paint: Painter): Uint8Array<ArrayBuffer> {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0])
  header.writeUInt32BE(width, 0)
  header.writeUInt32BE(height, 4)
  const stride = 1 + width * 3
  const pixels = Buffer.alloc(stride * height)
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels.set(paint(x, y), y * stride + 1 + x * 3)
  const signature = Buffer.from('89504e470d0a1a0a', 'hex')
  return new Uint8Array(
    Buffer.concat([
      signature,
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(pixels)),
      chunk('IEND', Buffer.alloc(0)),
    ]),
  )
}

/** A PNG of hills under a sun, the same for the same seed. */
export function landscape(seed: string, width: number, height: number): Uint8Array<ArrayBuffer> {
  const [pick = 0, sunAt = 0, phase = 0] = createHash('sha256').update(seed).digest()
  const [top, horizon, hill] = PALETTES[pick % PALETTES.length] ?? [SUN, SUN, SUN]
  const sunX = width * (0.25 + sunAt / 512)
  const radius = Math.min(width, height) * 0.11
  const ridges = RIDGES.map((level, layer) => ({
    color: mix(horizon, hill, 0.4 + layer * 0.3),
    crest: Array.from({ length: width }, (_, x) => {
      const along = (x / height) * (4 + layer) + phase + layer * 2
      return height * (level + 0.05 * Math.sin(along) + 0.02 * Math.sin(along * 2.7))
    }),
  }))
  return png(width, height, (x, y) => {
    let color = mix(top, horizon, y / height / 0.6)
    const inSun = radius - Math.hypot(x - sunX, y - height * 0.33)
    if (inSun > 0) color = mix(color, SUN, inSun)
    for (const ridge of ridges) {
      const below = y - (ridge.crest[x] ?? 0)
      if (below > 0) color = below >= 1 ? ridge.color : mix(color, ridge.color, below)
    }
    return color
  })
}

/** A PNG of a made-up street plan with a marker in the middle. */
export function streetPlan(width: number, height: number): Uint8Array<ArrayBuffer> {
  return png(width, height, (x, y) => {
    const fromMarker = Math.hypot(x - width / 2, y - height / 2)
    if (fromMarker < 13) return mix([217, 48, 37], [255, 255, 255], Math.max(fromMarker - 10, 4 - fromMarker))
    if (Math.abs(y - height * 0.8 - 24 * Math.sin(x / 70)) < 16) return [166, 208, 240]
    const [across, down] = [x + y * 0.2, y + (width - x) * 0.2]
    if (across % 74 < 7 || down % 56 < 6) return [255, 255, 255]
    return (Math.floor(across / 74) + 3 * Math.floor(down / 56)) % 7 === 0 ? [198, 230, 196] : [234, 231, 225]
  })
}
