/** Checks that memory stays flat over distinct texts, zone names and locales: `npm run test:memory -- COUNT`. */
import * as datelect from 'datelect'
import { drawCases, NAMES } from '../support/cases.js'
import { seeded, slip } from '../support/random.js'

const COUNT = Number(process.argv[2] ?? 1_000_000)
const ROUNDS = 5
/** Megabytes that the heap may gain after the second round. Until then the grammars' automata fill in quickly. */
const ALLOWANCE = 8

const random = seeded(1)
const zones = Intl.supportedValuesOf('timeZone')
const drawn = NAMES.flatMap((name) => drawCases(name, 2000, 1).map((each) => ({ ...each, name })))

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

const sizes = []
for (let index = 1; index <= COUNT; index++) {
  const { name, text, now } = random.pick(drawn)
  const varied = slip(random, text.replace(/\d+/, String(index)))
  datelect[name].evaluate({ now, zone: zoneFor(index) })(text)
  datelect[name].evaluate({ now, zone: random.pick(zones) })(varied)
  if (index % 100 === 0) datelect.find(datelect[name])(`see ${varied} or ${text}`)
  if (index % 100 === 1) datelect.complete(datelect[name])(varied.slice(0, 12))
  if (index % 200 === 2) useLocale(now, varied)
  if (index % (COUNT / ROUNDS) !== 0) continue
  gc()
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage()
  sizes.push((heapUsed + arrayBuffers) / 1e6)
  console.log(`${index} texts: heap ${sizes.at(-1).toFixed(1)} MB, resident ${(rss / 1e6).toFixed(0)} MB`)
}
process.exitCode = sizes.at(-1) - sizes[1] <= ALLOWANCE ? 0 : 1
