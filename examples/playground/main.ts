import { compare, complete, findZone, holidays, iso, readingsOf, toDate } from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { addressOf } from './address.js'
import { columnView } from './column.js'
import { combobox, type Completion } from './combobox.js'
import { dialectsWith, LOCALES, MENU, SETTINGS, type AnyDialect, type Value } from './dialects.js'
import { button, choices, element, fill } from './dom.js'
import { afterPause } from './pause.js'
import { proseView } from './prose.js'
import { recurrenceView } from './recurrence.js'
import { isSampleProse, proseFor, SAMPLES, type Sample } from './samples.js'
import { showInWords, type Clock } from './show.js'
import { comparisonView, errorView, noticeView, stepsView, treeView, valueView } from './views.js'

const field = (id: string) => document.getElementById(id) as HTMLInputElement
const trimmed = (id: string) => field(id).value.trim()
const [text, prose, dialect, zone, now] = ['text', 'prose', 'dialect', 'zone', 'now'].map(field)

let dialects: Record<string, AnyDialect> = {}

interface Complaint {
  readonly heading: string
  readonly view: HTMLElement
}

/** The context that the controls describe, or what is wrong with them. */
function readControls(): E.Either<Complaint, Clock> {
  const clock = { now: new Date(), zone: trimmed('zone') || 'UTC', strict: field('strict').checked }
  if (!findZone(clock.zone)) {
    const advice = element('strong', '', 'Pick a zone from the list, or type an offset such as +05:30.')
    return E.left({ heading: 'Zone', view: element('p', 'error', advice) })
  }
  if (trimmed('now') === '') return E.right(clock)
  return pipe(
    iso.evaluate({ ...clock, strict: false })(now.value),
    E.bimap(
      (error) => ({ heading: 'Now', view: errorView(now.value, error) }),
      (given) => ({ ...clock, now: toDate(given) }),
    ),
  )
}

function renderValue(value: Value, context: Clock): void {
  fill('result', 'Result', ...valueView(value, context))
  fill('upcoming', 'Next occurrences', ...(value._tag === 'Recurrence' ? recurrenceView(value, context) : []))
}

/** The first comparison builds every dialect's grammar, so it waits for a pause in the typing. */
const renderComparison = afterPause(() => {
  const controls = readControls()
  const view = E.isRight(controls) ? comparisonView(compare(controls.right, dialects)(text.value)) : []
  fill('dialects', 'All dialects', ...view)
  field('dialects').ariaBusy = 'false'
})

function renderAnswer(): void {
  for (const id of ['readings', 'warnings', 'upcoming', 'steps', 'tree']) fill(id, '')
  field('dialects').ariaBusy = 'true'
  renderComparison()
  const controls = readControls()
  if (E.isLeft(controls)) return fill('result', controls.left.heading, controls.left.view)
  const context = controls.right

  const chosen = dialects[dialect.value]
  const expression = chosen.parse(text.value)
  const result = chosen.explain(context)(text.value)
  if (E.isRight(expression)) fill('tree', 'Expression', treeView(expression.right))
  if (E.isLeft(result)) return fill('result', 'Error', errorView(text.value, result.left, setText))

  const { value, warnings, steps } = result.right
  renderValue(value, context)
  const readings = readingsOf(result.right)
  if (readings.length > 1) {
    const question = 'Which did you mean?'
    const labelOf = (reading: Value) => showInWords(reading, context)
    fill(
      'readings',
      question,
      choices(question, readings, labelOf, (reading) => renderValue(reading, context), value),
    )
  }
  fill('warnings', 'Warnings', ...warnings.map((warning) => noticeView('warning', warning, text.value)))
  if (steps.length > 0) fill('steps', 'Steps', stepsView(text.value, steps))
}

function renderProse(): void {
  const controls = readControls()
  const isReady = E.isRight(controls) && trimmed('prose') !== ''
  const view = isReady ? proseView(dialects[dialect.value], controls.right, prose.value) : undefined
  fill('found', 'Found', ...(view?.found ?? []))
  fill('unread', 'Left unread', ...(view?.unread ?? []))
}

function renderColumn(): void {
  const controls = readControls()
  if (E.isLeft(controls) || trimmed('column') === '') return fill('inferred', '')
  const locale = trimmed('column-locale')
  const view = columnView({
    text: field('column').value,
    locale: locale || 'en',
    context: controls.right,
    onTry(pattern, row) {
      load({ dialect: 'pattern', pattern, locale, text: row })
      text.focus()
    },
  })
  fill('inferred', 'Its pattern', ...view)
}

function renderDialect(): void {
  dialects = dialectsWith({
    holidays: trimmed('holidays'),
    pattern: trimmed('pattern'),
    locale: trimmed('locale'),
  })
  for (const [id, users] of Object.entries(SETTINGS)) {
    field(`${id}-box`).hidden = !users.includes(dialect.value)
  }
  field('locale').placeholder = dialect.value === 'pattern' ? 'en' : navigator.language
  if (isSampleProse(prose.value)) prose.value = proseFor(dialect.value)
  renderAnswer()
  renderProse()
}

function renderAll(): void {
  renderDialect()
  renderColumn()
}

function setText(value: string): void {
  text.value = value
  renderAnswer()
  address.save()
}

function load(sample: Sample): void {
  for (const [id, value] of Object.entries(sample)) field(id).value = value
  renderDialect()
  address.save()
  text.scrollIntoView({ block: 'nearest' })
}

function completionsOf(typed: string): Completion[] {
  const chosen = dialects[dialect.value]
  const controls = readControls()
  if (E.isLeft(controls)) return []
  const evaluate = chosen.evaluate(controls.right)
  const hintOf = (whole: string) =>
    pipe(
      evaluate(whole),
      E.match(
        () => '',
        (value) => showInWords(value, controls.right),
      ),
    )
  return complete(chosen)(typed)
    .filter((whole) => whole !== typed)
    .map((whole) => ({ text: whole, hint: hintOf(whole) }))
}

const optionsOf = (names: readonly string[]) => names.map((name) => new Option(name))

for (const [label, names] of Object.entries(MENU)) {
  dialect.append(Object.assign(element('optgroup', '', ...optionsOf(names)), { label }))
}
for (const [label, samples] of Object.entries(SAMPLES)) {
  const buttons = samples.map((sample) => button(sample.text, () => load(sample)))
  field('samples').append(element('span', 'quiet', label), element('div', '', ...buttons))
}
field('holidays').append(...optionsOf(Object.keys(holidays)))
field('locales').append(...optionsOf(LOCALES))
field('zones').append(...optionsOf(['UTC', ...Intl.supportedValuesOf('timeZone')]))
zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone
prose.value = proseFor(dialect.value)

/** Each field, and what must be drawn again when it changes. */
const RENDERERS = {
  dialect: renderDialect,
  text: renderAnswer,
  holidays: renderDialect,
  pattern: renderDialect,
  locale: renderDialect,
  zone: renderAll,
  now: renderAll,
  strict: renderAll,
  prose: renderProse,
  column: renderColumn,
  'column-locale': renderColumn,
}
const address = addressOf(Object.keys(RENDERERS).map(field))

function followAddress(): void {
  address.restore()
  renderAll()
}

combobox(text, field('completions'), completionsOf, setText)
for (const [id, render] of Object.entries(RENDERERS)) field(id).addEventListener('input', render)
addEventListener('input', address.save)
addEventListener('hashchange', followAddress)
followAddress()
