import * as chrono from 'chrono-node'
import * as datelect from 'datelect'
import { readFileSync } from 'node:fs'
import { race } from './measure.js'

/** The licences of packages that the project has anyway. Each has a date or two. */
const licences = () =>
  ['typescript/LICENSE.txt', 'typescript/ThirdPartyNoticeText.txt', 'fp-ts/LICENSE'].map((file) =>
    readFileSync(new URL(`../../node_modules/${file}`, import.meta.url), 'utf8'),
  )

export function findRows(context) {
  const [search, settle] = [
    datelect.find(datelect.englishInterval),
    datelect.englishInterval.resolve(context),
  ]
  const entrants = {
    datelect: (text) => search(text).map(({ expression }) => settle(expression)),
    'chrono-node': (text) =>
      chrono.parse(text, context.now).map(({ start, end }) => [start.date(), end?.date()]),
  }
  return [['find in a licence', () => race(licences(), entrants)]]
}
