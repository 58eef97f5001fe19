import { expect } from 'chai'
import Holidays from 'date-holidays'
import { dateFromString, expressionFromString } from '../../src/codecs/index.js'
import {
  bounded,
  complete,
  english,
  englishInterval,
  find,
  firstOf,
  holidays,
  iso,
  naming,
  requiring,
  toPlainDate,
} from '../../src/index.js'
import { answerOf, NOW, reads } from '../languages/english/table.js'

const date = (year, month, day) => ({ _tag: 'PlainDate', year, month, day })

const withNames = naming({
  ...holidays.US,
  payday: 'last working day of the month',
  'sprint end': [date(2024, 6, 28), date(2024, 5, 31), date(2024, 6, 14)],
  launch: 'March 1 2024',
  founding: [date(2001, 2, 3)],
  'home time': '5:30pm',
  standup: 'wednesday',
  'leap day': (year) => (year % 4 === 0 && year % 100 !== 0 ? date(year, 2, 29) : undefined),
})
const office = withNames(english)

describe('naming', () => {
  reads(
    'puts a name wherever a date can stand',
    office,
    `
    payday | next payday | this payday | on payday | the coming payday => 2024-06-28
    last payday => 2024-05-31
    payday in July | payday next month => 2024-07-31
    payday 2025 => 2025-01-31 (Ambiguous 2025-02-28)
    christmas | Christmas Day | XMAS | Wednesday, christmas => 2024-12-25
    christmas at 5pm | 5pm on christmas => 2024-12-25 17:00
    christmas 2025 | christmas next year => 2025-12-25
    last thanksgiving => 2023-11-23
    new years eve | New Year’s Eve => 2024-12-31
    2 days before easter at 5pm => 2025-04-18 17:00
    the monday after thanksgiving | cyber monday => 2024-12-02
    10 days after memorial day => 2024-06-06
    2 months after payday => 2024-08-28
    this easter => 2024-03-31 (Ambiguous 2025-04-20)
    sprint end => 2024-06-14
    sprint end in July => OutOfRange
    home time | today home time => 2024-06-05 17:30
    friday at home time => 2024-06-07 17:30
    launch | last launch => 2024-03-01
    founding => 2001-02-03
    next launch => OutOfRange
    standup | this standup => 2024-06-05
    next standup => 2024-06-12
    last standup => 2024-05-29
    leap day => 2028-02-29`,
  )
  reads(
    'follows prefer',
    office.with({ prefer: 'past' }),
    `christmas => 2023-12-25\nsprint end => 2024-05-31`,
  )
  reads('has no date once a list is over', office, `sprint end => OutOfRange`, {
    now: new Date('2024-07-01'),
  })
  reads('asks a function for eight years', office, `leap day => 2104-02-29`, { now: new Date('2096-03-01') })
  reads(
    'and no more',
    naming({ rare: (year) => (year === 2033 ? date(year, 1, 1) : undefined) })(english),
    `rare => OutOfRange`,
  )
  reads(
    'stands in a range',
    withNames(englishInterval),
    `
    christmas to new year's day => 2024-12-25 / 2025-01-02
    since last payday => 2024-05-31 / 2024-06-05 10:20
    the week of thanksgiving => 2024-11-25 / 2024-12-02`,
  )
  reads(
    'follows the working days',
    office.with({ isDayOff: ({ day }) => day === 28 }),
    `payday => 2024-06-27`,
  )
  reads('adds to earlier names', naming({ party: '2 days before christmas' })(office), `party => 2024-12-23`)
  reads(
    'blames the name where its phrase has no date',
    naming({ never: '5th monday of June 2024' })(english),
    `never => FieldOutOfRange`,
  )

  it('works in find, complete, print, the codecs and the wrappers', () => {
    const text = 'buy a tree 3 days before Christmas, then rest'
    expect(find(office)(text).map(({ span }) => text.slice(span.start, span.end))).to.deep.equal([
      '3 days before Christmas',
    ])
    expect(complete(office)('next payd')).to.deep.equal(['next payday'])
    const expressions = expressionFromString(office)
    expect(expressions.encode(expressions.decode('5pm on PAYDAY').right)).to.equal('payday at 5pm')
    expect(dateFromString(office, NOW).decode('payday').right).to.deep.equal(new Date('2024-06-28'))
    expect(answerOf(withNames(bounded({ max: date(2024, 7, 1) })(english)), 'christmas')).to.equal(
      'OutOfBounds',
    )
    expect(answerOf(requiring('time')(office), 'payday')).to.equal('MissingField')
    expect(answerOf(withNames(firstOf(iso, english)), 'payday at noon')).to.equal('2024-06-28 12:00')
  })

  it('refuses a stored name that the dialect does not have', () =>
    expect(english.resolve(NOW)(office.parse('payday').right).left).to.include({
      _tag: 'InvalidContext',
      field: 'names',
    }))

  const chain = { a: 'May 1', b: '1 day after a', c: '1 day after b', d: '1 day after c' }
  const long = (table) =>
    Object.fromEntries(
      Object.entries(table).map(([name, phrase]) => [name.repeat(3), phrase.replace(/\b[a-e]$/, '$&$&$&')]),
    )
  reads('follows four names', naming(long(chain))(english), `ddd => 2025-05-04`)

  for (const [names, message] of [
    [{ loop: 'the day after loop' }, 'The name "loop" is defined by itself: loop > loop.'],
    [{ ping: 'pong', pong: '1 day after ping' }, 'The name "ping" is defined by itself: ping > pong > ping.'],
    [long({ ...chain, e: '1 day after d' }), 'The name "eee" leads through more than 4 names.'],
    [
      { payday: 'tomorow' },
      'The name "payday" stands for "tomorow", which cannot be read. Did you mean "tomorrow"?',
    ],
    [{ summer: 'after June' }, 'The name "summer" needs a start and an end.'],
    [
      { payday: [date(2024, 2, 30)] },
      'The name "payday" must stand for a phrase, a list of PlainDates or a function.',
    ],
    [{ payday: 25 }, /must stand for a phrase/],
    [{ '': 'today' }, /needs a letter/],
    [{ payday: () => new Date() }, '"names" must be a table whose function for "payday" gives a PlainDate.'],
    [['payday'], /must be an object/],
  ]) {
    it(`refuses a bad definition: ${message}`, () => {
      const { left } = naming(names)(english).evaluate(NOW)('payday')
      expect(left).to.include({ _tag: 'InvalidContext', field: 'names' })
      expect(left.message).to[typeof message === 'string' ? 'equal' : 'match'](message)
    })
  }
})

