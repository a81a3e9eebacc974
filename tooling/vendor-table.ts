// Writes the generated part of docs/vendors.md from the definitions: `node tooling/vendor-table.ts`.
// It imports sources by path, so it needs no build.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { builtInVendors } from '../packages/core/src/vendors/index.ts'
import { fillText } from '../packages/core/src/vendors/placeholders.ts'
import { TIERS } from '../packages/core/src/vendors/tiers.ts'
import type { DirectRoute, Vendor } from '../packages/core/src/vendors/vendor.ts'
import type { FieldKind, FieldRule } from '../packages/privacy/src/field-map.ts'
import { resolvePrivacy } from '../packages/privacy/src/flags.ts'
import { selectRules } from '../packages/privacy/src/values/rules.ts'

export const PAGE = new URL('../docs/vendors.md', import.meta.url)
const GENERATED = /(<!-- generated: .*? -->\n)[^]*?(<!-- end generated -->)/

const CHECKS = {
  browser: 'Real script in a browser',
  recording: 'Recorded traffic',
  documentation: 'Documentation only',
}
const RULES = selectRules(resolvePrivacy(true), true)

const code = (text: string): string => `\`${text}\``
const codes = (texts: Iterable<string>): string => [...new Set(texts)].map(code).join(', ')
const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const table = (head: string[], rows: string[][]): string =>
  [row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n')

function optionsOf({ options = {}, regions, selfHosted }: Vendor): string {
  const names = [...(selfHosted ? ['host'] : []), ...Object.keys(options).filter((name) => name !== 'id')]
  const region = regions ? [`\`region\` (${Object.keys(regions).join(', ')})`] : []
  return [...region, ...names.map(code)].join(', ')
}

function globalOf({ browser, options = {} }: Vendor): string {
  const defaults = Object.entries(options).map(([name, option]) => [name, option.default] as const)
  return browser?.global ? code(fillText(browser.global, Object.fromEntries(defaults))) : ''
}

function flagsOf({ tier }: Vendor): string {
  const flags = Object.entries(resolvePrivacy(tier && TIERS[tier]))
  const on = flags.filter(([, isOn]) => isOn).map(([name]) => name)
  return on.length === flags.length ? 'all six' : codes(on) || 'none'
}

function kindsIn(rule: FieldRule): FieldKind[] {
  if (typeof rule === 'string') return [rule]
  const groups = 'split' in rule ? [rule] : Object.values(rule.rows)
  return groups.flatMap((group) => Object.values('at' in group ? group.at : group.pairs))
}

/** The last step of each mapped path, by the flag that changes it. */
function fieldsOf({ fields, routes }: Vendor): string {
  if (routes.length === 0) return 'Nothing.'
  if (!fields) return 'Headers, URL secrets, and fields with well-known names.'
  const names = new Map<string, string[]>()
  for (const [path, rule] of Object.entries(fields)) {
    const name = path.split('.').at(-1)!.replace('$initial_', '$')
    for (const { reason } of kindsIn(rule).map((kind) => RULES.get(kind)!)) {
      names.set(reason, [...(names.get(reason) ?? []), name])
    }
  }
  names.delete('url')
  const byFlag = [...names].map(([flag, each]) => ` Under **${flag}**: ${codes(each)}.`)
  return `Headers and URL secrets.${byFlag.join('')}`
}

function addressOf({ address, routes }: Vendor): string {
  if (routes.length === 0) return 'The connection itself.'
  const places = [address, ...routes.map((route) => route.address)].flatMap((each) => [
    ...(each?.headers ?? []),
    ...(each?.query ?? []),
    ...(each?.body ?? []),
  ])
  return codes(['x-forwarded-for', ...places])
}

const placesOf = ({ hosts, paths }: Pick<DirectRoute, 'hosts' | 'paths'>): string =>
  codes(paths.map((path) => (hosts[0] ?? '') + path))

function section(vendor: Vendor): string {
  const { name, notes, direct = [], dropped = [], routes } = vendor
  const ofKind = (kind: string): string =>
    routes
      .filter((route) => route.kind === kind)
      .map((route) => placesOf({ ...route, hosts: route.hosts.filter((host) => !host.startsWith('{')) }))
      .join(', ')
  const facts: [string, string | undefined][] = [
    ['Scrubbed', fieldsOf(vendor)],
    ['Address sent in', addressOf(vendor)],
    ['Cost in reports', notes?.cost],
    ['Stays direct', direct.map((route) => `${placesOf(route)}: ${route.reason}`).join(' ') || 'Nothing.'],
    ['Passes unopened', ofKind('replay')],
    ['Discarded', ofKind('discard')],
    ['Drop signals', codes(dropped.map((signal) => ('header' in signal ? signal.header : signal.body)))],
    ['Checked', notes && `${CHECKS[notes.checked]}. ${notes.evidence ?? ''}`.trim()],
  ]
  const lines = facts.filter(([, text]) => text).map(([label, text]) => `- **${label}:** ${text}`)
  return `### ${name}\n\n${lines.join('\n')}`
}

/** The page with its generated part made anew. */
export function updatePage(page: string, vendors: Record<string, Vendor> = builtInVendors): string {
  if (!GENERATED.test(page))
    throw new Error('docs/vendors.md has lost the comments around its generated part.')
  const overview = table(
    ['Vendor', 'Key', 'Options', 'Global', 'Consent', 'Flags on', 'Checked'],
    Object.entries(vendors).map(([key, vendor]) => [
      `[${vendor.name}](#${vendor.name.toLowerCase().replaceAll(' ', '-')})`,
      code(key),
      optionsOf(vendor),
      globalOf(vendor),
      vendor.category,
      flagsOf(vendor),
      vendor.notes ? CHECKS[vendor.notes.checked] : '',
    ]),
  )
  const generated = [overview, ...Object.values(vendors).map(section)].join('\n\n')
  return page.replace(GENERATED, (_, start: string, end: string) => `${start}\n${generated}\n\n${end}`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PAGE, updatePage(readFileSync(PAGE, 'utf8')))
}
