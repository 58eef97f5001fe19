/** Little words that do the work of two, and labels that only say what follows. */
import { choice, skip, type Span } from '../../../combinators/index.js'
import { ahead, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber, numberIn } from '../../grammar/tokens.js'
import { A_DATE, spellingsIn, tableOf, word } from '../../grammar/words.js'
import { link, meanings, type Lead, type LinkRole, type Reading } from '../../pieces.js'
import { recurring } from '../../terms.js'
import type { IdiomTokens } from './tokens.js'

/**
 * A little word before a piece.
 *
 * @category Writing a language
 */
export const lead = (role: Lead['role'], span: Span): Lead => ({ _tag: 'Lead', role, span })

/**
 * "à" is "to" in "de 9 à 11 h", and "at" in "à partir de demain à 11 h".
 *
 * @category Writing a language
 */
export const atOrTo = (span: Span): Reading =>
  meanings([{ _tag: 'Link', role: 'to', followsTime: true, span }, lead('at', span)], lead('at', span))

export function littleWordRules(tokens: IdiomTokens): Rules {
  const { idioms, small, spelled, notTime, hour, dayName, dayPart, nearDay, month, name, of, tie, the } =
    tokens
  const groups = Object.entries(idioms.contractions) as [LinkRole | 'of', string][]
  const rolesOf = (word: string) =>
    groups.flatMap(([role, group]) => (spellingsIn(group).includes(word) ? role : []))
  const entries = (side: number) =>
    groups.flatMap(([, group]) =>
      spellingsIn(group.split(';')[side]).map((word) => [word, rolesOf(word)] as const),
    )
  const day = part`${skip(choice([small, numberIn(spelled, 1, 31)]))}${notTime}`
  const wholeMonth = part`${month} ${unless(part`${the} ${tokens.ordinal}`)}`
  return {
    'at or to a time': rule`${word(idioms.atOrTo)} ${ahead(part`${unless(day)} ${hour}`)}`(
      atOrTo,
      'à partir de demain à 11 h',
    ),
    'a contraction': rule`${tableOf(A_DATE, entries(0), entries(1))}`(
      (roles, span) =>
        meanings(
          ...roles.map((role) =>
            role === 'of' ? lead('article', span) : [link(role, span), lead('article', span)],
          ),
        ),
      'du 5 au 10',
    ),
    // Joining refuses two articles in a row, and the error then names these words.
    'a day that repeats': idioms.pluralArticle
      ? rule`${word(idioms.pluralArticle)} ${skip(choice([dayName, word(tokens.vocabulary.plurals?.weekend)]))}`(
          (span) => [lead('article', span), lead('article', span)],
          '',
        )
      : null,
    // In "lundi 9-11 h" and "lunes 5 de la tarde" it is an hour after all.
    'the date after a day': idioms.hasDateAfterDay
      ? rule`${dayName} ${ahead(part`${day} ${unless(word('-'), byNumber(idioms.afterHour), part`${of} ${the} ${dayPart}`)}`)}`(
          (day, span) => [recurring(day, span), lead('article', span)],
          'lundi 10',
        )
      : null,
    // After "del", the day has its article already.
    'the label of a day': rule`${the} ${word(idioms.labels.day)} ${ahead(day)}`(
      (span) => meanings(lead('article', span), []),
      'el día 5',
    ),
    'a label that adds nothing':
      rule`${skip(choice([part`${word(idioms.labels.month)} ${maybe(of)} ${ahead(wholeMonth)}`, part`${word(idioms.labels.day)} ${tie} ${ahead(choice([dayName, nearDay, name]))}`]))}`(
        () => [],
        'au mois de mai | la journée de demain',
      ),
  }
}
