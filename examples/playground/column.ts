import { inferPattern, pattern, type Context } from 'datelect'
import { button, choices, element, table } from './dom.js'
import { show } from './show.js'
import { noticeView } from './views.js'

/** Of the rows that fit, and again of those that do not. */
const MAX_ROWS_SHOWN = 4

export interface Column {
  readonly text: string
  readonly locale: string
  readonly context: Context
  /** Called when the person asks to try a pattern on a row. */
  readonly onTry: (pattern: string, row: string) => void
}

function readingView(letters: string, { text, locale, context, onTry }: Column): HTMLElement[] {
  const read = pattern(letters).with({ locale }).evaluate(context)
  const rows = text
    .split('\n')
    .flatMap((row, index) => (row.trim() === '' ? [] : { number: index + 1, row, result: read(row) }))
  const fits = rows.filter(({ result }) => result._tag === 'Right')
  const misfits = rows.filter(({ result }) => result._tag === 'Left')
  const shown = [...fits.slice(0, MAX_ROWS_SHOWN), ...misfits.slice(0, MAX_ROWS_SHOWN)]
    .sort((one, other) => one.number - other.number)
    .map(({ number, row, result }) => [
      element('span', 'quiet', String(number)),
      element('code', '', row),
      result._tag === 'Right'
        ? element('code', '', show(result.right))
        : element('span', 'misfit', result.left.message),
    ])
  const tryIt = button('Try it above', () => onTry(letters, fits[0]?.row ?? ''))
  return [
    element('output', '', letters),
    element('p', 'quiet', `It reads ${fits.length} of ${rows.length} rows. `, tryIt),
    table(shown),
  ]
}

/** The column's pattern and what it makes of the rows. Where several fit, nothing is read until one is chosen. */
export function columnView(column: Column): HTMLElement[] {
  const inferred = inferPattern(column.text.split('\n'), { locale: column.locale })
  if (inferred._tag === 'Right') return readingView(inferred.right.pattern, column)
  const fault = inferred.left
  if (fault._tag === 'NoPattern') return [noticeView('error', fault)]
  const reading = element('div', '')
  const choose = (letters: string) => reading.replaceChildren(...readingView(letters, column))
  return [
    noticeView('warning', fault),
    choices('Which pattern is it?', fault.candidates, String, choose),
    reading,
  ]
}
