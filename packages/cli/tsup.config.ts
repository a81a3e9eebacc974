import { library } from '../../tooling/tsup.ts'

export default library(
  { main: 'src/main.ts', worker: 'src/generate/worker.ts' },
  { platform: 'node', dts: false },
)
