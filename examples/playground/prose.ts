import { explainFound, find, readingsOf, type Context, type Span } from 'datelect'
import type { AnyDialect } from './dialects.js'
import { element, table } from './dom.js'
import { showInWords } from './show.js'

interface ProseView {
  /** The prose with its dates highlighted, and a table of what each of them may mean. */
  readonly found: HTMLElement[]
  /** What looks like a date but cannot be read, and why. */
  readonly unread: HTMLElement[]
}

export function proseView(dialect: AnyDialect, context: Context, prose: string): ProseView {
  const found = find(dialect)(prose)
  const { error, unread = [] } = found
  if (found.length + unread.length === 0) {
    return {
      found: [element('p', 'quiet', error?.message ?? 'This dialect finds no date here.')],
      unread: [],
    }
  }

  const highlighted = Object.assign(element('p', 'prose'), { dir: 'auto' })
  let done = 0
  for (const stretch of [...found, ...unread].sort((one, other) => one.span.start - other.span.start)) {
    const { start, end } = stretch.span
    highlighted.append(
      prose.slice(done, start),
      element('mark', 'error' in stretch ? 'misfit' : '', prose.slice(start, end)),
    )
    done = end
  }
  highlighted.append(prose.slice(done))

  const explain = explainFound(dialect)(context)
  const meaningOf = (date: (typeof found)[number]) => {
    const result = explain(date)
    if (result._tag === 'Left') return element('span', 'quiet', result.left.message)
    const [likeliest, ...others] = readingsOf(result.right).map((value) => showInWords(value, context))
    return element('div', '', likeliest, ...others.map((other) => element('div', 'quiet', `or ${other}`)))
  }
  const quoted = ({ start, end }: Span) => element('code', '', prose.slice(start, end))
  return {
    found: [highlighted, table(found.map((date) => [quoted(date.span), meaningOf(date)]))],
    unread: unread.length > 0 ? [table(unread.map(({ span, error }) => [quoted(span), error.message]))] : [],
  }
}
