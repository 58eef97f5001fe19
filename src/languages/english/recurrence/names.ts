/** Names of one's own in a recurrence: "every payday". */
import { run } from '../../../combinators/index.js'
import { occurrences, right, wallOf, type Instant, type Recurrence, type Span } from '../../../core/index.js'
import { phraseOf, recurring, type LanguageOptions } from '../../../phrases/index.js'
import type { Choices } from './choices.js'
import { tagged, type Clause, type Named } from './expression.js'
import { refusal, type Resolved } from './faults.js'
import { grammarFor } from './grammar.js'
import type { LocateFrom } from './limits.js'
import { SAY } from './messages.js'

/** Enough of Easter for a working life, and few enough to write out. */
export const MAX_LISTED = 50

/** A definition's parts are blamed on the name, since their own spans lie in another text. */
const movedTo = (clause: Clause, span: Span): Clause =>
  JSON.parse(JSON.stringify(clause, (key, value: unknown) => (key === 'span' ? span : value))) as Clause

/** Each name as the clauses of its definition, where that is a rule: "last working day of the month". */
export function withDefinitions(clauses: readonly Clause[], options: LanguageOptions): Clause[] {
  return clauses.flatMap((clause) => {
    const definition = clause._tag === 'Named' && options.names?.[clause.name]
    const read =
      typeof definition === 'string' ? run(grammarFor(options, false))(`every, ${definition}`) : undefined
    if (read?._tag !== 'Right' || tagged(read.right.clauses, 'During', 'Every', 'Also').length > 0) {
      return clause
    }
    return withDefinitions(read.right.clauses, options).map((each) => movedTo(each, clause.span))
  })
}

/** The occurrences of a daily recurrence that fall on a name's dates, as a list. */
export function onNamedDays(
  { name, span }: Named,
  count: number | undefined,
  daily: Recurrence,
  locate: LocateFrom,
  { warn }: Choices,
): Resolved<Recurrence> {
  const phrase = phraseOf({ ...recurring('day', span), name })
  const found: Instant[] = []
  let [from] = occurrences(daily)
  const most = Math.min(count ?? MAX_LISTED, MAX_LISTED)
  while (from && found.length < most) {
    const days = locate(phrase, from)
    const { start, end } = days._tag === 'Right' ? days.right : { start: null, end: null }
    if (!start || !end || wallOf(end) <= wallOf(from)) break
    const earliest = from.epochSeconds
    from = undefined
    for (const each of occurrences(daily, { from: start })) {
      if (each.epochSeconds >= end.epochSeconds) {
        from = each
        break
      }
      if (each.epochSeconds >= earliest) found.push(each)
    }
  }
  const [start, ...added] = found.slice(0, most)
  if (!start) return refusal(SAY.never(), span)
  if (found.length >= MAX_LISTED && count !== MAX_LISTED) {
    warn('IgnoredItem', SAY.listed(MAX_LISTED), span)
  }
  return right({ ...daily, start, rule: { frequency: 'day', interval: 1, count: 1 }, added, excluded: [] })
}
