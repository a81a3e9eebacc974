import { existsSync, readFileSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { generatedDir, type Settings } from '@firsthand/core/internal'
import { MANIFEST, parseManifest } from '@firsthand/server/internal'
import type { Nitro } from 'nitropack/types'

const WITH_A_SERVER =
  "use `nuxt build`, which can prerender pages too; or run `firsthand serve` behind the site's own origin and set `firsthand.external: true`"

/** The settings that no folder of files can stand in for. */
function needingAServer({ scripts, embeds, attribution }: Settings): string[] {
  const others = {
    'embeds.gravatar': embeds.gravatar,
    'embeds.googleMaps': embeds.googleMaps,
    'attribution.server': attribution?.server,
    'attribution.serviceWorker': attribution?.serviceWorker,
  }
  return [
    ...scripts.map(({ key }) => `scripts.${key}`),
    ...Object.entries(others).flatMap(([name, value]) => (value ? name : [])),
  ]
}

function refuse(cause: string, mend: string): never {
  throw new Error(`Firsthand: this build is static, and ${cause}. Either ${mend}; or ${WITH_A_SERVER}.`)
}

/**
 * Fails a static build that would point at routes which nothing answers. Posts and the tracker can do
 * without a server: their files come from the folder of `firsthand generate`.
 */
export function guardStaticOutput(nitro: Nitro, settings: Settings, ssr: boolean): void {
  const { embeds, attribution, root, prefix } = settings
  const needing = needingAServer(settings)
  if (needing.length > 0) refuse(`no server will answer ${root} for ${needing.join(', ')}`, 'turn that off')
  const hasPosts = embeds.x || embeds.bluesky || embeds.instagram
  if (!hasPosts && !attribution) return
  if (hasPosts && !ssr) refuse('with `ssr: false` only a server can give pages their posts', 'turn `ssr` on')

  const dir = generatedDir(settings)
  if (!settings.generate || !existsSync(join(dir, MANIFEST))) {
    refuse(`${dir} holds no files to serve below ${root}`, 'run `firsthand generate` first')
  }
  const { files } = parseManifest(readFileSync(join(dir, MANIFEST), 'utf8'))
  const ownUrls = new RegExp(`(?:src|srcset|href|poster)="${root.replaceAll('.', '\\.')}/([^"]*)"`, 'g')
  const dead: string[] = []

  nitro.hooks.hook('prerender:generate', ({ route, contents = '' }) => {
    const path = [...contents.matchAll(ownUrls)].find(([, each = '']) => !Object.hasOwn(files, each))?.[1]
    if (path !== undefined) dead.push(`${route} needs ${root}/${path}`)
  })
  nitro.hooks.hook('prerender:done', async () => {
    if (dead.length > 0) {
      refuse(
        `${dir} lacks files (${dead.join('; ')})`,
        'list every post in `generate.posts` and run `firsthand generate` again',
      )
    }
    await cp(join(dir, 'assets'), join(nitro.options.output.publicDir, prefix, 'assets'), { recursive: true })
  })
}
