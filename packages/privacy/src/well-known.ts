import type { FieldKind } from './field-map.ts'

/** In lower case, and without `$`, `_`, `-` or spaces. */
const NAMES: Record<FieldKind, string> = {
  ip: 'ip uip cip ipaddress clientip clientipaddress userip remoteaddr',
  userAgent: 'ua useragent rawuseragent clientuseragent',
  language: 'ul lang language languages locale browserlanguage acceptlanguage',
  screen: 'sr res screen resolution screenresolution screensize',
  screenWidth: 'sw screenwidth availwidth',
  screenHeight: 'sh screenheight availheight',
  viewport: 'vp viewport viewportsize',
  viewportWidth: 'viewportwidth innerwidth windowwidth',
  viewportHeight: 'viewportheight innerheight windowheight',
  timezone: 'tz timezone',
  timezoneOffset: 'tzo tzoffset timezoneoffset',
  localTime: 'localtime',
  version: 'uafvl uapv osversion browserversion platformversion uafullversion fullversionlist',
  hint: 'uaa uab uam uaw devicemodel architecture bitness wow64',
  cores: 'cores cpucores hardwareconcurrency',
  memory: 'devicememory',
  list: 'plugins fonts mimetypes',
  fingerprint: 'canvas canvasfingerprint audiofingerprint webgl webglvendor webglrenderer',
  url: 'dl dr url href path pathname search referrer referer pageurl pagepath pagelocation currenturl',
}

const KIND_BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [name, kind as FieldKind] as const),
  ),
)

/** Objects of client hints. Only inside them is `model` the device's and not a product's. */
const HINT_HOLDERS = new Set(['useragentdata', 'uadata', 'clienthints', 'device'])

const simplify = (key: string): string => key.toLowerCase().replace(/[$_\- ]/g, '')

/** What a key holds, going by its name alone. */
export function guessKind(key: string): FieldKind | 'hints' | undefined {
  const name = simplify(key)
  return HINT_HOLDERS.has(name) ? 'hints' : KIND_BY_NAME.get(name)
}
