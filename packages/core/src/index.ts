export * from '@firsthand/privacy'
export type { Trigger } from './config/client-config.ts'
export type { BrowserSetup, ConsentCategory, Step, StepValue } from './vendors/browser-steps.ts'
export { defineVendor, type Vendor } from './vendors/vendor.ts'
