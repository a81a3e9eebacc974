import type { Hook, Hooks } from './hook.ts'

const WEBGL = /^WebGL/

const blankCanvas: Hook = {
  on: /^HTMLCanvas/,
  call: (args, proceed) => proceed(args, document.createElement('canvas')),
}

/** Read-outs that are the same on every device. Drawing is not affected. */
export const hardwareHooks: Hooks = {
  toDataURL: blankCanvas,
  toBlob: blankCanvas,
  convertToBlob: {
    on: /^Offscreen/,
    call(args, proceed) {
      // An offscreen canvas without a context cannot be encoded.
      return proceed(args, new OffscreenCanvas(1, 1).getContext('2d')?.canvas)
    },
  },
  getImageData: {
    on: /Context2D$/,
    call(args, proceed) {
      const image = proceed(args) as ImageData
      image.data.fill(0)
      return image
    },
  },
  readPixels: { on: WEBGL, call() {} },
  getSupportedExtensions: { on: WEBGL, call: () => [] },
  getParameter: {
    on: WEBGL,
    call(args, proceed) {
      const value = proceed(args) as string | number | Partial<Int32Array> | null
      if (typeof value === 'string') return 'WebGL'
      return typeof value === 'number' ? 0 : (value?.fill?.(0) ?? value)
    },
  },
}
