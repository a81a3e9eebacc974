import { library } from '../../tooling/tsup.ts'

export default library({
  index: 'src/index.ts',
  internal: 'src/internal/index.ts',
  services: 'src/internal/services/index.ts',
  images: 'src/internal/images/index.ts',
})
