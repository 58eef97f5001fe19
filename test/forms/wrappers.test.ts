import { expect } from 'chai'
import { pipe } from 'fp-ts/lib/function.js'
import { run } from '../../src/combinators/index.js'
import {
  bounded,
  checking,
  complete,
  find,
  firstOf,
  php,
  requiring,
  standardSchema,
  toPlainDate,
} from '../../src/index.js'
import { at, leftOf, rightOf, show } from '../support/answers.js'
import { juneDay } from './own-dialect.js'

const CONTEXT = at('2024-06-05T10:20:30Z')

const WRAPPERS = {
  requiring: requiring('year'),
  bounded: bounded({ min: (now) => now }),
  checking: checking((value) =>
    toPlainDate(value).day === 13 ? { _tag: 'Unlucky', message: 'Not the 13th.' } : undefined,
  ),
  firstOf: (dialect) => firstOf(dialect),
}

const ordersOf = (names) =>
  names.length === 0
    ? [[]]
    : names.flatMap((name) =>
        ordersOf(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
      )

describe('wrappers', () => {
  const stacks = ordersOf(Object.keys(WRAPPERS)).map((order) => ({
    order: order.join(', '),
    dialect: order.reduce((inner, name) => WRAPPERS[name](inner), juneDay).with({ month: 7 }),
  }))

  it('compose in any order, and answer alike by every route', () => {
    expect(stacks).to.have.length(24)
    for (const { order, dialect } of stacks) {
      for (const [text, expected] of [
        ['day 1 of 2024', '2024-07-01T00:00:00Z'],
        ['day 1', 'MissingField'],
        ['day 1 of 2020', 'OutOfBounds'],
        ['day 13 of 2024', 'Unlucky'],
      ]) {
        const expression = rightOf(dialect.parse(text))
        const explained = dialect.explain(CONTEXT)(text)
        const { value, issues } = standardSchema(dialect, CONTEXT)['~standard'].validate(text)
        const answers = [
          dialect.evaluate(CONTEXT)(text),
          dialect.evaluate(CONTEXT)(dialect.print(expression)),
          dialect.resolve(CONTEXT)(expression),
          dialect.resolve(CONTEXT)(rightOf(run(dialect.parser)(text))),
          explained.right ? { right: explained.right.value } : explained,
          issues ? { _tag: 'Left', left: issues[0].error } : { right: value },
        ]
        expect(answers.map(show), `${order}: ${text}`).to.deep.equal(Array(6).fill(expected))
      }
    }
  })

  it('pass on the errors of the text, the options and the context', () => {
    for (const { order, dialect } of stacks) {
      expect(leftOf(dialect.evaluate(CONTEXT)('night 1'))._tag, order).to.equal('UnexpectedInput')
      expect(leftOf(dialect.with({ month: 8 }).evaluate(CONTEXT)('day 1')).field, order).to.equal('month')
      for (const route of ['evaluate', 'explain', 'resolve']) {
        expect(leftOf(dialect[route]({ ...CONTEXT, zone: 'Nowhere' })('?')).field, order).to.equal('zone')
      }
    }
  })

  it('keep find and complete working', () => {
    const prose = 'Either day 1 of 2024, or day 13 of 2024.'
    for (const { order, dialect } of stacks) {
      const found = find(dialect)(prose).map(({ expression, span }) => [
        prose.slice(span.start, span.end),
        show(dialect.resolve(CONTEXT)(expression)),
      ])
      expect(found, order).to.deep.equal([
        ['day 1 of 2024', '2024-07-01T00:00:00Z'],
        ['day 13 of 2024', 'Unlucky'],
      ])
    }
    const wrapped = pipe(php, ...Object.values(WRAPPERS))
    expect(complete(wrapped)('next fr')).to.include('next friday').and.deep.equal(complete(php)('next fr'))
    expect(complete(firstOf(juneDay, php))('tomor')).to.include('tomorrow')
    expect(find(wrapped.with({ edition: 'none' }))('tomorrow').error.field).to.equal('edition')
  })

  it('check in the order of the pipe', () => {
    const past = bounded({ max: (now) => now })
    expect(
      [pipe(juneDay, past, requiring('year')), pipe(juneDay, requiring('year'), past)].map((dialect) =>
        show(dialect.evaluate(CONTEXT)('day 30')),
      ),
    ).to.deep.equal(['OutOfBounds', 'MissingField'])
  })

  it('keep the steps and warnings, and strict', () => {
    const dialect = pipe(firstOf(juneDay, php), WRAPPERS.bounded, WRAPPERS.checking)
    const { expression, ...rest } = rightOf(dialect.explain(CONTEXT)('June 31'))
    expect({ ...rest, expression: expression.expression }).to.deep.equal(
      rightOf(php.explain(CONTEXT)('June 31')),
    )
    expect(show(dialect.evaluate({ ...CONTEXT, strict: true })('June 31'))).to.equal('Suspicious')
    expect(show(dialect.evaluate({ ...CONTEXT, strict: { allow: ['DayOverflow'] } })('June 31'))).to.equal(
      '2024-07-01T00:00:00Z',
    )
  })
})
