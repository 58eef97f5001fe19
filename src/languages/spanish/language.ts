/** Spanish as a whole, with the forms that only it has. */
import { before, chars, choice, digits, filter, LETTERS, skip, upTo } from '../../combinators/index.js'
import {
  ahead,
  clock,
  dashedDate,
  dateIn,
  decadeOf,
  defineLanguage,
  fromHour,
  hourLead,
  idiomRules,
  lead,
  link,
  maybe,
  meanings,
  movable,
  named,
  now,
  nth,
  numberIn,
  numericDate,
  part,
  recurring,
  relative,
  rule,
  typedOnly,
  unless,
  valued,
  word,
} from '../../phrases/index.js'
import type { Language, LanguageDialects, Rules, Tokens } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

/** The syntax of Spanish. The rule that reads the most wins, and of equals the first. */
function rules(tokens: Tokens): Rules {
  const { small, month, of, year, oneOrTwoDigits, numberEnd, notTime, count, ordinal, shortYear, reading } =
    tokens
  const article = named(IDIOMS.hourArticles ?? {})
  return {
    'a time in "horas"': rule`${article} ${numberIn(count, 1, 24)} horas`(
      (role, hour, span) => [hourLead(role, span), movable(clock(hour, null, false, span))],
      'a las 9 horas',
    ),
    'other labels of a day':
      rule`${skip(choice([part`(; todo el día) ${ahead(part`${small}${notTime}`)}`, part`(; los días) ${ahead(part`${small} y|al|a|-`)}`]))}`(
        (span) => lead('article', span),
        'todo el día 5 | los días 10 al 12 de julio',
      ),
    // After "hasta", today is counted already.
    'today, counted': rule`(; hoy incluido|hoy inclusive)`((span) => {
      const today = relative(0, 'day', span)
      return meanings([link('including', span), today], today)
    }, 'últimos 7 días, hoy incluido'),
    ...idiomRules(tokens, IDIOMS),
    'a share of an hour after the part of the day':
      rule`${tokens.wholeHour} de la ${tokens.dayPart} ${valued(['; y cuarto', 15], ['; y media', 30], ['; menos cuarto', -15])}`(
        (hour, part, minutes, span) => [fromHour(minutes, hour, span), recurring(part, span)],
        'a las 8 de la noche menos cuarto',
      ),
    'a date in digits with "de"': rule`${oneOrTwoDigits} de ${numberIn(small, 1, 12)} ${of} ${year}`(
      numericDate,
      '9 de 8 de 1971',
    ),
    // "15 horas" is a time, but "2 horas" is one only with its article.
    'a time or a bare number':
      rule`${unless(filter(part`${count} horas`, (count) => count <= 12 || count >= 24))}${reading}`(
        (found) => found,
        '17:30 | 15 horas',
      ),
    // "hora" starts a zone or a length here, and does not count the number before it.
    'a time before "hora"':
      rule`${before(part`${oneOrTwoDigits}:${tokens.sixtieths} hora`)}${upTo(reading, word('hora'))}`(
        (found) => found,
        'a las 19:00 hora peninsular',
      ),
    'a date with a short year':
      rule`${choice([ordinal, count])} de ${month} de|del ${shortYear} ${unless(word('a|al|hasta|y|-'), of)}`(
        (day, month, year, span) => dateIn(year, month, day, span),
        '5 de mayo del 99',
      ),
    'now in one syllable': rule`(; ya)`((span) => typedOnly(now(span)), 'ya'),
    'day and month in digits with words':
      rule`${choice([part`el ${oneOrTwoDigits}(-|.)`, part`${oneOrTwoDigits} del `])}${numberIn(small, 1, 12)}${notTime} ${unless(part`${maybe(of)} ${month}`, word('-'))} ${maybe(part`${of} ${year}`)}`(
        numericDate,
        'el 3-3 | 17 del 11 de 2025',
      ),
    'a decade by its number':
      rule`los ${filter(count, (year) => year % 10 === 0 && (year > 1000 || (year >= 20 && year < 100)))}[s] ${unless(chars(LETTERS), word(IDIOMS.runs.last))}`(
        decadeOf,
        'los noventa | los 1970s',
      ),
    'a quarter with its number first': rule`${numberIn(digits(1), 1, 4)}(; T|Q)${numberEnd}`(
      (index, span) => nth(index, 1, 'quarter', span),
      '3T 2025',
    ),
  }
}

export const SPANISH: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: dashedDate,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(SPANISH)
