import { expect } from 'chai'
import { english, localized, toISOString } from '../../../src/index.js'
import { at, rightOf } from '../../support/answers.js'
import { seeded } from '../../support/random.js'
import { expand, ZONES } from '../../support/templates.js'

const FORMS = {
  text: '<aDay>|<aDay> <time>|<aDay> <time>|<time>|<time> <offset>|<aDay> <time> <offset>|<period>|<shift>',
  aDay: '<date>|<Day>|<Day>, <Month> <D>|<Day>, <date>|today|tomorrow|yesterday|<pointer> week <Day>',
  date: '<Month> <D>|<Month> <D>, <YYYY>|<M>/<D>/<YY>|<YYYY>-<MM>-<DD>',
  period: '<Month>|<Month> <YYYY>|<pointer> <wide>|this hour|this minute',
  shift: 'in <few> <step>s|<few> <step>s ago|in <few> days <time>',
  time: '<h12>:<mm> <half>|<h12>:<mm>:<ss> <half>',
  offset: 'UTC|UTC+9|GMT-5',
  half: 'AM|PM',
  pointer: 'this|next|last',
  wide: 'week|month|quarter|year',
  step: 'second|minute|hour|day|week|month|quarter|year',
}

const momentOf = (instant) => `${instant.epochSeconds}.${instant.nanosecond}`

const answerOf = ({ value, warnings }) => [
  momentOf(value),
  ...warnings.flatMap(({ _tag, alternatives = [] }) => [_tag, ...alternatives.map(momentOf)]),
]

describe('localized and english', () => {
  it('give the same value and warnings for what both read', () => {
    const random = seeded(192)
    let compared = 0
    for (let round = 0; round < 2000; round++) {
      const now = new Date(Date.UTC(2020, 0, 1, 0, 0, random.between(0, 2e8), random.between(0, 999)))
      // Half of the texts name the present day and minute, where the two used to differ.
      const moment = random.chance(0.5) ? now : new Date(+now + 1000 * random.between(-4e7, 4e7))
      const text = expand(random, FORMS, moment)
      const context = { now, zone: random.chance(0.4) ? 'UTC' : random.pick(ZONES) }
      const prefer = random.pick(['future', 'past'])
      const [one, other] = [
        localized.with({ prefer }).explain(context)(text),
        english.with({ prefer, dateOrder: 'MDY', weekStart: 'sunday' }).explain(context)(text),
      ]
      if (one._tag === 'Left' || other._tag === 'Left') continue
      compared++
      expect(answerOf(one.right), `${text} ${JSON.stringify(context)} ${prefer}`).to.deep.equal(
        answerOf(other.right),
      )
    }
    expect(compared).to.be.above(1800)
  })

  const explain = (text) => rightOf(localized.explain(at('2024-06-05T10:20:30Z'))(text))

  it('take the minute that is running for today', () => {
    expect(toISOString(explain('10:20 AM').value)).to.equal('2024-06-05T10:20:00+00:00')
    expect(toISOString(explain('10:19 AM').value)).to.equal('2024-06-06T10:19:00+00:00')
  })

  it('do not go back a year for a weekday, but warn', () => {
    const { value, warnings } = explain('Thursday, July 20')
    expect([toISOString(value), warnings[0]._tag]).to.deep.equal([
      '2024-07-20T00:00:00+00:00',
      'WeekdayMismatch',
    ])
  })
})

describe("localized, with prefer: 'nearest'", () => {
  it('looks both ways', () => {
    const read = localized.with({ locale: 'de', prefer: 'nearest' }).evaluate({ now: new Date('2024-01-13') })
    expect(
      ['15. Dezember', '3. März'].map((text) => toISOString(read(text).right).slice(0, 10)),
    ).to.deep.equal(['2023-12-15', '2024-03-03'])
  })
})
