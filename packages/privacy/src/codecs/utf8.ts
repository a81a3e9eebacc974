// A byte that is not valid UTF-8 is held as the lone surrogate U+DC00 + byte, which valid UTF-8
// never yields. So any bytes can be read as text and written back unchanged.
export const STRAY_BYTE_BASE = 0xdc00
const STRAY_BYTE = /[\udc80-\udcff]/u

const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
const encoder = new TextEncoder()

/** The length of the well-formed sequence at `index` (Unicode, table 3-7), or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]!
  if (lead < 0x80) return 1
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  const second = bytes[index + 1] ?? 0
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (second < lowest || second > highest) return 0
  for (let next = 2; next < length; next++) {
    if (((bytes[index + next] ?? 0) & 0xc0) !== 0x80) return 0
  }
  return length
}

function decodeWithStrayBytes(bytes: Uint8Array): string {
  let text = ''
  let units: number[] = []
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index)
    let point = bytes[index]!
    if (length === 0) point += STRAY_BYTE_BASE
    else if (length > 1) point &= 0xff >> (length + 1)
    for (let next = 1; next < length; next++) point = (point << 6) | (bytes[index + next]! & 0x3f)
    index += length || 1
    if (units.push(point) === 4096) {
      text += String.fromCodePoint(...units)
      units = []
    }
  }
  return text + String.fromCodePoint(...units)
}

export function bytesToText(bytes: Uint8Array): string {
  const text = decoder.decode(bytes)
  return text.includes('\ufffd') ? decodeWithStrayBytes(bytes) : text
}

export function textToBytes(text: string): Uint8Array {
  if (!STRAY_BYTE.test(text)) return encoder.encode(text)
  const bytes = new Uint8Array(text.length * 3)
  let length = 0
  for (const character of text) {
    const point = character.codePointAt(0)!
    if (point < 0x80) bytes[length++] = point
    else if (point >= 0xdc80 && point <= 0xdcff) bytes[length++] = point - STRAY_BYTE_BASE
    else length += encoder.encodeInto(character, bytes.subarray(length)).written
  }
  return bytes.slice(0, length)
}
