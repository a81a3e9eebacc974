import { expect, test } from 'vitest'
import { geocodeError, mapsSignature, readMapsQuery, staticMapImage, staticMapUrl } from './google-maps.ts'
import { renderImage } from './render/html.ts'

test('signs as the published vector does', () => {
  const path = '/maps/api/staticmap?center=40.714%2C+-73.998&client=myclient&size=400x400&zoom=12'
  expect(mapsSignature(path, 'bXlrZXk=')).toBe('C1UG9w-v41q7i1lISpZsw1xzOV8=')
})

test("drops a caller's credentials and keeps repeated parameters in order", () => {
  const given = new URLSearchParams('markers=b&key=K&size=1x1&KEY=K&markers=a&signature=S&client=C')
  expect(readMapsQuery('staticmap', given)).toEqual({ query: 'markers=b&size=1x1&markers=a' })
})

test('builds URLs and markup from options', () => {
  expect(
    staticMapUrl({ root: '/s' }, { size: '1x1', markers: ['b', 'a&key=1'], zoom: 0, center: undefined }),
  ).toBe('/s/proxy/google-static-maps?size=1x1&markers=b&markers=a%26key%3D1&zoom=0')
  expect(renderImage(staticMapImage({ root: '/s' }, { size: '900x300', center: 'a', alt: '"A"' }))).toContain(
    'width="640" height="300" alt="&quot;A&quot;"',
  )
  expect(() => staticMapUrl({ root: '/s' }, { size: '1x1' })).toThrow(/center, markers/)
})

test.each([
  ['{"status":"OK","results":[]}', undefined],
  ['{"status":"ZERO_RESULTS"}', undefined],
  ['{"status":"REQUEST_DENIED","error_message":"No."}', 'REQUEST_DENIED: No.'],
  ['<html>', 'The reply is not a geocoding result'],
])('the geocoding reply %s has the error %j', (body, error) => {
  expect(geocodeError(body)).toBe(error)
})
