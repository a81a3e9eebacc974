// What the config needs to know of each service. An entry of its own keeps the HTML and CSS parsers
// out of whatever imports the config. Not part of the public API.
import type { PostNetwork } from '../../post.ts'

/** Where each network answers for a post. */
export const POST_HOSTS: Record<PostNetwork, string> = {
  x: 'cdn.syndication.twimg.com',
  bluesky: 'public.api.bsky.app',
  instagram: 'www.instagram.com',
}

/** Where each network keeps its media. `*.` stands for any subdomain. */
export const MEDIA_HOSTS: Record<PostNetwork, string[]> = {
  x: ['pbs.twimg.com', 'video.twimg.com', 'abs.twimg.com'],
  // Bluesky's GIF picker posts links to Tenor.
  bluesky: ['cdn.bsky.app', 'cdn.bsky.social', 'video.bsky.app', 'video.cdn.bsky.app', 'media.tenor.com'],
  instagram: ['*.cdninstagram.com', '*.fbcdn.net', 'lookaside.instagram.com'],
}

/** Where Instagram keeps its stylesheets, sprites and fonts. */
export const INSTAGRAM_ASSET_HOSTS: string[] = ['static.cdninstagram.com', 'static.xx.fbcdn.net']

export const GRAVATAR_HOSTS: string[] = ['gravatar.com', 'www.gravatar.com', 'secure.gravatar.com']

/** Gravatar's own default pictures. A URL is not one: Gravatar would redirect to it. */
export const GRAVATAR_DEFAULTS = [
  'mp',
  'identicon',
  'monsterid',
  'wavatar',
  'retro',
  'robohash',
  'initials',
  'color',
  'blank',
  '404',
] as const

export const GRAVATAR_RATINGS = ['g', 'pg', 'r', 'x'] as const

export const MAPS_HOST = 'maps.googleapis.com'
