import { LANGUAGES } from '#languages'
import {
  compare,
  complete,
  findZone,
  holidays,
  iso,
  readingsOf,
  toDate,
  type Explanation,
  type TaskExpression,
} from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { addressOf } from './address.js'
import { columnView } from './column.js'
import { combobox, type Completion } from './combobox.js'
import {
  dialectsOf,
  dialectsWith,
  listed,
  LOCALES,
  MENU,
  SETTINGS,
  type Dialects,
  type Value,
} from './dialects.js'
import { button, choices, element, fill, marked } from './dom.js'
import { afterPause } from './pause.js'
import { proseView } from './prose.js'
import { recurrenceView } from './recurrence.js'
import { isSample, proseFor, samplesFor, type Sample } from './samples.js'
import { showInWords, type Clock } from './show.js'
import {
  comparisonView,
  elsewhereView,
  errorView,
  isUndated,
  noticeView,
  stepsView,
  treeView,
  valueView,
} from './views.js'

const field = (id: string) => document.getElementById(id) as HTMLInputElement
const trimmed = (id: string) => field(id).value.trim()
const [text, language, dialect, zone, now] = ['text', 'language', 'dialect', 'zone', 'now'].map(field)
const [prose, proseDialect] = ['prose', 'prose-dialect'].map(field)

/** The place of the reading that was picked, among the text's readings. Empty for the likeliest. */
const reading = field('reading')

let dialects: Dialects = {}

interface Complaint {
  readonly heading: string
  readonly view: HTMLElement
}

