import { expect } from 'chai'
import * as codecs from '../../../src/codecs/english-expressions.js'
import { english, englishInterval } from '../../../src/languages/english/index.js'
import { readsOf } from '../../support/reads.js'
import { NOW, reads } from './table.js'

describe('english: errors', () => {
  const messages = {
    'Feb 30': 'The day must be from 1 to 29, found 30.',
    'Feb 29 2023': 'The day must be from 1 to 28, found 29.',
    '13pm': 'The hour must be from 1 to 12, found 13.',
    '25:00': 'The hour must be from 0 to 23, found 25.',
    '5:75': 'The minute must be from 0 to 59, found 75.',
    '': 'Type a date, such as "tomorrow at 5pm" or "June 12".',
    UTC: '"UTC" needs a time before it, such as "3pm".',
    'tomorrow xyz': '"xyz" is not part of a date; type one such as "tomorrow at 5pm" or "June 12".',
    'tomorrow at': '"tomorrow at" is not a whole date yet; add the rest.',
    '3 days': 'That says how long but not when; type "in 3 days" or "3 days ago".',
    '5pm 6pm': '"5pm" and "6pm" do not go together; keep one of them.',
    'monday tuesday': '"monday" and "tuesday" do not go together; keep one of them.',
    'next week at 5pm': '"at 5pm" needs one day to go with it, such as "Friday".',
    'first working day of the weekend': 'That period has no working day.',
    'in 4 years first sat of the month': '"of the month" needs a month to go with it, such as "June".',
    '10pm-2am': '"10pm-2am" is a range; type a single date.',
  }
  for (const [text, message] of Object.entries(messages)) {
    it(`says what is wrong with "${text}"`, () =>
      expect(english.evaluate(NOW)(text).left.message).to.equal(message))
  }

  it('suggests the word that was meant', () => {
    const suggestions = ['tomorow', 'next firday', '3 dyas ago', 'Septmber 5'].map(
      (text) => english.parse(text).left.suggestion,
    )
    expect(suggestions).to.deep.equal(['tomorrow', 'friday', 'days', 'september'])
  })

  reads(
    'refuses what nobody means',
    english,
    `
    cat | 15 | 1530 | 2h | third | in 3 | in 3 today | in 3 am | in 3 january | tomorrow at monday | tomorrow first => UnexpectedInput
    may 5 zero | 5 third | 2nd sunday of morning | in the next days | of the month | next to last half => UnexpectedInput
    the week of next month | the day after => UnexpectedInput`,
  )

  it('passes ordinary text under strict', () => {
    const evaluate = english.evaluate({ ...NOW, strict: true })
    for (const text of [
      'tomorrow at 5pm',
      'in 3 days',
      'friday',
      'Sept 5th',
      '12/25/24',
      '14:30',
      'Wed, 05 Jun 2024 10:20:00 GMT',
    ]) {
      expect(evaluate(text)._tag, text).to.equal('Right')
    }
    expect(evaluate('tomorrow at 5').left.message).to.equal(
      'This is read as 6 June 2024 at 5pm, but could mean 6 June 2024 at 5am.',
    )
  })

  it('explains each term in turn', () => {
    const { steps } = english.explain(NOW)('2 days before the 2nd Sunday of next May at 5pm').right
    expect(steps.map((step) => step.description)).to.deep.equal([
      'go to next May',
      'go to the 2nd Sunday',
      'go to 5pm',
      'subtract 2 days',
    ])
  })

  it('reads no more of a long run of its own words than of a shorter one', () => {
    for (const words of ['next ', 'the day after ', 'from ', '1 day ', 'monday ', 'end of ']) {
      const work = (count) => readsOf(() => englishInterval.parse(`${words.repeat(count)}tomorrow`))
      work(100)
      expect(work(400), words).to.be.at.most(work(100) * 1.1)
    }
  })

  it('refuses stored expressions that no text could give', () => {
    const stored = english.parse('tomorrow at 5pm').right
    const [day, time] = stored.terms
    for (const terms of [
      [],
      [time, day],
      [day, { ...time, hour: 25 }],
      [{ ...day, period: 'constructor' }],
    ]) {
      expect(codecs.englishExpression.decode({ ...stored, terms })._tag).to.equal('Left')
    }
    expect(
      codecs.englishIntervalExpression.is({ _tag: 'Range', start: null, end: null, span: stored.span }),
    ).to.equal(false)
  })

  it('refuses a stored zone that this machine does not know', () => {
    const stored = JSON.parse(
      JSON.stringify(english.parse('5pm Europe/Paris').right).replace('Paris', 'Nowhere'),
    )
    expect(english.resolve(NOW)(stored).left).to.include({ _tag: 'UnknownZone', zone: 'Europe/Nowhere' })
  })
})
