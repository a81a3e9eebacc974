/** Tells which of a path's decoded segments are secret. */
export type PathMatcher = (segments: string[]) => ReadonlySet<number>

const isSecret = (step: string): boolean => step.startsWith(':')

/** Compiles rules like `/reset/:token`. They match the start of a path, in any case, as routers do. */
export function compilePathRules(patterns: string[]): PathMatcher {
  const rules = patterns.map((pattern) => {
    const steps = pattern.toLowerCase().split('/').filter(Boolean)
    if (!pattern.startsWith('/') || !steps.some(isSecret)) {
      throw new TypeError(
        `The path rule "${pattern}" must start with "/" and name its secret segment, as in "/reset/:token".`,
      )
    }
    return { steps, takesRest: /^:.*\*$/.test(steps.at(-1)!) }
  })

  return (segments) => {
    const secret = new Set<number>()
    for (const { steps, takesRest } of rules) {
      const matches = steps.every(
        (step, index) => isSecret(step) || step === '*' || step === segments[index]?.toLowerCase(),
      )
      if (!matches) continue
      for (const index of segments.keys()) {
        if (index < steps.length ? isSecret(steps[index]!) : takesRest) secret.add(index)
      }
    }
    return secret
  }
}
