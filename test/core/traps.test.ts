import { expect } from 'chai'
import { pipe } from 'fp-ts/lib/function.js'
import { dateErrorOf, dateFromString, plainDateFromString, valueFromString } from '../../src/codecs/index.js'
import {
  bounded,
  checking,
  english,
  explainFound,
  find,
  firstOf,
  iso,
  requiring,
  standardSchema,
} from '../../src/index.js'
import { leftOf, rightOf, show } from '../support/answers.js'

const now = new Date('2024-06-05T10:20:30Z')
const TEXT = '03/07/2024'

const DIALECTS = {
  english,
  'a firstOf': firstOf(iso, english),
  'a wrapped dialect': pipe(
    firstOf(iso, english),
    requiring('day'),
    bounded({}),
    checking(() => undefined),
  ),
}

/** The error by every route that takes a context. */
const errorsOf = (dialect, context) => [
  leftOf(dialect.evaluate(context)(TEXT)),
  leftOf(dialect.explain(context)(TEXT)),
  leftOf(dialect.resolve(context)(rightOf(dialect.parse(TEXT)))),
  leftOf(explainFound(dialect)(context)(find(dialect)(TEXT)[0])),
  standardSchema(dialect, () => context)['~standard'].validate(TEXT).issues[0].error,
  ...[dateFromString, plainDateFromString, valueFromString].map((codecOf) =>
    dateErrorOf(leftOf(codecOf(dialect, context).decode(TEXT))[0]),
  ),
]

describe('a context with a key that would be ignored', () => {
  for (const [name, dialect] of Object.entries(DIALECTS)) {
    it(`is refused by ${name} for another spelling of zone`, () => {
      for (const key of ['timeZone', 'timezone', 'time_zone', 'tz', 'TZ', 'zoneId', 'timeZoneName', 'Zone']) {
        const message = `A context has no "${key}". Write "zone" instead.`
        for (const error of errorsOf(dialect, { now, [key]: 'America/New_York' })) {
          expect(error).to.deep.equal({ _tag: 'InvalidContext', field: 'zone', message })
        }
      }
    })

    it(`is refused by ${name} for an option that is not set`, () => {
      const message = '"dateOrder" is an option, not part of the context. Write dialect.with({ dateOrder }).'
      for (const error of errorsOf(dialect, { now, dateOrder: 'DMY' })) {
        expect(error).to.deep.equal({ _tag: 'InvalidContext', field: 'dateOrder', message })
      }
    })

    it(`is allowed by ${name} where nothing is lost`, () => {
      const settings = { now, zone: 'Asia/Tokyo', timeZone: 'Asia/Tokyo', dateOrder: 'DMY', user: 7 }
      const read = (context) => show(dialect.with({ dateOrder: 'DMY' }).evaluate(context)(TEXT))
      expect(read(settings)).to.equal('2024-07-03T00:00:00+09:00')
      expect(read({ now, timeZone: undefined, prefer: undefined, ozone: 3 })).to.equal('2024-07-03T00:00:00Z')
    })
  }

  it('is allowed for an option that the dialect does not have', () =>
    expect(show(iso.evaluate({ now, dateOrder: 'DMY' })('2024-07-03'))).to.equal('2024-07-03T00:00:00Z'))
})
