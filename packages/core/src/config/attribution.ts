import * as v from 'valibot'

export const attributionSchema = v.optional(v.strictObject({}), {})

export type AttributionConfig = NonNullable<v.InferInput<typeof attributionSchema>>
