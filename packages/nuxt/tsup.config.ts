import { library } from '../../tooling/tsup.ts'

export default library(
  {
    index: 'src/index.ts',
    testing: 'src/testing/index.ts',
    // The module names these by path. Each component is an entry, so that a page gets only those it uses.
    plugin: 'src/vue/plugin.ts',
    composables: 'src/vue/composables.ts',
    post: 'src/vue/post.ts',
    gravatar: 'src/vue/gravatar.ts',
    'static-map': 'src/vue/static-map.ts',
    'nitro-app': 'src/nitro/app.ts',
    'nitro-node': 'src/nitro/node.ts',
    'nitro-web': 'src/nitro/web.ts',
  },
  { external: [/^node:/, /^#/, /^nitropack/] },
)
