export type { AddressFields, FieldKind, FieldMap, FieldRule } from './field-map.ts'
export { mergePrivacy, resolvePrivacy, type PrivacyFlags, type PrivacyInput } from './flags.ts'
