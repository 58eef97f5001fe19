/** German as a whole, with the forms that only it has. */
import {
  before,
  choice,
  digits,
  endOfText,
  filter,
  notBefore,
  optional,
  skip,
  type Span,
} from '../../combinators/index.js'
import {
  ahead,
  clock,
  dateIn,
  decadeOf,
  defineLanguage,
  form,
  fromHour,
  idiomRules,
  lead,
  link,
  maybe,
  meanings,
  movable,
  named,
  nth,
  numberIn,
  numericDate,
  operator,
  part,
  partialDate,
  recurring,
  rule,
  typedOnly,
  unless,
  valued,
  word,
} from '../../phrases/index.js'
import type { Clock, Language, LanguageDialects, Rules, Tokens } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

/** "11 Uhr mittags" is before noon, and "1 Uhr mittags" after it. */
const FIRST_MIDDAY_HOUR = 11

const atMidday = (time: Clock, span: Span) => [
  time,
  recurring(time.hour === FIRST_MIDDAY_HOUR ? 'morning' : 'afternoon', span),
]

function dayRules({ vocabulary, dayPart, hour, wholeHour }: Tokens): Rules {
  const halfTo = form`halb ${wholeHour}`((hour, span) => fromHour(-30, hour, span))
  const midday = word(vocabulary.hours?.[12])
  return {
    'an early or late part of the day':
      rule`${named({ start: '; frühen|früher|frühe|früh am', end: '; späten|später|späte|spät am|spät in der|spät' })} ${dayPart}`(
        (edge, period, span) => [
          operator({ _tag: 'Edge', edge, vague: true, span }),
          recurring(period, span),
        ],
        'am frühen Morgen | morgen am späten Nachmittag',
      ),
    'a time at midday':
      rule`${choice([part`${hour} ${midday}`, part`${midday} [um|gegen] ${choice([hour, halfTo])}`])}`(
        atMidday,
        '1 Uhr mittags | morgen Mittag um 12:30',
      ),
    // In a sentence, "an" mostly belongs to the verb: "ruf morgen an".
    'from a date on': rule`(; an) ${ahead(endOfText)}`(
      (span) => typedOnly(link('onwards', span)),
      'von Montag an',
    ),
  }
}

function numberRules(tokens: Tokens): Rules {
  const { oneOrTwoDigits, twoDigits, fourDigits, ordinal, numberEnd, oclock, hour, month, year } = tokens
  const monthNumber = numberIn(oneOrTwoDigits, 1, 12)
  // "9.10 bis 10.30 Uhr" has two times.
  const noTime = unless(
    oclock,
    part`(-|bis|und) ${oneOrTwoDigits}${optional(part`[.|:]${twoDigits}`)} ${oclock}`,
  )
  const tens = valued(
    ...'zwanz dreiß vierz fünfz sechz siebz achtz neunz'
      .split(' ')
      .map((stem, place) => [`; ${stem}iger|${stem}igern`, place * 10 + 20] as const),
  )
  return {
    'day and month with stops':
      rule`${oneOrTwoDigits}. ${monthNumber}.${notBefore(digits(1))} ${unless(month, oclock)}`(
        (day, month, span) => numericDate(day, month, null, span),
        '24.12. um 18 Uhr | 5. 6.',
      ),
    // "10.10" is a date, unless only a time fits: "um 10.10".
    'day and month with one stop':
      rule`${numberIn(oneOrTwoDigits, 1, 31)}.${optional(form`${before(twoDigits)}`(() => true))}${monthNumber}${numberEnd}${noTime}`(
        (first, mayBeTime, second, span) => {
          const date = numericDate(first, second, null, span)
          return mayBeTime ? meanings(date, movable(clock(first, second, false, span))) : date
        },
        'am 24.12 | 5.6',
      ),
    'day and month as ordinals':
      rule`${ordinal} ${unless(oneOrTwoDigits)} ${numberIn(ordinal, 1, 12)} ${unless(tokens.period)}`(
        (day, month, span) => partialDate(null, month, day, span),
        'am ersten dritten',
      ),
    // "3./17. Mai" are two days, and no range.
    'a day and the next':
      rule`${form`${ordinal}`((day, span) => partialDate(null, null, day, span))}/${form`${ordinal} ${choice([month, part`${monthNumber}.`])} ${maybe(year)}`((day, month, year, span) => dateIn(year, month, day, span))}`(
        (first, second, span) =>
          second.day === Number(first.day) + 1 ? [first, link('to', span), second] : undefined,
        '14./15. Oktober',
      ),
    // The stop of "um 5." ends a sentence, and makes no ordinal.
    'an hour at the end of a sentence': rule`(um; gegen) ${hour}${before(skip('.'))}`(
      (time, span) => [lead('at', span), time],
      'morgen um 5.',
    ),
    // "9 bis 17 Uhr" is a range, and "morgen bis 17 Uhr" a deadline.
    'up to or by a time': rule`bis ${ahead(hour)}`(
      (span) => meanings({ ...link('to', span), followsTime: true }, link('by', span)),
      'morgen bis 17 Uhr',
      { only: 'instant' },
    ),
    'a week with its number first': rule`${ordinal} (; KW|Kalenderwoche)`(
      (index, span) => nth(index, 1, 'week', span),
      '23. KW',
    ),
    'a decade with its ending':
      rule`${choice([part`${filter(choice([fourDigits, twoDigits]), (year) => year % 10 === 0)}(; er|ern)`, tens])}[-] [; Jahre|Jahren]`(
        decadeOf,
        'die 90er | in den achtziger Jahren',
      ),
    'the first of the month': rule`(; Monatserster|Monatsersten|Monatserste)`(
      (span) => partialDate(null, null, 1, span),
      'zum Monatsersten',
    ),
  }
}

/** The syntax of German. The rule that reads the most text wins, and the first wins a tie. */
const rules = (tokens: Tokens): Rules => ({
  ...dayRules(tokens),
  ...numberRules(tokens),
  ...idiomRules(tokens, IDIOMS),
})

export const GERMAN: Language = {
  vocabulary: VOCABULARY,
  rules,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(GERMAN)