describe('a name for a range', () => {
  const seasons = naming({
    summer: 'June to August',
    winter: 'December to February',
    fair: '13 to 15 July',
    'sprint 22': 'Oct 6 to Oct 17',
    lunch: '12 to 1pm',
  })
  reads(
    'stands for the whole range',
    seasons(englishInterval),
    `
    summer | this summer | in summer => 2024-06-01 / 2024-09-01
    summer 2025 | next summer => 2025-06-01 / 2025-09-01
    last summer => 2023-06-01 / 2023-09-01
    last winter => 2023-12-01 / 2024-03-01
    fair => 2024-07-13 / 2024-07-16
    last fair => 2023-07-13 / 2023-07-16
    summer to winter => 2024-06-01 / 2025-03-01
    tomorrow lunch => 2024-06-06 12:00 / 2024-06-06 13:00
    friday of sprint 22 => UnexpectedInput`,
  )
  reads(
    'has edges and parts',
    seasons(english),
    `
    sprint 22 | start of sprint 22 => 2024-10-06
    end of sprint 22 => 2024-10-17 23:59:59
    last monday of summer => 2024-08-26`,
  )
  reads(
    'is the present one while it lasts',
    seasons(englishInterval),
    `
    fair => 2024-07-13 / 2024-07-16
    next fair => 2025-07-13 / 2025-07-16
    last fair => 2023-07-13 / 2023-07-16`,
    { now: new Date('2024-07-14T10:00Z') },
  )
})

describe('built-in days', () => {
  reads(
    'need no naming',
    english,
    `
    christmas | Christmas Day | xmas | at christmas => 2024-12-25
    last christmas => 2023-12-25
    new year's eve at 8pm | NYE 8pm => 2024-12-31 20:00
    St. Patrick's Day | saint patricks day => 2025-03-17
    easter 2038 => 2038-04-25
    good friday | 2 days before easter => 2025-04-18
    last 15 March => 2024-03-15
    last 29 February => 2024-02-29
    last 30 February => FieldOutOfRange
    christmas in July => OutOfRange
    thanksgiving => UnexpectedInput`,
  )
  reads(
    "give way to a user's name",
    naming({ christmas: 'January 7' })(english),
    `
    christmas => 2025-01-07
    xmas => 2024-12-25`,
  )
})

describe('holidays', () => {
  reads(
    'have their usual spellings',
    office,
    `
    veteran's day | Veterans Day | veterans' day => 2024-11-11
    Martin Luther King Jr Day | martin luther king jr. day | MLK Day => 2025-01-20`,
  )
  reads(
    'follow the moves of one year',
    naming(holidays.GB)(english),
    `
    early may bank holiday 2020 => 2020-05-08
    early may bank holiday 2021 => 2021-05-03
    spring bank holiday 2022 => 2022-06-02
    spring bank holiday 2023 => 2023-05-29`,
  )

  const PEERS = {
    US: {
      "new year's day": "New Year's Day",
      'mlk day': 'Martin Luther King Jr. Day',
      "presidents' day": "Washington's Birthday",
      easter: 'Easter Sunday',
      "mother's day": "Mother's Day",
      'memorial day': 'Memorial Day',
      "father's day": "Father's Day",
      'labor day': 'Labour Day',
      'columbus day': 'Columbus Day',
      thanksgiving: 'Thanksgiving Day',
    },
    GB: {
      'good friday': 'Good Friday',
      'easter monday': 'Easter Monday',
      "mother's day": "Mother's Day",
      'spring bank holiday': 'Spring bank holiday',
    },
  }
  for (const [country, names] of Object.entries(PEERS)) {
    it(`agree with date-holidays for ${country}`, () => {
      const [evaluate, peer] = [naming(holidays[country])(english).evaluate(NOW), new Holidays(country)]
      // 1981, 2049 and 2076 are the years in which a simpler rule for Easter fails.
      for (const year of [1981, 2023, 2024, 2025, 2026, 2027, 2038, 2049, 2076]) {
        const known = peer.getHolidays(year, 'en')
        for (const [name, theirs] of Object.entries(names)) {
          const expected = known.find(
            (each) => each.name.replace('’', "'").toLowerCase() === theirs.toLowerCase(),
          )?.date
          if (!expected && year < 2000) continue
          expect(toPlainDate(evaluate(`${name} ${year}`).right), `${name} ${year}`).to.deep.equal(
            date(...expected.slice(0, 10).split('-').map(Number)),
          )
        }
      }
    })
  }
})
