export { normalizeIp } from '../values/ip.ts'
export { FIELD_KINDS } from '../values/rules.ts'
