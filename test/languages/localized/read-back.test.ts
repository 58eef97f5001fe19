import { expect } from 'chai'
import { localized } from '../../../src/index.js'
import { seeded } from '../../support/random.js'
import { HABITS, NOW, written } from './written.js'

/** Between them: every order of the fields, digits of two code units, joined affixes and the Buddhist era. */
const LOCALES = 'en-US de fr-CA fi el he ar-EG th ja ccp'.split(' ')

describe('localized reads back what Intl writes', () => {
  const random = seeded(15)
  for (const locale of LOCALES) {
    const time = random.between(Date.UTC(2005, 0) / 1000, Date.UTC(2030, 0) / 1000) * 1000
    const texts = written(locale, time, random.pick([1, 2, 5, 21, 1234]))

    it(`in ${locale}, however it is typed`, () => {
      const explain = localized.with({ locale }).explain({ now: new Date(NOW) })
      for (const [form, text, meant] of texts) {
        for (const typed of new Set(Object.values(HABITS).map((habit) => habit(text, locale)))) {
          const { left, right } = explain(typed)
          const others = right?.warnings.flatMap(({ alternatives = [] }) => alternatives) ?? []
          const readings = right
            ? [right.value, ...others].map(({ epochSeconds }) => epochSeconds * 1000)
            : []
          expect(readings, `${form}: ${typed} ${left?.message ?? ''}`).to.include(meant)
        }
      }
    })
  }
})
