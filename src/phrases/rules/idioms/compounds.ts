/** Words that are made of two, as "vrijdagavond" and "Monatsende" are. */
import { choice, optional, type Parser, type Span } from '../../../combinators/index.js'
import type { DayName, DayPart, Term } from '../../expression.js'
import { rule, type Rules } from '../../grammar/pattern.js'
import { usualIn } from '../../grammar/vocabulary.js'
import { named, spellingsIn, valued, type Spellings } from '../../grammar/words.js'
import { DAYS } from '../../periods.js'
import { edgeOfThis } from '../../pieces.js'
import { clock, recurring, relative } from '../../terms.js'
import { pointed } from './relatives.js'
import type { IdiomTokens } from './tokens.js'

type Halves<Key extends string> = Readonly<Partial<Record<Key, Spellings>>>

const halvesIn = <Key extends string>(table: Halves<Key>): (readonly [string, Key])[] =>
  (Object.keys(table) as Key[]).flatMap((key) => spellingsIn(table[key]).map((half) => [half, key] as const))

/** Each word that is made of a half from each table, with what its halves stand for. */
const compounds = <First extends string, Second extends string>(
  first: Halves<First> = {} as Halves<First>,
  second: Halves<Second> = {} as Halves<Second>,
  joints: readonly string[] = [''],
): Parser<readonly [First, Second]> =>
  valued(
    ...halvesIn(first).flatMap(([head, one]) =>
      halvesIn(second).map(
        ([tail, other]) =>
          [`; ${joints.map((joint) => head + joint + tail).join('|')}`, [one, other]] as const,
      ),
    ),
  )

const partOfDay = (part: DayPart | 'noon', span: Span): Term =>
  part === 'noon' ? clock(12, null, false, span) : recurring(part, span)

export function compoundRules({ vocabulary, idioms, pointer }: IdiomTokens): Rules {
  if (!idioms.compounds) return {}
  const { nearDays, dayParts, units, edges } = idioms.compounds
  const days: Halves<DayName> = Object.fromEntries(DAYS.map((day) => [day, usualIn(vocabulary.days[day])]))
  // A hyphen may be a space, so these are read as two words too: "Montag morgen".
  const joints = ['', '-']
  return {
    'a day and its part in one word':
      rule`${optional(choice([pointer, named(idioms.pointersBefore)]))} ${compounds(days, dayParts, joints)}`(
        (pointer, [period, part], span) => [
          pointer === null ? recurring(period, span) : pointed(pointer, { period }, span),
          partOfDay(part, span),
        ],
        'Freitagabend | nächsten Montag morgen',
      ),
    'a near day and its part in one word': rule`${compounds(nearDays, { ...dayParts, noon: '' }, joints)}`(
      ([offset, part], span) => [relative(Number(offset), 'day', span), partOfDay(part, span)],
      'heute Morgen',
    ),
    // "Wochenende" is the weekend.
    'an edge of this period in one word': rule`${compounds(units, edges)}`(
      ([period, edge], span) =>
        period === 'week' && edge === 'end' ? undefined : edgeOfThis(edge, period, span),
      'Monatsende | zum Jahresanfang',
    ),
  }
}
