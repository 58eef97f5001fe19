/** Portuguese as a whole, with the forms that only it has. */
import { before, choice, digits, skip, words } from '../../combinators/index.js'
import {
  ahead,
  atOrTo,
  bareNumber,
  clock,
  dashedDate,
  defineLanguage,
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
  part,
  partialDate,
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

function rules(tokens: Tokens): Rules {
  const { the, spelled, ordinal, sixtieths, notTime, month, of } = tokens
  const article = named({ to: 'à', from: '; da|a partir da', after: '; depois da', before: '; antes da' })
  const fewHours = part`${numberIn(tokens.count, 1, 6)} horas|hora ${unless(part`${of} ${tokens.dayPart}`, tokens.meridian)}`
  return {
    // Before any other number, "a" starts a date: "a 5 de maio".
    "the article of one o'clock":
      rule`${article} ${ahead(word('uma'))} ${ahead(spelled)} ${unless(part`uma semana`)}`(
        hourLead,
        'à uma e meia | depois da uma',
      ),
    // In "de 5 a 23 de maio" it is no article, which would leave "5" an hour.
    '"a" before a date':
      rule`a ${ahead(part`${skip(digits(1, 2))} ${choice([part`${of} ${unless(tokens.dayPart)}`, skip('/')])}`)}`(
        (span) => meanings(link('to', span), lead('article', span)),
        'de 5 a 23 de maio | a 5 de maio',
      ),
    'a link before "deste"':
      rule`${named({ from: '; a partir', after: '; depois', before: '; antes' })} ${ahead(word('deste|desta|desse|dessa'))}`(
        link,
        'a partir desta sexta | antes deste domingo',
      ),
    // Only the accent tells "à uma com a Ana" from "a uma festa".
    "one o'clock before a word":
      rule`${skip(words({ à: null }, { expected: '"à"' }))} ${unless(spelled)} uma ${unless(tokens.counted)}`(
        (span) => [atOrTo(span), clock(1, null, true, span)],
        'à uma amanhã',
      ),
    '"uma hora" with its article': rule`${article} (1|uma) hora ${unless(of, word('e|menos'))}`(
      (role, span) => [hourLead(role, span), clock(1, null, true, span)],
      'à uma hora',
    ),
    // Like "7h" and later hours, these are on the 24-hour clock. Earlier ones are seldom meant so.
    'an early hour with "h"': rule`${numberIn(digits(1), 5, 6)}(; h)${tokens.numberEnd}`(
      (hour, span) => movable(clock(hour, null, false, span)),
      'às 6h',
    ),
    // This is no time and shift. Joining refuses two articles in a row, and the error then names these words.
    'a step that repeats': rule`de ${skip(tokens.count)} em ${skip(tokens.amounts)}`(
      (span) => [lead('article', span), lead('article', span)],
      '',
    ),
    'ten or December': rule`dez`(
      (span) => meanings(partialDate(null, 12, null, span), bareNumber(10, false, span)),
      'às dez | em dez',
    ),
    ...idiomRules(tokens, IDIOMS),
    // "9 horas" is a time, but "2 horas" is one only with its article or its part of the day.
    'a time or a bare number': rule`${unless(fewHours)}${tokens.reading}`(
      (found) => found,
      '9 horas | 2 horas da tarde',
    ),
    'an early hour with its article':
      rule`${named(IDIOMS.hourArticles ?? {})} ${before(fewHours)}${tokens.hour} ${unless(word('e meia|e um quarto|menos'))}`(
        (role, hour, span) => [hourLead(role, span), hour],
        'às 2 horas | das 2 horas às 4 horas',
      ),
    'the label of a day':
      rule`${the} dia|dias ${ahead(choice([skip(ordinal), part`${skip(choice([digits(1, 2), numberIn(spelled, 1, 31)]))}${notTime}`]))}`(
        (span) => meanings(lead('article', span), []),
        'dia 5 | no dia 5/6 | dia primeiro | entre os dias 3 e 5 de julho',
      ),
    // Wages in Brazil are due on the "quinto dia útil".
    'a working day of the month': rule`${ordinal} (dia útil) ${unless(of, word('em|no|depois|antes|após'))}`(
      (index, span) => [nth(index, 1, 'workday', span), recurring('month', span)],
      'no quinto dia útil',
    ),
    // The shared rule would leave the pointer to "dia".
    'a pointer before "dia"':
      rule`${tokens.period} ${valued(['que vem', 1], ['passado|passada', -1])} ${ahead(word('dia'))}`(
        (period, offset, span) => relative(offset, period, span),
        'mês que vem dia 10',
      ),
    'the tenth day': rule`dia dez ${unless(part`${maybe(of)} ${month}`)}`(
      (span) => partialDate(null, null, 10, span),
      'dia dez',
    ),
    'a time with "min"': rule`${numberIn(digits(1, 2), 0, 23)}(; h)${sixtieths}(; min|m)`(
      (hour, minute, span) => clock(hour, minute, false, span),
      'às 14h30min',
    ),
    'now in one syllable': rule`(; já)`((span) => typedOnly(now(span)), 'já'),
  }
}

export const PORTUGUESE: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: dashedDate,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(PORTUGUESE)
