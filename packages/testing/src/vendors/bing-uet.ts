import tagBundle from 'inline:../browser/bing-uet.ts'
import { type Answer, script } from '../answer.ts'

export const bingUet: Answer = ({ url }) => (url.pathname === '/bat.js' ? script(tagBundle) : undefined)
