import { find, type Context } from 'datelect'
import type { AnyDialect } from './dialects.js'
import { element, table } from './dom.js'
import { showInWords } from './show.js'

/** The prose with its dates highlighted, and a table of what each of them gives. */
export function proseView(dialect: AnyDialect, context: Context, prose: string): HTMLElement[] {
  const found = find(dialect)(prose)
  if (found.error) return [element('p', 'quiet', found.error.message)]
  if (found.length === 0) return [element('p', 'quiet', 'This dialect finds no date here.')]

  const highlighted = Object.assign(element('p', 'prose'), { dir: 'auto' })
  let done = 0
  for (const { span } of found) {
    highlighted.append(prose.slice(done, span.start), element('mark', '', prose.slice(span.start, span.end)))
    done = span.end
  }
  highlighted.append(prose.slice(done))

  const resolve = dialect.resolve(context)
  const rows = found.map(({ expression, span }) => {
    const result = resolve(expression)
    return [
      element('code', '', prose.slice(span.start, span.end)),
      result._tag === 'Right'
        ? showInWords(result.right, context)
        : element('span', 'quiet', result.left.message),
    ]
  })
  return [highlighted, table(rows)]
}
