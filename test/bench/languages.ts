/** Times each listed language beside chrono-node's parser for it, if it has one. This file runs those rows alone. */
import * as chrono from 'chrono-node'
import * as datelect from 'datelect'
import { LANGUAGES } from '../../src/compare/languages.js'
import { LANGUAGE_FORMS as forms } from '../support/forms-languages.js'
import { seeded } from '../support/random.js'
import { expand } from '../support/templates.js'
import { race, report } from './measure.js'

const context = { now: new Date('2024-06-05T14:20:30Z'), zone: 'Europe/Berlin' }

/** English and Japanese have rows of their own. */
const PEERS = LANGUAGES.filter(({ tag }) => tag in chrono && !/^(?:en|ja)/.test(tag)).map(({ name, tag }) => [
  name,
  chrono[tag],
])

const COUNT = 1000

const [FIRST, LAST] = [Date.UTC(1990, 0) / 1000, Date.UTC(2036, 0) / 1000]

/** Distinct texts that both read, since chrono-node is quick to find nothing. */
function textsFor(name, entrants) {
  const random = seeded(7)
  const draw = () => expand(random, forms[name], new Date(random.between(FIRST, LAST) * 1000))
  return [...new Set(Array.from({ length: 4 * COUNT }, draw))]
    .filter((text) => entrants.datelect(text)._tag === 'Right' && entrants['chrono-node'](text).length > 0)
    .slice(0, COUNT)
}

function beside(name, peer) {
  // chrono-node takes its zone from the host.
  process.env.TZ = context.zone
  const entrants = { datelect: datelect[name].evaluate(context), 'chrono-node': peer }
  return race(textsFor(name, entrants), entrants)
}

/** Each row's title, and a function that gives its times. */
export const languageRows = new Map(
  PEERS.flatMap(([name, { parse }]) => [
    [name, () => beside(name, (text) => parse(text, context.now).map(({ start }) => start.date()))],
    [
      `${name}Interval`,
      () =>
        beside(`${name}Interval`, (text) =>
          parse(text, context.now).map(({ start, end }) => [start.date(), end?.date()]),
        ),
    ],
  ]),
)

if (process.argv[1] === import.meta.filename) for (const [title, row] of languageRows) report(title, row())
