import { expect } from 'chai'
import {
  bounded,
  complete,
  defineDialect,
  english,
  englishInterval,
  englishRecurrence,
  firstOf,
  japanese,
  french,
  spanish,
  german,
  germanInterval,
  iso,
  holidays,
  naming,
  gnu,
} from '../../src/index.js'
import { defineLanguage } from '../../src/phrases/index.js'
import { LANGUAGES } from '../support/languages.js'
import { readsOf } from '../support/reads.js'
import { NOW } from './english/table.js'

/** Each line has a text in quotes, and how its completions start. "~" stands for the text, and "$" for the end of the list. */
const offers = (title, dialect, lines) =>
  it(title, () => {
    for (const line of lines.trim().split(/\n\s*/)) {
      const [, text, list] = /^"(.*)" (.*)$/.exec(line)
      const expected = list.split(' | ').map((each) => each.replace('~', text))
      expect([...complete(dialect)(text), '$'].slice(0, expected.length), text).to.deep.equal(expected)
    }
  })

const prefixesOf = (phrases) =>
  phrases.flatMap((phrase) => Array.from(phrase, (_, end) => phrase.slice(0, end + 1)))

const PHRASES = [
  'next friday at 5pm',
  'in half an hour',
  'Dec 25th at noon',
  'monday 9:30am',
  '3/21/2025',
  'two days from now',
  '3pm Pacific',
  'end of the month',
]

describe('completions in a language', () => {
  offers(
    'are everyday phrases',
    english,
    `
    "" today | tomorrow | Monday
    " " ~today
    "n" now | next week | next month
    "next s" ~aturday | ~unday | ~eptember | $
    "in " ~2 days | ~3 days | ~2 weeks
    "in a" ~n hour | ~ week | ~ month | ~ year | ~ few days | $
    "end of the m" ~onth | $
    "day after t" ~omorrow
    "NEXT FR" ~IDAY | $`,
  )

  offers(
    'give a day its time, and a time its day',
    english,
    `
    "tomorrow" ~ | ~ at 9am | ~ at noon | ~ at 5pm | ~ at 8am | ~ at 10am | ~ morning
    "tomorrow at " ~9am | ~noon | ~5pm
    "tomorrow at m" ~idnight | $
    "June 12 " ~at 9am | ~at noon | ~at 5pm | ~at 8am | ~at 10am | $
    "tomorrow morning" ~ | $
    "5pm " ~today | ~tomorrow | ~Monday
    "10am next t" ~uesday | ~hursday | $
    "now " $`,
  )

  offers(
    'go on from the number that was typed',
    english,
    `
    "next friday at 5" ~pm | ~am | ~:30pm | ~:30am | $
    "tomorrow at 6" ~pm | ~am
    "tomorrow at 7" ~am | ~pm
    "tomorrow at 12" ~pm | ~am
    "monday 9:" ~00am | ~00pm | ~30am | ~30pm | $
    "today at 17:3" ~0 | ~5 | $
    "9:7" $
    "2 w" ~eeks ago | ~orking days ago | $
    "12 J" ~anuary | ~une | ~uly | $
    "the 1" ~st | $
    "199 d" ~ays ago
    "200" $
    "in five " ~days | ~weeks
    "3/" $`,
  )

  offers(
    'take rarer words from the grammar',
    naming(holidays.US)(english),
    `
    "3pm Pa" ~cific | $
    "last tha" ~nksgiving
    "2 days bef" ~ore today | ~ore tomorrow
    "by " ~tomorrow | ~Friday | ~Monday
    "by n" ~ovember
    "by ne" ~xt week
    "xyz" $`,
  )

  offers(
    'end a range as it starts',
    englishInterval,
    `
    "last 14 d" ~ays | $
    "July 13 t" ~o 14 | ~o 15 | ~o 16 | $
    "between 2 a" ~nd 3
    "8am-" ~9am | ~noon
    "since " ~yesterday | ~Monday`,
  )

  offers(
    'serve a recurrence',
    englishRecurrence,
    `
    "every " ~day | ~weekday | ~week
    "every m" ~onth | ~orning | ~onday | $
    "every 3" ~ days | ~ weeks
    "every monday " ~at 9am | ~at noon | ~at 5pm | ~at 8am | ~at 10am | $
    "every 2 weeks o" ~n Monday
    "every monday at 4" ~pm | ~am | ~:30pm | ~:30am | $`,
  )

  offers(
    'serve the language in a firstOf, and then its other members',
    firstOf(iso, englishInterval),
    `
    "tomorrow at " ~9am | ~noon
    "last 3 d" ~ays | $
    "2024-0" ~1`,
  )

  offers(
    'serve another language in its own words',
    germanInterval,
    `
    "morgen u" ~m 9 Uhr | ~m 12 Uhr mittags
    "in 3 " ~Tagen | ~Wochen
    "in einer St" ~unde | $
    "17 Uhr am " ~Montag
    "von M" ~ontag bis Freitag
    "letzte 7 " ~Tage | ~Wochen`,
  )

  offers(
    'follow the spelling and agreement of French',
    french,
    `
    "demain à 17h" ~ | ~30
    "vendredi " ~prochain | ~dernier | ~à 9 h
    "dans une " $
    "dans une h" ~eure | $`,
  )

  offers('leave out an article before a number', spanish, `"12 de j" ~unio | ~ulio | $`)

  offers(
    'need no spaces in Japanese',
    japanese,
    `
    "来週の金" ~曜日 | $
    "明日" ~ | ~の午前9時
    "明日 " ~午前9時
    "明日の午後5" ~時 | ~時30分 | $`,
  )

  it('are those of a language that another dialect builds on, and not of a dialect that only looks like one', () => {
    const { instant } = defineLanguage(LANGUAGES.english).parts
    expect(complete(defineDialect(instant))('in ')[0]).to.equal('in 2 days')
    expect(complete(defineDialect({ ...instant, everyday: undefined }))('in ')).to.not.include('in 2 days')
  })

  it('offer a name beside the phrases', () =>
    expect(complete(naming({ earmark: 'tomorrow' })(english))('ear')).to.eql(['early next week', 'earmark']))

  it('do not depend on the bounds', () =>
    expect(complete(bounded({ min: NOW.now })(english))('friday at ')).to.eql(
      complete(english)('friday at '),
    ))

  it('are none under a bad option', () => expect(complete(english.with({ prefer: 'never' }))('t')).to.eql([]))

  it('keep what was typed, and parse', () => {
    for (const text of prefixesOf(PHRASES)) {
      for (const each of complete(english)(text)) {
        expect(each.slice(0, text.length)).to.equal(text)
        expect(english.parse(each)._tag, each).to.equal('Right')
      }
    }
  })

  it('cost no more after many words than after some', () => {
    const work = (count) => readsOf(() => complete(englishInterval)(`${'to '.repeat(count)}t`))
    work(40)
    expect(work(60)).to.be.below(2 * work(40))
  })
})

