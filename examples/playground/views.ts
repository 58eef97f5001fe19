import type { Comparison, DateError, Span, Step, Task } from 'datelect'
import type { Value } from './dialects.js'
import { button, element, table } from './dom.js'
import { show, showInWords, type Clock } from './show.js'
import { timeline } from './timeline.js'

function taskView({ title, when, deadline }: Task, context: Clock): Element[] {
  const dates = Object.entries({ When: when, Deadline: deadline }).flatMap(([label, date]) =>
    date ? element('p', '', element('span', 'quiet', `${label}: `), showInWords(date, context)) : [],
  )
  return [
    element('output', 'words', title),
    ...(dates.length > 0 ? dates : [element('p', 'quiet', 'No date')]),
  ]
}

export function valueView(value: Value, context: Clock): Element[] {
  if (value._tag === 'Task') return taskView(value, context)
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
  readonly message: string
  readonly span?: Span
}

export const noticeView = (kind: 'error' | 'warning', { message, span }: Fault, text = '') =>
  element('div', kind, element('p', '', message), span ? underlined(text, span) : '')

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

type Answers = Comparison<string, Value>['answers']

/** Any text at all is a task, so a task with no date says nothing for its dialect. */
export const isUndated = (value: Value): boolean => value._tag === 'Task' && !value.when && !value.deadline

/** Every language's tasks read the "5pm" of an English line. Only those that leave the shortest title read it all. */
function worthShowing(answers: Answers): Answers {
  const dated = answers.filter(({ value }) => !isUndated(value))
  const shortest = Math.min(
    ...dated.flatMap(({ value }) => (value._tag === 'Task' ? value.title.length : [])),
  )
  return dated.filter(({ value }) => value._tag !== 'Task' || value.title.length === shortest)
}

const dialectButtons = (names: readonly string[], onChoose: (name: string) => void) =>
  element('div', 'choices', ...names.map((name) => button(name, () => onChoose(name))))

/** More would push the rest of the page down. "All dialects" has every one. */
const MAX_POINTED_TO = 4

/** For a text that the chosen dialect makes nothing of. */
export function elsewhereView(answers: Answers, onChoose: (name: string) => void): HTMLElement[] {
  const names = worthShowing(answers).flatMap(({ dialects }) => dialects)
  return names.length > 0 ? [dialectButtons(names.slice(0, MAX_POINTED_TO), onChoose)] : []
}

/** Most dialects refuse most texts, so their reasons are folded away. */
export function comparisonView(
  { answers, refusals }: Comparison<string, Value>,
  onChoose: (name: string) => void,
): HTMLElement[] {
  const summary = element('summary', 'quiet', `Refused by ${refusals.length}`)
  const reasons = table(
    refusals.map(({ dialect, error }) => [
      dialectButtons([dialect], onChoose),
      element('span', 'quiet', error.message),
    ]),
  )
  const rows = worthShowing(answers).map(({ value, dialects }) => [
    dialectButtons(dialects, onChoose),
    element('code', '', show(value)),
  ])
  return [table(rows), element('details', '', summary, reasons)]
}
