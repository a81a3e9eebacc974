import * as v from 'valibot'

export const embedsSchema = v.optional(v.strictObject({}), {})

export type EmbedsConfig = NonNullable<v.InferInput<typeof embedsSchema>>
