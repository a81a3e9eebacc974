import { asWebUrl } from './loose-json.ts'

/** Maps the URLs in an HLS playlist, so that a player asks the site for every rendition and segment. */
export function rewritePlaylist(playlist: string, base: string, mediaUrl: (url: string) => string): string {
  const map = (written: string): string => {
    const url = asWebUrl(written, base)
    return url ? mediaUrl(url) : ''
  }
  return playlist
    .split(/\r\n|\r|\n/)
    .map((line) =>
      line.startsWith('#')
        ? line.replace(/URI="([^"]*)"/g, (_, uri: string) => `URI="${map(uri)}"`)
        : map(line.trim()),
    )
    .join('\n')
}
