/** French as a whole, with the forms that only it has. */
import { skip, chars, choice, digits, words } from '../../combinators/index.js'
import {
  space,
  ahead,
  clock,
  fromHour,
  dashedDate,
  defineLanguage,
  idiomRules,
  link,
  maybe,
  meanings,
  minutesOf,
  movable,
  nth,
  numberIn,
  numericDate,
  operator,
  relative,
  rule,
  unless,
  valued,
  word,
} from '../../phrases/index.js'
import type { Language, LanguageDialects, Rules, Tokens } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

/** "S1" and "S2" are as often the halves of a year. */
const FIRST_PLAIN_WEEK = 3

/** The syntax of French. The rule that reads the most wins, and of equals the first. */
const rules = (tokens: Tokens): Rules => ({
  // In France that is the last working days, and in Canada the weekend. The week's last third holds both.
  'the end of the week':
    rule`(; fin de semaine) ${unless(word(IDIOMS.pointersAfter?.[1]), word(IDIOMS.pointersAfter?.[-1]))}`(
      (span) => [operator({ _tag: 'Edge', edge: 'end', vague: true, span }), relative(0, 'week', span)],
      'fin de semaine',
    ),
  'the end of another week': rule`(; fin de) ${ahead(word('semaine'))}`(
    (span) => operator({ _tag: 'Edge', edge: 'end', vague: true, span }),
    'fin de semaine prochaine',
  ),
  '"and" in capitals': rule`${words({ ET: 'ET', Et: 'ET' }, { expected: '"et"', caseSensitive: true })}`(
    (name, span) => meanings(link('and', span), { _tag: 'Abbreviation', name, span }),
    'ENTRE 9H ET 11H',
  ),
  'today, counted or not':
    rule`(; aujourd'hui) ${valued(['; inclus|compris', 'including'], ['; exclu|non compris', 'excluding'])}`(
      (role, span) => {
        const today = relative(0, 'day', span)
        // After "jusqu'à", today is counted already.
        return role === 'including' ? meanings([link(role, span), today], today) : [link(role, span), today]
      },
      "les 7 derniers jours, aujourd'hui inclus",
    ),
  ...idiomRules(tokens, IDIOMS),
  'minutes after noon or midnight': rule`${valued(['; midi', 12], ['; minuit', 24])} ${minutesOf(tokens)}`(
    (hour, minutes, span) => fromHour(minutes, clock(hour, null, false, span), span),
    'midi dix | minuit 20',
  ),
  'an hour and so many minutes':
    rule`${tokens.wholeHour} (; et|passé de|passée de|passées de) ${numberIn(tokens.count, 1, 59)} (; minutes|minute|min)`(
      (hour, minutes, span) => fromHour(minutes, hour, span),
      'quinze heures et dix minutes',
    ),
  'minutes with their unit': rule`${digits(1, 2)} h ${tokens.sixtieths} (; min.|mn|minutes)`(
    (hour, minute, span) => movable(clock(hour, minute, false, span)),
    '14h30min',
  ),
  'a date in digits after its article':
    rule`le ${tokens.oneOrTwoDigits}${skip(choice([chars('-.'), space]))}${numberIn(tokens.small, 1, 12)}${tokens.notTime} ${unless(tokens.month, word(':|-'))} ${maybe(choice([tokens.year, tokens.shortYear]))}`(
      numericDate,
      'le 31 10 | le 20 2 25',
    ),
  'a week by its letter': rule`(; S)${numberIn(digits(1, 2), FIRST_PLAIN_WEEK, 53)}${tokens.numberEnd}`(
    (index, span) => nth(index, 1, 'week', span),
    'S32',
  ),
})

export const FRENCH: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: dashedDate,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(FRENCH)
