// Loaded into every server under test: each TLS connection goes to the mock, whatever its host.
import tls from 'node:tls'

const { connect } = tls
tls.connect = (options, listener) =>
  connect(
    {
      ...options,
      servername: options.servername ?? options.host,
      host: '127.0.0.1',
      port: Number(process.env.MOCK_PORT),
    },
    listener,
  )

process.on('SIGUSR2', () => {
  const { user, system } = process.cpuUsage()
  console.log(`cpu ${user + system}`)
})
