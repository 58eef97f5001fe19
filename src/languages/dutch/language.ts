/** Dutch as a whole, with the forms that only it has. */
import { choice, filter } from '../../combinators/index.js'
import {
  ahead,
  dashedDate,
  defineLanguage,
  form,
  idiomRules,
  numberIn,
  numericDate,
  part,
  rule,
  shift,
  unless,
  word,
} from '../../phrases/index.js'
import type { Language, LanguageDialects, Rules, Tokens } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { NEIGHBOURS } from './neighbours.js'
import { IDIOMS, VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

function rules(tokens: Tokens): Rules {
  const { oneOrTwoDigits, small, notTime, month, unit } = tokens
  const dashed =
    form`${oneOrTwoDigits}-${numberIn(small, 1, 12)}${notTime} ${unless(month, word('-'), tokens.dayPart)}`(
      (day, month, span) => numericDate(day, month, null, span),
    )
  return {
    ...idiomRules(tokens, IDIOMS),
    // Anywhere else, "9-11" is two hours or two days.
    'day and month with a dash':
      rule`${choice([part`op ${dashed}`, part`${dashed} ${ahead(word('om'))}`, filter(dashed, ({ first }) => first > 24)])}`(
        (date) => date,
        'op 5-6 | 24-12 om 10 uur | 31-12 10:00',
      ),
    'about so many': rule`over een ${unit} of ${tokens.count}`(
      (period, count, span) => shift([{ count, period }], 1, span),
      'over een week of twee',
    ),
  }
}

export const DUTCH: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: dashedDate,
  defaults: { dateOrder: 'DMY' },
  wording: WORDING,
  messages: MESSAGES,
  neighbours: NEIGHBOURS,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(DUTCH)
