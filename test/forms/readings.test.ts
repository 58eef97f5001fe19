import { expect } from 'chai'
import { pipe } from 'fp-ts/lib/function.js'
import { words } from '../../src/combinators/index.js'
import {
  bounded,
  defineDialect,
  durationOf,
  english,
  explainFound,
  find,
  firstOf,
  iso,
  readingsOf,
  requiring,
  right,
  toPlainDate,
} from '../../src/index.js'
import { at, leftOf, rightOf, show, showValue } from '../support/answers.js'

const CONTEXT = at('2024-06-05T10:20:30Z')
const STRICT = { ...CONTEXT, strict: true }
const SPAN = { start: 0, end: 1 }

const june = (dayAndHour) => rightOf(iso.evaluate(CONTEXT)(`2024-06-${dayAndHour}:00Z`))
const short = (values) => values?.map((value) => showValue(value).slice(8, 13))

/** "unclear" is in doubt as to its day and its hour, and "odd" has a warning with no alternatives as well. */
const doubtful = defineDialect({
  grammar: () => words({ unclear: 'unclear', odd: 'odd' }, { expected: 'a word' }),
  settles: () => ['day'],
  reduce(word, _, trace) {
    trace?.warn('Ambiguous', 'Which day?', SPAN, [june('07T05'), june('07T17')])
    trace?.warn('Ambiguous', 'Which hour?', SPAN, [june('07T05'), june('14T05')])
    if (word === 'odd') trace?.warn('Vague', 'Odd.', SPAN)
    return right(june('14T17'))
  },
  print: (word) => word,
})

describe('readingsOf', () => {
  const warning = (...alternatives) => ({ _tag: 'Ambiguous', message: '', span: SPAN, alternatives })

  it('gives the answer, then what differs in one point, then in two, each once', () =>
    expect(short(readingsOf(rightOf(doubtful.explain(CONTEXT)('odd'))))).to.deep.equal([
      '14T17',
      '07T17',
      '14T05',
      '07T05',
    ]))

  it('gives the answer alone where nothing is in doubt, even one that is no JSON', () =>
    expect(readingsOf({ value: 1n, warnings: [] })).to.deep.equal([1n]))

  it('takes one moment in two zones for one reading', () => {
    const inBerlin = rightOf(iso.evaluate(CONTEXT)('2024-06-14T19:00+02:00[Europe/Berlin]'))
    expect(readingsOf({ value: june('14T17'), warnings: [warning(inBerlin)] })).to.deep.equal([june('14T17')])
  })

  it("gives only values of the answer's kind", () => {
    const value = { _tag: 'Interval', start: june('07T05'), end: june('14T05') }
    const open = { _tag: 'OpenInterval', start: june('07T05'), end: null }
    const warnings = [warning(june('07T05'), open, durationOf({ days: 1 }))]
    expect(readingsOf({ value, warnings })).to.deep.equal([value, open])
  })
})

describe('bounded, for a text with several readings', () => {
  const from = (dayAndHour) => bounded({ min: june(dayAndHour) })
  const until = (dayAndHour) => bounded({ max: june(dayAndHour) })

  /** The four ways from a text to an answer, which must agree on a refusal. */
  function refusalOf(dialect, context, text) {
    const [error, ...others] = [
      dialect.evaluate(context)(text),
      dialect.explain(context)(text),
      dialect.resolve(context)(rightOf(dialect.parse(text))),
      explainFound(dialect)(context)(find(dialect)(text)[0]),
    ].map((result) => ({ ...leftOf(result), span: undefined }))
    expect(others).to.deep.equal([error, error, error])
    return error
  }

  it('drops the alternatives outside its bounds, and a warning that has none left', () => {
    const { warnings } = rightOf(from('10T00')(doubtful).explain(CONTEXT)('odd'))
    expect(warnings.map(({ message, alternatives }) => [message, short(alternatives)])).to.deep.equal([
      ['Which hour?', ['14T05']],
      ['Odd.', undefined],
    ])
  })

  it('lets strict refuse only for what is still in doubt', () => {
    const { _tag, warning } = refusalOf(from('10T00')(doubtful), STRICT, 'unclear')
    expect([_tag, warning.message, short(warning.alternatives)]).to.eql([
      'Suspicious',
      'Which hour?',
      ['14T05'],
    ])
    const settled = from('14T10')(doubtful)
    expect(show(settled.evaluate(STRICT)('unclear'))).to.equal('2024-06-14T17:00:00Z')
    expect(rightOf(settled.explain(STRICT)('unclear')).warnings).to.deep.equal([])
    expect(refusalOf(settled, STRICT, 'odd').message).to.equal('Odd.')
    expect(show(settled.evaluate({ ...CONTEXT, strict: { allow: ['Vague'] } })('odd'))).to.match(/^2024/)
  })

  it('keeps the zone of a context that inherits it', () => {
    const context = Object.create({ ...STRICT, zone: 'Asia/Tokyo' })
    const past = bounded({ max: toPlainDate })(english)
    expect(show(past.evaluate(context)('03/07/2024'))).to.equal('2024-03-07T00:00:00+09:00')
  })

  for (const context of [CONTEXT, STRICT]) {
    const mode = context === STRICT ? ', under strict' : ''

    it(`refuses where only other readings fit, and offers them${mode}`, () => {
      const error = refusalOf(until('14T10')(doubtful), context, 'unclear')
      expect([error._tag, short(error.alternatives)]).to.eql(['OutOfBounds', ['07T17', '14T05', '07T05']])
      const july = refusalOf(bounded({ min: toPlainDate })(english), context, '03/07/2024')
      expect(july.alternatives.map(showValue)).to.deep.equal(['2024-07-03T00:00:00Z'])
    })

    it(`offers nothing where nothing fits${mode}`, () =>
      expect(refusalOf(until('06T00')(doubtful), context, 'unclear')).not.to.have.property('alternatives'))

    it(`offers what fits all the bounds, in any order and through other wrappers${mode}`, () => {
      for (const dialect of [
        pipe(doubtful, until('14T10'), from('10T00')),
        pipe(doubtful, from('10T00'), until('14T10')),
        pipe(firstOf(iso, until('14T10')(doubtful)), requiring('day'), from('10T00')),
      ]) {
        expect(short(refusalOf(dialect, context, 'unclear').alternatives)).to.deep.equal(['14T05'])
      }
    })
  }
})
