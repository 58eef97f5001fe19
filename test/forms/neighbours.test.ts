import { expect } from 'chai'
import { find, firstOf } from '../../src/index.js'
import { readsOf } from '../support/reads.js'
import { marked, NEIGHBOURS, smallLanguage } from './small-language.js'

const language = smallLanguage(NEIGHBOURS)

/** Each line has its finds in «» and its unread stretches in ‹›. */
const shows = (title, text, dialect = language) =>
  it(title, () => {
    const lines = text.trim().split(/\n */)
    expect(lines.map((line) => marked(dialect, line.replace(/[«»‹›]/g, '')))).to.deep.equal(lines)
  })

describe('find, for a date with words beside it', () => {
  shows(
    'gives no piece of a longer date',
    `
    standup ‹every monday at 9am›
    ‹every other friday›, then stop
    ‹friday weekly›
    ‹mid-January›
    ‹next next friday›
    our ‹Black Friday› sale
    ‹Easter at 5pm›
    ‹every 2 friday›
    call ‹at 4pm Gotham time›
    call ‹at 4pm gotham time›
    ‹friday at 5pn›
    ‹January 5 2024›
    ‹2024:08:07 10:03›
    ‹5 January/2018›
    ‹sat at 5›
    ‹the 2nd of May at 5pm›`,
  )

  shows(
    'is not put off by words that change nothing',
    `
    send every file on «Friday»
    buy 2 tickets «friday»
    «friday» 2 people come
    «January 5» 2000 people come
    «roughly 5pm»
    up next «5pm»
    call «at 4pm» this time
    call April «at 5pm»
    «2024-06-01 10:00» weekly backup started
    «monday» «tuesday»
    «2024-06-01» «2024-06-02 10:00»`,
  )

  shows(
    'gives neither end of a range that it cannot read',
    `
    open ‹11am-5pm›
    ‹monday - friday›
    ‹9 - 5pm›
    ‹friday 2-3pm›
    ‹January 13 to 15›
    send it «at 5pm» to 20 people`,
  )

  shows(
    'gives no date of a list that leaves a field to another',
    `
    «friday at 3pm» or ‹4pm›
    in ‹January› or «March 2001»
    «March 2001» or «January»
    on ‹the 3rd› or «4th of March»
    «friday» or «4th of March»
    ‹every monday and friday›
    ‹monday, friday weekly›`,
  )

  shows('keeps a period that holds whatever time follows it', `«next year» ‹at 6pm›`)

  shows(
    'tells of holidays and misspelled days on their own',
    `
    see you at ‹Easter› or on ‹Wensday›
    ‹Mondey - friday›
    ‹Wensday, March 6›`,
  )
})

describe('find, for what only looks like a date', () => {
  shows(
    'passes over names, addresses and longer numbers',
    `
    friday@example.com, ann@friday, my_friday, friday_2, friday(), --friday, a/friday, friday.txt
    due @«friday»
    It ended.«Friday» was next.
    in 1,2024 and $2024 and #12/25 and 12/25% and 1.12/25 and CVE-2013 and +12/25
    IMG-«2024-06-01».jpg, not bugs/12/25 or 12/25/x
    room 12/25, room «2024-06-01»
    on the first thing, on the second-longest
    move it to «Friday»`,
  )

  shows(
    'wants a cue for a word with another use',
    `
    we sat, we march, on «sat» we go, in «march»
    w32 fixes, in «W32»
    ask April, in «April», on April Jones
    this may fail, 5 may fail, «this May» Ann comes, «this may», in «this may» Ann comes
    it now runs, call «now», «now» please, since «now» Ann runs it`,
  )

  shows(
    'wants the sentence to speak for a number',
    `
    call «at 5», «at 5» we go, at 5 sites
    «at 10.30» call Ann, since 3.11, needs 1.15, «1.2.2024»
    «12/25», 1/2, on «1/2», on 1/2 price
    in «2008» sales fell, 2008 files
    «the 4th», 4th, the 4th wave, the 3rd-party code, on «the first», in the first, the first`,
  )
})

describe("the limits of find's look at the words beside a date", () => {
  shows('any white space, but no blank line', `‹every \t   friday›`)

  shows('eight words', `‹every${' the'.repeat(7)} friday›\nevery${' the'.repeat(8)} «friday»`)

  shows('a zone of three words', `‹5pm Aa Bb Cc time›\n«5pm» Aa Bb Cc Dd time\n«5pm» some other time`)

  shows(
    '24 characters between two matches',
    `‹monday -${' on'.repeat(7)} friday›\n«monday» -${' on'.repeat(6)} the «friday»`,
  )

  shows('a cue 20 characters back', `since${' the'.repeat(4)} of «sat»\nsince${' the'.repeat(6)} sat`)

  shows('six doubtful words', `${'one '.repeat(5)}two\n«${'one '.repeat(6)}two»`)

  shows('years from 1500 to 2099', `in 1499\nin «1500»\nin «2099»\nin 2100\non 3-3264\n«3-2024»`)

  shows(
    'one slip in a day of six letters, two in one of eight, and only an inner slip in other words',
    `
    ‹mondey 5pm›
    mundey «5pm»
    tuesdee «5pm»
    ‹wensday 5pm›
    ‹nxt friday›
    ‹evrey friday›
    nexus «friday»
    neat «friday»
    nest «friday»`,
  )
})

describe("a language's lists", () => {
  shows('ignore case and accents', `‹CHAQUE ete friday›`, smallLanguage({ before: 'chaque  été' }))

  shows('take every cue for a number, unless told which', `since «3.11»`, smallLanguage({ cues: 'since' }))

  shows('take no word for a noun without followers', `«at 5» sites`, smallLanguage({ cues: 'at' }))

  shows(
    'all count in a firstOf',
    `‹jeden friday›\n‹chaque friday›`,
    firstOf(smallLanguage({ before: 'jeden' }), smallLanguage({ before: 'chaque' })),
  )

  shows(
    "may be left out, and then the grammar's words of four letters or more count",
    `‹next 5pm›\n«friday» ago\nevery «friday»`,
    smallLanguage(undefined),
  )
})

describe('the work of find', () => {
  for (const piece of [
    'every ',
    'the ',
    'friday ',
    'friday and ',
    'friday - ',
    'at 5 ',
    'mondey ',
    'a',
    ' ',
    '1.',
  ]) {
    it(`is in proportion to the length of a run of "${piece}"`, () => {
      find(language)('friday')
      const [short, long] = [2000, 8000].map((length) =>
        readsOf(() => find(language)(`5pm ${''.padEnd(length, piece)} 5pm`).unread),
      )
      expect(long).to.be.below(5 * short)
    })
  }
})
