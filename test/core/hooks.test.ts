import { expect } from 'chai'
import { choice, pick, sequence, tolerated, literal, words } from '../../src/combinators/index.js'
import { bounded, complete, defineDialect, find, firstOf, iso, requiring, right } from '../../src/index.js'

const context = { now: new Date('2024-06-05T10:20:00Z') }

const define = (more) =>
  defineDialect({
    options: {
      names: { expected: 'a list', accepts: Array.isArray, merge: (one, other) => [...one, ...other] },
    },
    grammar: ({ names = ['jetzt'] }) =>
      words(Object.fromEntries(names.map((name) => [name, name])), { expected: 'a name' }),
    settles: () => ['day'],
    reduce: (_, { now }) => right(now),
    print: (name) => name,
    ...more,
  })

describe('the hooks of a definition', () => {
  it('rewords the errors of a text, but not those of the program', () => {
    const dialect = define({
      reword: (error, text, { names }) => ({ ...error, message: `${text}? ${names}!` }),
    }).with({ names: ['heute'] })
    expect(dialect.evaluate(context)('nie').left).to.include({
      _tag: 'UnexpectedInput',
      message: 'nie? heute!',
    })
    expect(dialect.parse(null).left.message).to.equal('Expected a string, found null.')
    expect(dialect.parse('heute').right).to.equal('heute')
  })

  it('gives the wrappers the sentences of the dialect that read the text', () => {
    const speaking = (name) =>
      define({
        sentences: () => ({
          outOfBounds: ({ side, isPeriod, bound }) => `${name} ${side} ${isPeriod} ${bound._tag}`,
          missingFields: (fields) => `${name} ${fields}`,
        }),
      }).with({ names: [name] })
    const either = firstOf(iso, speaking('jetzt'), speaking('ahora'))
    const said = (dialect, text) => dialect.evaluate(context)(text).left.message
    const late = bounded({ min: new Date('2030-01-01') })(either)
    expect(said(late, 'ahora')).to.equal('ahora min false PlainDate')
    expect(said(late, '2024-01-01')).to.equal('jetzt min false PlainDate')
    expect(said(bounded({ max: new Date(0) })(either), 'jetzt')).to.equal('jetzt max false PlainDateTime')
    expect(said(requiring('zone', 'day', 'time')(late.with({})), 'ahora')).to.match(/^ahora min/)
    expect(said(requiring('zone', 'day', 'time')(either), 'ahora')).to.equal('ahora time,zone')
  })

  it('merges an option that is set twice, and clears one that is set to undefined', () => {
    const both = define()
      .with({ names: ['a'] })
      .with({ names: ['b'] })
    expect(['a', 'b'].map((text) => both.parse(text).right)).to.eql(['a', 'b'])
    expect(both.with({ names: undefined }).parse('jetzt').right).to.equal('jetzt')
  })

  it('asks for the fault of the options once, on first use', () => {
    let asked = 0
    const fault = { _tag: 'InvalidContext', field: 'names', message: 'Two names are needed.' }
    const base = define({ faultOfOptions: ({ names }) => (asked++, names.length < 2 ? fault : undefined) })
    const faulty = base.with({ names: ['a'] })
    expect([base.parse('jetzt').right, asked]).to.eql(['jetzt', 0])
    expect([faulty.parse('a').left, faulty.resolve(context)('a').left, find(faulty)('a').error]).to.eql([
      fault,
      fault,
      fault,
    ])
    expect(faulty.parser.parse('a').expected).to.eql([fault.message])
    expect(asked).to.equal(1)
    expect(faulty.with({ names: ['b'] }).parse('a').right).to.equal('a')
  })
})

describe('what a grammar only tolerates', () => {
  const dialect = define({
    grammar: () =>
      choice([
        tolerated(words({ tonite: 'tonite' }, { expected: 'a night' })),
        sequence([tolerated(literal('to ')), words({ go: 'go' }, { expected: 'go' })], (word) => word),
        pick(words({ tomorrow: 'tomorrow' }, { expected: 'a day', tolerates: { tomoz: 'tomoz' } })),
      ]),
  })

  it('is read', () => {
    expect(['tonite', 'tomoz', 'to go'].map((text) => dialect.parse(text).right)).to.eql([
      'tonite',
      'tomoz',
      'go',
    ])
  })

  it('is not offered', () => {
    expect(complete(dialect)('t')).to.eql(['tomorrow'])
  })

  it('is not suggested, if it is a spelling', () => {
    expect(dialect.parse('tomozz').left).not.to.have.property('suggestion')
  })
})