/** The context that the controls describe, or what is wrong with them. */
function readControls(): E.Either<Complaint, Clock> {
  const clock = { now: new Date(), zone: trimmed('zone') || 'UTC', strict: field('strict').checked }
  if (!findZone(clock.zone)) {
    const advice = element('p', '', 'Pick a zone from the list, or type an offset such as +05:30.')
    return E.left({ heading: 'Zone', view: element('div', 'error', advice) })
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

/** Counts the answers drawn, so that a comparison can tell that its text is out of date. */
let answerCount = 0

/** The first comparison builds every dialect's grammar. It waits for a pause, and lets keys through after each one. */
const renderComparison = afterPause(async () => {
  const count = answerCount
  for (const each of Object.values(dialects)) {
    each.parse(text.value)
    await new Promise((resolve) => setTimeout(resolve))
    if (count !== answerCount) return
  }
  const controls = readControls()
  field('dialects').ariaBusy = 'false'
  if (E.isLeft(controls)) return fill('dialects', '')
  const comparison = compare(controls.right, dialects)(text.value)
  const choose = (name: string) => load({ dialect: name, text: text.value })
  const own = comparison.answers.find(({ dialects }) => dialects.includes(dialect.value))
  const isRead = own && !isUndated(own.value)
  fill('elsewhere', 'Other dialects read this', ...(isRead ? [] : elsewhereView(comparison.answers, choose)))
  fill('dialects', 'All dialects', ...comparisonView(comparison, choose))
})

/** Marks the words that left a task's title. */
function highlight(expression: TaskExpression, title: string): void {
  const { parts } = [expression, ...expression.others].find((choice) => choice.title === title) ?? expression
  const marks = parts.map(({ span, role }) => ({ span, className: role }))
  field('highlights').replaceChildren(...marked(text.value, marks))
  field('highlights').scrollLeft = text.scrollLeft
}

/** Shows one of a text's readings. The warnings and the steps speak of the first, so they go with that one only. */
function renderReading(explanation: Explanation<unknown, Value>, value: Value, context: Clock): void {
  const { warnings, steps } = value === explanation.value ? explanation : { warnings: [], steps: [] }
  const repeated = value._tag === 'Task' ? value.when : value
  if (value._tag === 'Task') highlight(explanation.expression as TaskExpression, value.title)
  fill('result', 'Result', ...valueView(value, context))
  fill(
    'upcoming',
    'Next occurrences',
    ...(repeated?._tag === 'Recurrence' ? recurrenceView(repeated, context) : []),
  )
  fill('warnings', 'Warnings', ...warnings.map((warning) => noticeView('warning', warning, text.value)))
  fill('steps', 'Steps', ...(steps.length > 0 ? [stepsView(text.value, steps)] : []))
}

function renderAnswer(): void {
  for (const id of ['highlights', 'elsewhere', 'readings', 'warnings', 'upcoming', 'steps', 'tree']) {
    fill(id, '')
  }
  field('dialects').ariaBusy = 'true'
  answerCount++
  renderComparison()
  const controls = readControls()
  if (E.isLeft(controls)) return fill('result', controls.left.heading, controls.left.view)
  const context = controls.right

  const chosen = dialects[dialect.value]
  const expression = chosen.parse(text.value)
  const result = chosen.explain(context)(text.value)
  if (E.isRight(expression)) fill('tree', 'Expression', treeView(expression.right))
  if (E.isLeft(result)) return fill('result', 'Error', errorView(text.value, result.left, setText))

  const readings = readingsOf(result.right)
  const picked = readings[Number(reading.value)] ?? readings[0]
  renderReading(result.right, picked, context)
  if (readings.length === 1) return
  const pick = (value: Value) => {
    reading.value = String(readings.indexOf(value) || '')
    renderReading(result.right, value, context)
    address.save()
  }
  const question = 'Which did you mean?'
  fill(
    'readings',
    question,
    choices(question, readings, (value) => showInWords(value, context), pick, picked),
  )
}

function renderProse(): void {
  const controls = readControls()
  const isReady = E.isRight(controls) && trimmed('prose') !== ''
  const view = isReady ? proseView(dialects, proseDialect.value, controls.right, prose.value) : undefined
  fill('found', 'Found', ...(view?.found ?? []))
  fill('unread', 'Left unread', ...(view?.unread ?? []))
}

function renderColumn(): void {
  const controls = readControls()
  if (E.isLeft(controls) || trimmed('column') === '') return fill('inferred', '')
  const locale = trimmed('column-locale') || 'en'
  const view = columnView({
    texts: field('column').value.split('\n'),
    locale,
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
  language.value = listed(dialect.value)?.language.name ?? language.value
  renderSamples()
  renderAnswer()
  renderProse()
}

function renderSamples(): void {
  // Drawing them again would take the focus from the one that was pressed.
  if (field('samples').dataset.language === language.value) return
  field('samples').dataset.language = language.value
  const groups = Object.entries(samplesFor(language.value)).flatMap(([label, samples]) => [
    element('span', 'quiet', label),
    element('div', '', ...samples.map((sample) => button(sample.text, () => load(sample)))),
  ])
  field('samples').replaceChildren(...groups)
}

function renderAll(): void {
  renderDialect()
  renderColumn()
}

function setText(value: string): void {
  text.value = value
  onText()
  text.focus()
  address.save()
}

function load(sample: Sample): void {
  for (const [id, value] of Object.entries({ ...sample, reading: '' })) field(id).value = value
  renderDialect()
  address.save()
  text.scrollIntoView({ block: 'nearest' })
}

function onText(): void {
  reading.value = ''
  renderAnswer()
}

/** A sample gives way to one that the new dialect reads. What the person wrote stays. */
function onDialect(): void {
  const sample = isSample(text.value) ? listed(dialect.value)?.samples[0] : undefined
  load({ dialect: dialect.value, text: sample ?? text.value })
}

/** Goes to the same kind of dialect in the chosen language, or else to its quick-add line. */
function fillInLanguage(): void {
  const kind = listed(dialect.value)?.kind ?? 'Task'
  const own = dialectsOf(language.value)
  const { name, samples } = own.find((each) => each.kind === kind) ?? own[0]
  dialect.value = name
  if (text.value === '' || isSample(text.value)) text.value = samples[0]
  if (prose.value !== '' && !isSample(prose.value)) return
  proseDialect.value = `${language.value}Interval`
  prose.value = proseFor(proseDialect.value)
}

function onLanguage(): void {
  fillInLanguage()
  load({ dialect: dialect.value, text: text.value })
}

function onProseDialect(): void {
  if (isSample(prose.value)) prose.value = proseFor(proseDialect.value)
  renderProse()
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
  const groupOf = (some: readonly string[]) =>
    Object.assign(element('optgroup', '', ...optionsOf(some)), { label })
  dialect.append(groupOf(names))
  // A task takes the whole of its text, so there is nothing to look for with it.
  proseDialect.append(groupOf(names.filter((name) => listed(name)?.kind !== 'Task')))
}
language.append(...LANGUAGES.map(({ name, nativeName }) => new Option(nativeName, name)))
field('holidays').append(...optionsOf(Object.keys(holidays)))
field('locales').append(...optionsOf(LOCALES))
field('zones').append(...optionsOf(['UTC', ...Intl.supportedValuesOf('timeZone')]))
zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone
field('locale').value = navigator.language
language.value = (LANGUAGES.find(({ tag }) => tag === navigator.language.split('-')[0]) ?? LANGUAGES[0]).name
dialect.value = ''
fillInLanguage()

/** Each field, and what to do when it changes. */
const HANDLERS = {
  dialect: onDialect,
  text: onText,
  holidays: renderDialect,
  pattern: renderDialect,
  locale: renderDialect,
  zone: renderAll,
  now: renderAll,
  strict: renderAll,
  prose: renderProse,
  'prose-dialect': onProseDialect,
  column: renderColumn,
  'column-locale': renderColumn,
}
const address = addressOf(
  [...Object.keys(HANDLERS).map(field), reading],
  [dialect, text, zone, proseDialect, field('locale')],
)

function followAddress(): void {
  address.restore()
  if (isSample(prose.value)) prose.value = proseFor(proseDialect.value)
  renderAll()
}

combobox(text, field('completions'), completionsOf, setText)
for (const [id, handle] of Object.entries(HANDLERS)) field(id).addEventListener('input', handle)
language.addEventListener('input', onLanguage)
text.addEventListener('scroll', () => (field('highlights').scrollLeft = text.scrollLeft))
addEventListener('input', address.save)
addEventListener('hashchange', followAddress)
followAddress()
text.select()
