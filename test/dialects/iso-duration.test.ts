import { expect } from 'chai'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { isoDurationExpression } from '../../src/codecs/index.js'
import { durationOf, isoDuration, toISOString } from '../../src/index.js'
import { JULY_2008, rightOf, table, withoutSpans } from '../support/answers.js'
import { isoDuration as forms } from '../support/forms-iso-duration.js'
import { seeded, slip } from '../support/random.js'
import { expand } from '../support/templates.js'

const read = isoDuration.evaluate(JULY_2008)

function drawTexts(count, seed) {
  const random = seeded(seed)
  return Array.from({ length: count }, () => {
    const text = expand(random, forms, new Date(0))
    return random.chance(0.4) ? slip(random, text).trim() : text
  })
}

function temporalReading(text) {
  let theirs
  try {
    theirs = Temporal.Duration.from(text)
  } catch {
    return undefined
  }
  return durationOf({
    months: theirs.years * 12 + theirs.months,
    days: theirs.weeks * 7 + theirs.days,
    seconds: theirs.hours * 3600 + theirs.minutes * 60 + theirs.seconds,
    nanoseconds: theirs.milliseconds * 1e6 + theirs.microseconds * 1e3 + theirs.nanoseconds,
  })
}

/** A sign on a field, a fraction of a week or day, and ten decimals. */
const BEYOND_TEMPORAL = /[a-z]-\d|[.,]\d+[wd]|[.,]\d{10}/i

describe('isoDuration', () => {
  table(
    'forms',
    isoDuration,
    JULY_2008,
    [
      ['PT16H40M', 'PT16H40M'],
      ['-PT1S', '-PT1S'],
      ['P3Y6M4DT12H30M5S', 'P3Y6M4DT12H30M5S'],
      ['+p2w1d', 'P15D'],
      ['-PT0,5H', '-PT30M'],
      ['-P1.5D', '-P1DT12H'],
      ['-P0D', 'PT0S'],
      ['PT-1S', '-PT1S'],
      ['-P-1M3D', 'P1M-3D'],
      ['PT1H-0.5S', 'PT59M59.5S'],
      ['P', 'UnexpectedInput'],
      ['P1DT', 'UnexpectedInput'],
      ['P1D1M', 'UnexpectedInput'],
      ['P0.5Y', 'UnexpectedInput'],
      ['PT1.5H1M', 'UnexpectedInput'],
      ['PT9007199254740991S', 'PT2501999792983H36M31S'],
      ['PT9007199254740992S', 'OutOfRange'],
      ['P900719925474099Y', 'OutOfRange'],
      ['P9007199254740991W', 'OutOfRange'],
      ['PT2501999792984H-9007199254740991S', 'OutOfRange'],
    ],
    (result) => result.left?._tag ?? toISOString(result.right),
  )

  it('names the units that may follow a number', () => {
    expect(['P1H', 'PT1D'].map((text) => read(text).left.message)).to.deep.equal([
      'Expected a fraction or a unit (Y, M, W or D), found "H".',
      'Expected a fraction or a unit (H, M or S), found "D".',
    ])
  })

  it('agrees with Temporal, refusals included', () => {
    const texts = drawTexts(3000, 15).filter((text) => !BEYOND_TEMPORAL.test(text))
    for (const text of texts) expect(read(text).right, text).to.deep.equal(temporalReading(text))
    expect(texts.filter((text) => read(text).right).length).to.be.within(1000, texts.length - 300)
  })

  it('prints what it parsed, and its codec takes it', () => {
    for (const text of drawTexts(500, 16).filter((each) => isoDuration.parse(each).right)) {
      const expression = rightOf(isoDurationExpression.decode(isoDuration.parse(text).right))
      const again = rightOf(isoDuration.parse(isoDuration.print(expression)))
      expect(withoutSpans(again), text).to.deep.equal(withoutSpans(expression))
    }
  })

  it('reads back every Duration as toISOString writes it', () => {
    const part = fc.oneof(fc.constant(0), fc.integer({ min: -100, max: 100 }), fc.integer())
    fc.assert(
      fc.property(fc.record({ months: part, days: part, seconds: part, nanoseconds: part }), (parts) => {
        expect(rightOf(read(toISOString(durationOf(parts))))).to.deep.equal(durationOf(parts))
      }),
      { seed: 6, numRuns: 300 },
    )
  })

  it('explains itself by where it leads from now', () => {
    const [{ description, value }] = rightOf(isoDuration.explain(JULY_2008)('-P1W')).steps
    expect([description, toISOString(value)]).to.deep.equal([
      'count -P1W from now',
      '2008-07-16T10:30:45+00:00',
    ])
  })
})
