import {
  toISOString,
  type Comparison,
  type DateError,
  type DateValue,
  type Instant,
  type Span,
  type Step,
  type Warning,
} from 'datelect'
import { button, element, table } from './dom.js'
import { stretchesOf } from './timeline.js'

const edge = (instant: Instant | null) => (instant ? toISOString(instant) : '..')

export function show(value: DateValue): string {
  if (value._tag === 'Instant') return edge(value)
  if (value._tag === 'Infinity') return value.sign > 0 ? 'infinity' : '-infinity'
  const [first] = stretchesOf(value)
  const repeats = value._tag === 'RepeatingInterval' ? `, ${value.count ?? 'endless'} in a row` : ''
  return first ? `${edge(first.start)} / ${edge(first.end)}${repeats}` : 'no intervals'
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

const notice = (kind: string, text: string, fault: DateError | Warning) =>
  element(
    'div',
    kind,
    element('p', '', element('strong', '', fault._tag), ` ${fault.message}`),
    'span' in fault ? underlined(text, fault.span) : '',
  )

export const warningView = (text: string, warning: Warning) => notice('warning', text, warning)

export function errorView(text: string, error: DateError, replaceText?: (text: string) => void) {
  const view = notice('error', text, error)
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
      description,
      element('code', '', edge(value)),
    ]),
  )

/** Spans go on one line each, to leave room for the fields. */
export const treeView = (expression: unknown) =>
  element(
    'pre',
    '',
    JSON.stringify(expression, (key, field) => (key === 'span' ? `${field.start}–${field.end}` : field), 2),
  )

export const comparisonView = ({ answers, refusals }: Comparison) =>
  table([
    ...answers.map(({ value, dialects }) => [dialects.join(', '), element('code', '', show(value))]),
    ...refusals.map(({ dialect, error }) => [dialect, element('span', 'quiet', error.message)]),
  ])
