import { expect } from 'chai'
import { Temporal } from 'temporal-polyfill'
import { english, englishInterval, toPlainDate } from '../../src/index.js'
import { MONTHS } from '../../src/phrases/index.js'
import { SHAPES } from '../../src/phrases/join/shapes.js'
import { NUMBER_RULES } from '../../src/phrases/join/numbers.js'
import { NOW } from '../languages/english/table.js'
import { seeded } from '../support/random.js'
import { ZONES } from '../support/templates.js'

const HOUR = 3_600_000

/** Until 2011 St John's went back from 00:01 to the day before, so that "tomorrow" had already begun once. */
const AWKWARD_ZONES = [
  ...ZONES.filter((zone) => zone !== 'America/St_Johns'),
  'America/Nuuk',
  'America/Havana',
  'America/Santiago',
]

/** Moments within hours of a change of the clocks, or within days of New Year. */
function awkwardContexts(count, seed) {
  const random = seeded(seed)
  return Array.from({ length: count }, () => {
    const zone = random.pick(AWKWARD_ZONES)
    const newYear = Date.UTC(random.between(1990, 2035), 0)
    const change = Temporal.Instant.fromEpochMilliseconds(newYear + random.between(0, 8000) * HOUR)
      .toZonedDateTimeISO(zone)
      .getTimeZoneTransition('next')
    const reach = random.pick([120, 7200, 90_000])
    const now =
      change && random.chance(0.7)
        ? change.epochMilliseconds + random.between(-reach, reach) * 1000
        : newYear + random.between(-100, 100) * HOUR
    return { now: new Date(now), zone }
  })
}

describe('phrases: properties', () => {
  const contexts = awkwardContexts(400, 19)
  const where = (text, { now, zone }) => `"${text}" at ${now.toISOString()} in ${zone}`

  it('"last X" is not after now, and "next X" is', () => {
    for (const context of contexts) {
      const seconds = (text) =>
        english.evaluate(context)(text).right.epochSeconds - context.now.getTime() / 1000
      for (const period of 'second minute hour day week month quarter year friday weekend workday January'.split(
        ' ',
      )) {
        expect(seconds(`last ${period}`), where(`last ${period}`, context)).to.be.at.most(0)
        expect(seconds(`next ${period}`), where(`next ${period}`, context)).to.be.above(0)
      }
      expect(seconds('next minute'), where('next minute', context)).to.be.at.most(60)
      expect(seconds('last hour'), where('last hour', context)).to.be.above(-7200)
    }
  })

  it('"EOD" is the last second of today', () => {
    for (const context of contexts) {
      const [end, today, tomorrow] = ['EOD', 'today', 'tomorrow'].map(
        (text) => english.evaluate(context)(text).right,
      )
      expect(toPlainDate(end), where('EOD', context)).to.deep.equal(toPlainDate(today))
      expect(end.epochSeconds + 1, where('EOD', context)).to.equal(tomorrow.epochSeconds)
    }
  })

  it("the present week's number is this week", () => {
    for (const context of contexts) {
      const { weekOfYear } = Temporal.Instant.fromEpochMilliseconds(context.now.getTime()).toZonedDateTimeISO(
        context.zone,
      )
      const evaluate = englishInterval.evaluate(context)
      expect(evaluate(`week ${weekOfYear}`), where(`week ${weekOfYear}`, context)).to.deep.equal(
        evaluate('this week'),
      )
    }
  })

  it("a range's end keeps its written month", () => {
    const random = seeded(20)
    for (const context of contexts) {
      const [month, first] = [random.between(1, 12), random.between(1, 28)]
      const last = random.between(Math.max(first + 1, 26), 31)
      const name = MONTHS[month - 1]
      const text = random.pick([
        `${name} ${first}-${last}`,
        `${first} to ${last} ${name}`,
        `from ${name} ${first} until ${name} ${last}`,
      ])
      const { left, right } = englishInterval.evaluate(context)(text)
      if (left) {
        expect([left._tag, last > left.max], where(text, context)).to.deep.equal(['FieldOutOfRange', true])
        continue
      }
      const [start, end] = [right.start, { ...right.end, epochSeconds: right.end.epochSeconds - 43_200 }].map(
        toPlainDate,
      )
      expect([start, end], where(text, context)).to.deep.equal(
        [first, last].map((day) => ({ ...start, month, day })),
      )
    }
  })
})

describe('phrases: the examples of the rules that join', () => {
  for (const table of [SHAPES, NUMBER_RULES]) {
    for (const [name, rule] of Object.entries(table)) {
      it(name, () => {
        const dialect = rule.only === 'instant' ? english : englishInterval
        for (const text of rule.examples.split(' | ')) {
          const { result } = rule
          let uses = 0
          rule.result = (...given) => (uses++, result(...given))
          const { left } = dialect.evaluate(NOW)(text)
          rule.result = result
          expect([left?.message, uses > 0], text).to.deep.equal([undefined, true])
        }
      })
    }
  }
})
