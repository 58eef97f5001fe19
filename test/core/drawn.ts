/** What every dialect must do with drawn texts. `npm test` draws a few, and the sweep many. */
import { expect } from 'chai'
import { dateFromString, expressionFromString, valueFromString } from '../../src/codecs/index.js'
import { charsExcept, optional, run, sequence, textOf } from '../../src/combinators/index.js'
import * as datelect from '../../src/index.js'
import { fuzz } from '../hostile/mutator.js'
import { leftOf, rightOf } from '../support/answers.js'
import { drawCases, NAMES } from '../support/cases.js'
import { dialectOf } from '../support/subjects.js'

const rest = optional(textOf(charsExcept('')), '')

/** What the dialect's `parser` reads at the start of a text, as it prints, and how much it leaves. */
const readerOf = ({ parser, print }) =>
  run(sequence([parser, rest], (expression, left) => ({ printed: print(expression), left: left.length })))

const PUNCTUATION = [';', ')', '!', '?', '"', ', then more', '. Then more']
const UNKNOWN_WORDS = [
  ' to buy milk',
  ' lunch',
  ' marketing',
  ' sunshine',
  ' amazing',
  ' then',
  ' zebra',
  ' über',
]

/** "una" before another word is the article, so this is then the start of "the morning after a …", and is refused. */
const LOST_BEFORE_A_WORD = 'MAÑANA DESPUÉS DE LA UNA'

const withPlainMarks = (json) =>
  json.replace(/[\u00a0\u202f\u2009]/g, ' ').replace(/[\u2212\u2011-\u2014]/g, '-')

/** Fuzzing these takes seconds for each language, and their logic is shared, so a small draw fuzzes only English's. */
const isCostly = (name) => /(Recurrence|Task)$/.test(name) && !name.startsWith('english')

/** `share` is the part of the full number of texts to draw. */
export function checkDrawnTexts(share) {
  /** How many texts must be read for a check to mean anything. A small draw varies more. */
  const least = (ofAll) => (share === 1 ? ofAll : (ofAll * share) / 2)

  for (const name of NAMES) {
    // Any text is a task, its title is kept as it was typed, and its parser takes all that is left.
    const isTask = name.endsWith('Task')
    const cleaned = (data) => (isTask && data ? JSON.parse(withPlainMarks(JSON.stringify(data))) : data)

    describe(`the ${name} dialect, on drawn texts`, () => {
      if (share === 1 || !isCostly(name)) {
        it('prints what it parsed, and explains what it evaluates', () =>
          expect(fuzz(name, 600 * share, 21, 0)).to.be.above(least(300)))

        it('holds against mutated text', () => {
          const accepted = fuzz(name, 1200 * share, 22, 3)
          expect(accepted).to.be.at.least(least(200))
          if (share === 1) expect(accepted).to.be.at.most(isTask ? 1190 : 1100)
        })
      }

      it('reads pasted text like clean text', () => {
        for (const [index, { text, now, zone, options }] of drawCases(name, 300 * share, 23).entries()) {
          const pasted = text
            .replaceAll(' ', '\u00a0\u202f\u2009'[index % 3])
            .replaceAll('-', '\u2212\u2013\u2014\u2011'[index % 4])
          const { evaluate, parse } = dialectOf(name, options)
          const read = evaluate({ now, zone })
          expect(cleaned(read(`\ufeff${pasted}\r\n`).right), text).to.deep.equal(cleaned(read(text).right))
          expect(cleaned(parse(pasted).right)).to.deep.equal(cleaned(parse(text).right))
        }
      })

      it('obeys the laws of the codecs from strings', () => {
        let checked = 0
        for (const { text, now, zone, options } of drawCases(name, 300 * share, 31)) {
          const dialect = dialectOf(name, options)
          const expressions = expressionFromString(dialect)
          const context = { now: new Date(now.getTime() + 123), zone }
          const values = valueFromString(dialect, context)
          const { right: value } = values.decode(text)
          if (!value) continue
          checked++
          expect(values.is(value)).to.equal(true)
          expect(values.decode(values.encode(value)).right, text).to.deep.equal(value)
          const expression = rightOf(expressions.decode(text))
          expect(expressions.is(expression)).to.equal(true)
          expect(
            dialect.resolve(context)(rightOf(expressions.decode(expressions.encode(expression)))).right,
          ).to.deep.equal(value)
          if (value._tag !== 'Instant') continue
          const dates = dateFromString(dialect, context)
          expect(rightOf(dates.decode(dates.encode(rightOf(dates.decode(text)))))).to.deep.equal(
            datelect.toDate(value),
          )
        }
        expect(checked).to.be.above(least(150))
      })
    })

    if (isTask) continue
    describe(`the embedded parser of ${name}`, () => {
      it('reads all of a date that punctuation or an unknown word follows', () => {
        let checked = 0
        const readers = new Map()
        for (const { text, options } of drawCases(name, 150 * share, 31)) {
          const key = JSON.stringify(options)
          if (!readers.has(key)) readers.set(key, readerOf(dialectOf(name, options)))
          const read = readers.get(key)
          const alone = read(text).right
          if (alone?.left !== 0) continue
          checked++
          for (const after of [...PUNCTUATION, ...(text === LOST_BEFORE_A_WORD ? [] : UNKNOWN_WORDS)]) {
            const { printed, left } = read(text + after).right ?? {}
            // A full stop may also be read as the end of an abbreviation, and a semicolon as that of an iCalendar rule.
            const mayBeTaken = after.startsWith('.') || (name === 'rrule' && after === ';')
            const lengths = mayBeTaken ? [after.length, after.length - 1] : [after.length]
            expect(printed, text + after).to.equal(alone.printed)
            expect(left, text + after).to.be.oneOf(lengths)
          }
        }
        expect(checked).to.be.above(least(60))
      })

      it('never ends inside a word', () => {
        const read = readerOf(datelect[name])
        for (const { text } of drawCases(name, 100 * share, 32, { slips: 0.5 })) {
          for (const whole of [text, `${text}x`, `${text}7`, `${text} tox`, `${text} 1st2`]) {
            const end = whole.length - (read(whole).right?.left ?? 0)
            expect(whole.slice(end - 1, end + 1), whole).not.to.match(/^[a-z\d]{2}$/i)
          }
        }
      })

      it('finds no date in nothing', () => {
        for (const text of ['', ' ', ';']) leftOf(readerOf(datelect[name])(text))
      })
    })
  }
}
