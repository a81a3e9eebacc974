import { count } from '../log.ts'
import type { Findings, ThirdParty } from './findings.ts'

const CONSENT_NOTES: Record<Findings['consent'], string> = {
  required: 'The page waits for consent, which the audit gave halfway.',
  implied: 'Consent is implied on this page: its scripts load without asking.',
  unknown: "Consent was not given. Name the banner's button with --accept to see what follows it.",
}

function formatParty({ host, requests, initiators, values, beforeConsent, known }: ThirdParty): string[] {
  const names = [...new Set(known.map(({ name }) => name))].join(', ')
  return [
    `${host}${names && ` (${names})`}: ${count(requests, 'request')}${beforeConsent ? ', before any consent' : ''}`,
    ...initiators.map((initiator) => `  from  ${initiator}`),
    `  got   ${values.join(', ')}`,
    ...known.map(({ mend }) => `  mend  ${mend}`),
  ]
}

export function formatFindings(findings: Findings): string {
  const { url, ok, consent, root, proxied, thirdParties, beforeConsent, brokenRoutes } = findings
  const sections: [title: string, lines: string[]][] = [
    [
      `${count(thirdParties.length, 'third-party host')} contacted directly`,
      thirdParties.flatMap(formatParty),
    ],
    ['Sent before consent', beforeConsent.map((each) => `${each.method} ${each.url}`)],
    [
      'Routes that redirect or fail',
      brokenRoutes.map((each) => `${each.method} ${each.url} ${each.problem}.`),
    ],
  ]
  const setting =
    root === null ? 'Firsthand was not found on it.' : `${count(proxied, 'request')} went through ${root}/p/.`
  return [
    ...sections.flatMap(([title, lines]) => (lines.length > 0 ? [`${title}:`, ...lines].join('\n  ') : [])),
    `${url} ${ok ? 'is first-party' : 'failed the audit'}. ${setting}\n${CONSENT_NOTES[consent]}`,
  ].join('\n\n')
}
