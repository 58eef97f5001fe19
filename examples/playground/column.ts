import { pattern, readColumn, type Column, type Context } from 'datelect'
import { button, choices, element, table } from './dom.js'
import { show } from './show.js'
import { noticeView } from './views.js'

/** A few rows show that the pattern is right. */
const MAX_DATES_SHOWN = 4

/** Every bad row is counted, but a table of a million would freeze the page. */
const MAX_BAD_ROWS_SHOWN = 100

export interface Pasted {
  readonly texts: readonly string[]
  readonly locale: string
  readonly context: Context
  /** Called when the person asks to try a pattern on a row. */
  readonly onTry: (pattern: string, row: string) => void
}

const rowsIn = (count: number) => `${count} ${count === 1 ? 'row' : 'rows'}`

function readingView({ patterns, rows, doubts }: Column, { texts, onTry }: Pasted): HTMLElement[] {
  const results = rows.flatMap((result, index) =>
    result ? { number: index + 1, text: texts[index], result } : [],
  )
  const dates = results.filter(({ result }) => result._tag === 'Right')
  const bad = results.filter(({ result }) => result._tag === 'Left')
  const shown = [...dates.slice(0, MAX_DATES_SHOWN), ...bad.slice(0, MAX_BAD_ROWS_SHOWN)]
    .sort((one, other) => one.number - other.number)
    .map(({ number, text, result }) => [
      element('span', 'quiet', String(number)),
      element('code', '', text),
      result._tag === 'Right'
        ? element('code', '', show(result.right))
        : element('span', 'misfit', result.left.message),
    ])
  const listed = bad.length > MAX_BAD_ROWS_SHOWN ? ` The first ${MAX_BAD_ROWS_SHOWN} are listed.` : ''
  const count = `It reads ${rowsIn(dates.length)}${bad.length > 0 ? `, and cannot read ${bad.length}` : ''}.`
  const tryIt = button('Try it above', () => onTry(patterns[0], dates[0]?.text ?? ''))
  return [
    element('output', '', patterns.join('\n')),
    element('p', 'quiet', `${count}${listed} `, tryIt),
    ...doubts.map((doubt) => noticeView('warning', doubt)),
    table(shown),
  ]
}

/** A pattern's order of day, month and year, if `readColumn` has a name for it. */
function orderOf(letters: string) {
  const order = [...new Set(letters.replace(/'.*?'/g, '').match(/[dMy]/g))].join('').toUpperCase()
  return (['MDY', 'DMY', 'YMD'] as const).find((known) => known === order)
}

/** The column as read by the pattern that the person chose. */
function chosenColumn(letters: string, { texts, locale, context }: Pasted): Column {
  const settled = readColumn(texts, context, { locale, dateOrder: orderOf(letters) })
  if (settled._tag === 'Right' && settled.right.patterns[0] === letters) return settled.right
  // The patterns differ in more than their order, as seconds and milliseconds do.
  const read = pattern(letters).with({ locale }).evaluate(context)
  return { patterns: [letters], rows: texts.map((text) => (text.trim() ? read(text) : null)), doubts: [] }
}

/** The column's patterns and what they make of the rows. Where several fit, nothing is read until one is chosen. */
export function columnView(pasted: Pasted): HTMLElement[] {
  const column = readColumn(pasted.texts, pasted.context, { locale: pasted.locale })
  if (column._tag === 'Right') return readingView(column.right, pasted)
  const fault = column.left
  if (fault._tag === 'NoPattern') return [noticeView('error', fault)]
  const reading = element('div', '')
  const choose = (letters: string) =>
    reading.replaceChildren(...readingView(chosenColumn(letters, pasted), pasted))
  return [
    noticeView('warning', fault),
    choices('Which pattern is it?', fault.candidates, String, choose),
    reading,
  ]
}
