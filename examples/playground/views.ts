import type { Comparison, DateError, Span, Step } from 'datelect'
import type { Value } from './dialects.js'
import { button, element, table } from './dom.js'
import { show, showInWords, type Clock } from './show.js'
import { timeline } from './timeline.js'

export function valueView(value: Value, context: Clock): Element[] {
  const output = element('output', value._tag === 'Recurrence' ? 'words' : '', show(value))
  switch (value._tag) {
    case 'Instant':
      return [output, element('p', 'quiet', showInWords(value, context))]
    case 'Interval':
    case 'OpenInterval':
    case 'RepeatingInterval':
      return [output, timeline(value, context.now.getTime() / 1000)]
    default:
      return [output]
  }
}

/** A fault at the end of the text is underlined as a blank. */
const underlined = (text: string, { start, end }: Span) =>
  element(
    'code',
    '',
    text.slice(0, start),
    element('mark', '', text.slice(start, end) || '\u00a0\u00a0'),
    text.slice(end),
  )

interface Fault {
  readonly _tag: string
  readonly message: string
  readonly span?: Span
}

export const noticeView = (kind: 'error' | 'warning', { _tag, message, span }: Fault, text = '') =>
  element(
    'div',
    kind,
    element('p', '', element('strong', '', _tag), ` ${message}`),
    span ? underlined(text, span) : '',
  )

export function errorView(text: string, error: DateError, replaceText?: (text: string) => void) {
  const view = noticeView('error', error, text)
  if (replaceText && 'suggestion' in error && error.suggestion) {
    const mended = text.slice(0, error.span.start) + error.suggestion + text.slice(error.span.end)
    view.append(
      element(
        'p',
        '',
        'Try ',
        button(mended, () => replaceText(mended)),
      ),
    )
  }
  return view
}

export const stepsView = (text: string, steps: readonly Step[]) =>
  table(
    steps.map(({ span, description, value }) => [
      element('code', '', text.slice(span.start, span.end)),
      element('div', '', description, element('div', 'quiet', element('code', '', show(value)))),
    ]),
  )

/** Spans go on one line each, to leave room for the fields. */
export function treeView(expression: unknown): HTMLElement {
  const json = JSON.stringify(
    expression,
    (key, field) => (key === 'span' ? `${field.start}–${field.end}` : field),
    2,
  )
  // It scrolls, so the keyboard must be able to reach it.
  return Object.assign(element('pre', '', json), { tabIndex: 0 })
}

/** Most dialects refuse most texts, so their reasons are folded away. */
export function comparisonView({ answers, refusals }: Comparison<string, Value>): HTMLElement[] {
  const summary = element('summary', 'quiet', `Refused by ${refusals.length}`)
  const reasons = table(
    refusals.map(({ dialect, error }) => [dialect, element('span', 'quiet', error.message)]),
  )
  return [
    table(answers.map(({ value, dialects }) => [dialects.join(', '), element('code', '', show(value))])),
    element('details', '', summary, reasons),
  ]
}
