import tagBundle from 'inline:../browser/clarity-tag.ts'
import { type Answer, configured } from '../answer.ts'
import { installedScript } from '../installed.ts'

export const clarity: Answer = ({ url: { pathname } }) => {
  if (pathname.startsWith('/tag/'))
    return configured(tagBundle, { projectId: pathname.slice('/tag/'.length) })
  return pathname.endsWith('/clarity.js') ? installedScript('clarity-js', 'build/clarity.min.js') : undefined
}
