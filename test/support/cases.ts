import { Temporal } from 'temporal-polyfill'
import { isoDuration } from './forms-iso-duration.js'
import { LANGUAGE_FORMS } from './forms-languages.js'
import { LOCALES, localizedForms } from './forms-localized.js'
import { NAMED_FORMS } from './forms-names.js'
import { drawPattern } from './forms-pattern.js'
import { englishRecurrence } from './forms-recurrence.js'
import { rrule } from './forms-rrule.js'
import { FORMS } from './forms.js'
import { seeded, slip } from './random.js'
import { expand, ZONES } from './templates.js'

const FIXED_FORMS = { ...LANGUAGE_FORMS, ...FORMS, isoDuration, englishRecurrence, rrule }

/** Every dialect that the package exports. Texts can be drawn for these, and for the others in subjects.ts. */
export const NAMES = [...Object.keys(FIXED_FORMS), 'localized']

const formsByLocale = new Map()

/** The options of a case, and the forms that suit them. */
function drawVariant(random, name) {
  if (name === 'pattern' || name === 'strptime') return drawPattern(random, name)
  if (name !== 'localized') return { forms: FIXED_FORMS[name] ?? NAMED_FORMS[name] }
  const locale = random.pick(LOCALES)
  if (!formsByLocale.has(locale)) formsByLocale.set(locale, localizedForms(locale))
  return { forms: formsByLocale.get(locale), locale }
}

const HOUR = 3_600_000
const FIRST = Date.UTC(1975, 0)
const LAST = Date.UTC(2036, 0)

const anyMoment = (random) => FIRST + random.between(0, (LAST - FIRST) / 1000) * 1000

/** A zone, a "now" and a wall time to write. Half of them lie within hours of a change of the clocks. */
function drawScene(random) {
  const zone = random.pick(ZONES)
  const moment = anyMoment(random)
  const change = Temporal.Instant.fromEpochMilliseconds(moment)
    .toZonedDateTimeISO(zone)
    .getTimeZoneTransition('next')
  if (!change || random.chance(0.5)) return { zone, now: moment, wall: () => anyMoment(random) }
  const near = () => random.between(-7200, 7200) * 1000 + random.pick([0, 0, 0, -24, 24]) * HOUR
  const wall = () =>
    random.chance(0.5)
      ? anyMoment(random)
      : change.epochMilliseconds + change.offsetNanoseconds / 1e6 + near()
  return { zone, now: change.epochMilliseconds + near(), wall }
}

function drawText(random, forms, wall, { slips, jumbles }) {
  const draw = (template?) => expand(random, forms, new Date(wall), template)
  const jumble = () =>
    Array.from(
      { length: random.between(2, 4) },
      () => draw('<piece>') + random.pick([' ', ' ', ' ', ' ', '', ', ']),
    ).join('')
  const text = forms.piece && random.chance(jumbles) ? jumble().trim() : draw()
  const cased = forms.piece ? random.pick([text, text, text, text.toLowerCase(), text.toUpperCase()]) : text
  return random.chance(slips) ? slip(random, cased) : cased
}

/**
 * Seeded cases for a dialect. `slips` is the share with a typo, and `jumbles` the share made of
 * items in any order. Cases share a few scenes, since PostgreSQL is started once for each "now".
 */
export function drawCases(name, count, seed, { slips = 0, jumbles = 0 } = {}) {
  const random = seeded(seed)
  const scenes = Array.from({ length: Math.min(300, Math.ceil(count / 40)) }, () => drawScene(random))
  return Array.from({ length: count }, () => {
    const { zone, now, wall } = random.pick(scenes)
    const { forms, ...chosen } = drawVariant(random, name)
    const text = drawText(random, forms, wall(), { slips, jumbles })
    const options = name === 'postgres' ? { dateOrder: random.pick(['MDY', 'MDY', 'DMY', 'YMD']) } : chosen
    return { text, now: new Date(now), zone, options }
  })
}
