// Does what Clarity's tag does: puts `start` at the head of the queue, and adds the SDK.
declare const SETTINGS: { projectId: string }

const { clarity } = window as unknown as { clarity: { q: unknown[] } }
clarity.q.unshift([
  'start',
  { ...SETTINGS, upload: 'https://k.clarity.ms/collect', track: true, content: true },
])

const sdk = document.createElement('script')
sdk.src = 'https://scripts.clarity.ms/0.8.70/clarity.js'
document.head.append(sdk)

export {}