describe('messages while typing', () => {
  const messageOf = (text, dialect = english) => dialect.evaluate(NOW)(text).left?.message

  it('never blame a text that is on its way to a date', () => {
    for (const text of prefixesOf(PHRASES)) {
      expect(messageOf(text) ?? 'read', text).to.match(
        /^read$|not a whole date yet|^Did you mean|but not when/,
      )
    }
  })

  for (const [text, message] of Object.entries({
    'next fr': '"next fr" is not a whole date yet; add the rest.',
    'next frid': 'Did you mean "friday"?',
    'yesterday even': 'Did you mean "evening"?',
    'june 5xq': '"xq" is not part of a date; type one such as "tomorrow at 5pm" or "June 12".',
    '13/05/2020abcdefg': '"abcdefg" is not part of a date; type one such as "tomorrow at 5pm" or "June 12".',
    'tomorrow?? x': '"x" is not part of a date; type one such as "tomorrow at 5pm" or "June 12".',
    'tomorrow at 5:7':
      '"7" does not fit here; remove it, or type a date such as "tomorrow at 5pm" or "June 12".',
    'tomorrow on 5pm':
      '"on" does not fit here; remove it, or type a date such as "tomorrow at 5pm" or "June 12".',
    'monday and tuesday': '"monday" and "tuesday" do not go together; keep one of them.',
    'june 5 or june 6': '"june 5" and "june 6" do not go together; keep one of them.',
    'every monday': '"every" makes this repeat; type a single date, such as "next Monday".',
  })) {
    it(`say of "${text}": ${message}`, () => expect(messageOf(text)).to.equal(message))
  }

  it('call no unfinished date a range', () =>
    expect(messageOf('vor zwei Woc', german)).to.contain('noch kein vollständiges Datum'))

  it('take the first word of a phrase for no slip', () =>
    expect(spanish.parse('dentro').left).to.not.have.property('suggestion'))

  it('offer a range for a bare length where one is wanted', () =>
    expect(messageOf('7d', englishInterval)).to.contain('"the last 7 days"'))

  it('guess a word from four letters, and not from three', () => {
    const suggestions = ['som', '3 dys ago', '3 dyas ago'].map((text) => english.parse(text).left.suggestion)
    expect(suggestions).to.eql([undefined, undefined, 'days'])
  })

  it("prefer the whole word in an engine's dialect too", () =>
    expect(['next frid', 'next fir'].map((text) => gnu.parse(text).left.suggestion)).to.eql([
      'Friday',
      'Fri',
    ]))
})
