/** The leads and links of a vocabulary, as one rule. */
import { rule, type Rules } from '../grammar/pattern.js'
import type { WordTokens } from '../grammar/tokens.js'
import { A_DATE, spellingsIn, tableOf } from '../grammar/words.js'
import type { Lead, Link } from '../pieces.js'
import { meanings } from '../pieces.js'

type Role = Omit<Lead, 'span'> | Omit<Link, 'span'>

export function littleWordRules({ vocabulary: { leads = {}, links = {} } }: WordTokens): Rules {
  const groups = [
    ...Object.entries(leads).map(([role, group]) => [group, { _tag: 'Lead', role } as Role] as const),
    ...Object.entries({ dash: '; -|--', ...links }).map(
      ([role, group]) => [group, { _tag: 'Link', role } as Role] as const,
    ),
  ]
  const rolesOf = (word: string): Role[] =>
    groups.flatMap(([group, role]) => (spellingsIn(group).includes(word) ? [role] : []))
  // Words of one meaning share its list, by which `complete` knows them for spellings of each other.
  const entries = (side: number) =>
    groups.flatMap(([group, role]) => {
      const only = [role]
      return spellingsIn(group.split(';')[side]).map(
        (word) => [word, rolesOf(word).length > 1 ? rolesOf(word) : only] as const,
      )
    })
  return {
    'a little word': rule`${tableOf(A_DATE, entries(0), entries(1))}`((roles, span) => {
      const readings = roles.map(({ _tag, role }) => ({ _tag, role, span }) as Lead | Link)
      return readings.length > 1 ? meanings(...readings) : readings[0]
    }, 'on the 5th at 9 | from May to July'),
  }
}
