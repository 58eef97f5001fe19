import { duration, explainFound, find, readingsOf, type Context, type Found, type Span } from 'datelect'
import { listed, type Dialects, type Value } from './dialects.js'
import { element, marked, table } from './dom.js'
import { showInWords } from './show.js'

interface ProseView {
  /** The prose with its dates highlighted, and a table of what each of them may mean. */
  readonly found: HTMLElement[]
  /** What looks like a date but cannot be read, and why. */
  readonly unread: HTMLElement[]
}

/** Prose looks both ways, so "Friday" is the nearest one. */
function forProse(dialects: Dialects, name: string) {
  const kind = listed(name)?.kind
  return kind === 'Date' || kind === 'Interval' ? dialects[name].with({ prefer: 'nearest' }) : dialects[name]
}

/** A day has 25 hours when the clocks go back. */
const MAX_SECONDS_PER_DAY = 25 * 3600

const isOverOneDay = (value: Value) => value._tag !== 'Interval' || duration(value) > MAX_SECONDS_PER_DAY

/** A language's dialect of ranges finds single days and times too. Its dialect of dates shows those more plainly. */
function explainerOf(dialects: Dialects, name: string, context: Context) {
  const explain = explainFound(forProse(dialects, name))(context)
  const { kind, language } = listed(name) ?? {}
  if (!language || kind !== 'Interval') return explain
  const explainDate = explainFound(forProse(dialects, language.name))(context)
  return (found: Found<unknown>) => {
    const [date, range] = [explainDate(found), explain(found)]
    if (date._tag === 'Left' || range._tag === 'Left') return date._tag === 'Right' ? date : range
    return isOverOneDay(range.right.value) ? range : date
  }
}

export function proseView(dialects: Dialects, name: string, context: Context, prose: string): ProseView {
  const found = find(forProse(dialects, name))(prose)
  const { error, unread = [] } = found
  if (found.length + unread.length === 0) {
    return {
      found: [element('p', 'quiet', error?.message ?? 'This dialect finds no date here.')],
      unread: [],
    }
  }

  const marks = [
    ...found.map(({ span }) => ({ span, className: '' })),
    ...unread.map(({ span }) => ({ span, className: 'misfit' })),
  ]
  const highlighted = Object.assign(element('p', 'prose', ...marked(prose, marks)), { dir: 'auto' })

  const explain = explainerOf(dialects, name, context)
  const meaningOf = (date: Found<unknown>) => {
    const result = explain(date)
    if (result._tag === 'Left') return element('span', 'misfit', result.left.message)
    const [likeliest, ...others] = readingsOf(result.right).map((value) => showInWords(value, context))
    const { value, warnings } = result.right
    const cautions = warnings.filter((warning) => readingsOf({ value, warnings: [warning] }).length === 1)
    return element(
      'div',
      '',
      likeliest,
      ...others.map((other) => element('div', 'quiet', `or ${other}`)),
      ...cautions.map(({ message }) => element('div', 'caution', message)),
    )
  }
  const quoted = ({ start, end }: Span) => element('code', '', prose.slice(start, end))
  return {
    found: [highlighted, table(found.map((date) => [quoted(date.span), meaningOf(date)]))],
    unread: unread.length > 0 ? [table(unread.map(({ span, error }) => [quoted(span), error.message]))] : [],
  }
}
