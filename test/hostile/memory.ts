/** Checks that memory stays flat over distinct texts, zone names, locales and patterns: `npm run test:memory -- COUNT`. */
import * as datelect from 'datelect'
import { drawCases } from '../support/cases.js'
import { seeded, slip } from '../support/random.js'
import { dialectOf, SUBJECTS } from '../support/subjects.js'

const COUNT = Number(process.argv[2] ?? 1_000_000)
const ROUNDS = 5
/** Megabytes that the heap may gain after the second round. Until then the grammars' automata fill in quickly. */
const ALLOWANCE = 8

const random = seeded(1)
const zones = Intl.supportedValuesOf('timeZone')
const drawn = SUBJECTS.flatMap((name) => {
  const cases = drawCases(name, 2000, 1)
  const patterns = new Set(cases.map(({ options }) => options.pattern))
  const dialects = new Map([...patterns].map((pattern) => [pattern, dialectOf(name, { pattern }, datelect)]))
  return cases.map((each) => ({ ...each, dialect: dialects.get(each.options.pattern) }))
})

/** A real zone in letter cases of its own, one that does not exist, or a fixed offset. */
const zoneFor = (index) =>
  random.pick([
    () =>
      random.pick(zones).replace(/[a-z]/g, (letter) => (random.chance(0.5) ? letter.toUpperCase() : letter)),
    () => `Europe/Town${index}`,
    () => `+${new Date(index * 1000).toISOString().slice(11, 19)}`,
  ])()

const LANGUAGES = Intl.DateTimeFormat.supportedLocalesOf(
  'af am bg bn ca cs da de el es et fi fr he hi hr hu id it ja ko lt lv nl pl pt ro ru sk sr sv sw ta th tr uk vi zh'.split(
    ' ',
  ),
)
const REGIONS = 'US GB DE FR BR IN JP CH CA MX ZA SE RU EG TW'.split(' ')

/** Far more locales than the dialect keeps grammars for. */
function useLocale(now, text) {
  const dialect = datelect.localized.with({ locale: `${random.pick(LANGUAGES)}-${random.pick(REGIONS)}` })
  dialect.evaluate({ now })(text)
}

/** A pattern that was never seen before, as a server that takes its users' formats would get. */
function usePattern(now, index) {
  const dialect = datelect.pattern(`'no. ${index}' d MMM yyyy`).with({ locale: random.pick(LANGUAGES) })
  dialect.evaluate({ now })(`no. ${index} 5 Jun 2024`)
  datelect.inferPattern([`${index} 30/04/2019`, `30/04/${index}`])
}

/** Each round makes the same slips around new numbers, since new slips would go on filling the automata, up to their limit. */
let slips = seeded(2)

const sizes = []
for (let index = 1; index <= COUNT; index++) {
  const { dialect, text, now } = slips.pick(drawn)
  const varied = slip(slips, text.replace(/\d+/, String(index)))
  dialect.evaluate({ now, zone: zoneFor(index) })(text)
  const { right: value } = dialect.evaluate({ now, zone: random.pick(zones) })(varied)
  if (value?._tag === 'Recurrence') datelect.occurrences(value).next()
  if (index % 100 === 0) datelect.find(dialect)(`see ${varied} or ${text}`)
  if (index % 100 === 1) datelect.complete(dialect)(varied.slice(0, 12))
  if (index % 200 === 2) useLocale(now, varied)
  if (index % 200 === 3) usePattern(now, index)
  if (index % (COUNT / ROUNDS) !== 0) continue
  slips = seeded(2)
  gc()
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage()
  sizes.push((heapUsed + arrayBuffers) / 1e6)
  console.log(`${index} texts: heap ${sizes.at(-1).toFixed(1)} MB, resident ${(rss / 1e6).toFixed(0)} MB`)
}
process.exitCode = sizes.at(-1) - sizes[1] <= ALLOWANCE ? 0 : 1
