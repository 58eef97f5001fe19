/**
 * Work as a count of steps, which unlike time is the same on every run. A step is a call, or a pass through a loop or a
 * branch, in the built package. V8 counts them only in code that it loads after this file. That takes over its
 * coverage counters, so a test runs this in a process of its own.
 */
import { Session } from 'node:inspector'

const session = new Session()
session.connect()
session.post('Profiler.enable')
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true })

/** Asking Intl for a zone's offset takes about as long as this many steps. */
const STEPS_PER_LOOKUP = 200

let lookups = 0
const format = Object.getOwnPropertyDescriptor(Intl.DateTimeFormat.prototype, 'format')
Object.defineProperty(Intl.DateTimeFormat.prototype, 'format', {
  get() {
    lookups++
    return format.get.call(this)
  },
})

/** The steps that the package has taken since the last call. */
export function takeSteps() {
  let steps = STEPS_PER_LOOKUP * lookups
  lookups = 0
  session.post('Profiler.takePreciseCoverage', (error, coverage) => {
    if (error) throw error
    for (const { url, functions } of coverage.result) {
      if (!url.includes('/dist/') || url.includes('/node_modules/')) continue
      for (const { ranges } of functions) for (const { count } of ranges) steps += count
    }
  })
  return steps
}
