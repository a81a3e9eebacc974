import { library } from '../../tooling/tsup.ts'

export default library({
  index: 'src/index.ts',
  rewrite: 'src/rewrite/index.ts',
  attribution: 'src/attribution/index.ts',
  internal: 'src/internal/index.ts',
})
