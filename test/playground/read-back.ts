/** Runs in the browser: writes dates with that browser's Intl, and reads them back with `localized`. */
import { localized, toDate } from 'datelect'
import { HABITS, NOW, written } from '../languages/localized/written.js'
import { seeded } from '../support/random.js'

/** A moment in each month, with counts that between them take every plural form. */
function textsIn(locale, random) {
  const forms = [1, 2, 3, 4, 5, 7, 11, 12, 21, 22, 100, 1234].flatMap((count, month) => {
    const day = Date.UTC(random.between(2005, 2030), month, random.between(1, 28))
    return written(locale, day + random.between(0, 86_399) * 1000, count)
  })
  const typed = forms.map(([form, text, meant]) => [
    form,
    random.pick(Object.values(HABITS))(text, locale),
    meant,
  ])
  return [...forms, ...typed]
}

/** A text with two meanings is read well if the one that was meant is among its readings. */
export function readBack(locale, seed) {
  const explain = localized.with({ locale }).explain({ now: new Date(NOW) })
  const texts = textsIn(locale, seeded(seed))
  const misses = texts.flatMap(([form, text, meant]) => {
    const { left, right } = explain(text)
    if (left) return `${form}: ${text}: ${left.message}`
    const readings = [right.value, ...right.warnings.flatMap(({ alternatives = [] }) => alternatives)].map(
      toDate,
    )
    return readings.some((date) => date.getTime() === meant)
      ? []
      : `${form}: ${text}: read as ${readings[0].toISOString()}`
  })
  return {
    isSupported: Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0,
    count: texts.length,
    misses,
  }
}
