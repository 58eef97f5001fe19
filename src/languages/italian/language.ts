/** Italian as a whole, with the forms that only it has. */
import { before, choice, digits, skip } from '../../combinators/index.js'
import {
  ahead,
  clock,
  dashedDate,
  defineLanguage,
  form,
  hourLead,
  idiomRules,
  link,
  movable,
  named,
  numberIn,
  operator,
  part,
  recurring,
  relative,
  rule,
  unless,
  word,
} from '../../phrases/index.js'
import type { Language, LanguageDialects, Rules, Tokens } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { IDIOMS, VOCABULARY, WITH_HOURS } from './vocabulary.js'
import { WORDING } from './wording.js'

function rules(tokens: Tokens): Rules {
  const { hour, spelled, counted, sixtieths } = tokens
  const leadOf = (articles: NonNullable<typeof IDIOMS.hourArticles>) => form`${named(articles)}`(hourLead)
  const article = leadOf(IDIOMS.hourArticles ?? {})
  const elided = leadOf({ to: "all'", from: "dall'", before: "; prima dell'", at: "l'; dell'" })
  return {
    // Before any other number, "l'" is the article of a day: "l'8".
    "the article of one o'clock": rule`${elided} ${ahead(choice([word('una'), part`1:${skip(sixtieths)}`]))}`(
      (lead) => lead,
      "all'una e mezza | dall'1:30 alle 3",
    ),
    "one o'clock before a word": rule`${elided} ${unless(spelled)} una ${unless(counted)}`(
      (lead, span) => [lead, clock(1, null, true, span)],
      "all'una domani",
    ),
    // Timetables write this, and use the 24-hour clock.
    'a time after "ore"':
      rule`${choice([form`ore`(() => null), leadOf(WITH_HOURS)])} ${before(digits(1))}${hour}`(
        (lead, time, span) => {
          const plain = time.assumedHalf
            ? movable({ ...time, hour: time.hour % 12 || 12, assumedHalf: false })
            : time
          return lead ? [lead, plain] : { ...plain, span }
        },
        'ore 9 | dalle ore 9:30 alle ore 11',
      ),
    'a time with a comma': rule`${article} ${numberIn(digits(1, 2), 0, 23)},${sixtieths}${tokens.numberEnd}`(
      (lead, hour, minute, span) => [lead, movable(clock(hour, minute, false, span))],
      'alle 15,30',
    ),
    // Anywhere else, "18 ora" is an amount.
    'an hour before its zone':
      rule`${article} ${numberIn(digits(1, 2), 0, 24)} ${ahead(named(VOCABULARY.zones ?? {}))}`(
        (lead, hour, span) => [lead, clock(hour, null, false, span)],
        'alle 18 ora italiana',
      ),
    'by the end of this period':
      rule`entro ${named({ week: 'la settimana', month: 'il mese', year: "l'anno" })} ${unless(tokens.of, digits(1), named(IDIOMS.pointersAfter ?? {}), named(IDIOMS.sides))}`(
        (period, span) => [link('by', span), relative(0, period, span)],
        "entro l'anno",
      ),
    'Tuesday before a word':
      rule`(; mar.) ${ahead(choice([skip(tokens.dayPart), part`[e|-|/] ${skip(tokens.dayName)}`]))}`(
        (span) => recurring('tuesday', span),
        'mar mattina',
      ),
    'early in a part of the day': rule`(primo|prima) ${ahead(tokens.dayPart)}`(
      (span) => operator({ _tag: 'Edge', edge: 'start', vague: true, span }),
      'domani nel primo pomeriggio',
    ),
    ...idiomRules(tokens, IDIOMS),
  }
}

export const ITALIAN: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: dashedDate,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(ITALIAN)
