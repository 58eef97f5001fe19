import { compare, complete, findZone, iso, toDate, type Context } from 'datelect'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { combobox, type Completion } from './combobox.js'
import { dialectsIn, LOCALES, SAMPLES, type Value } from './dialects.js'
import { button, element, fill } from './dom.js'
import { proseView } from './prose.js'
import { readingsOf, readingsView } from './readings.js'
import { showInWords } from './show.js'
import { comparisonView, errorView, stepsView, treeView, valueView, warningView } from './views.js'

const field = (id: string) => document.getElementById(id) as HTMLInputElement
const [text, prose, dialect, locale, zone, now, strict] = [
  'text',
  'prose',
  'dialect',
  'locale',
  'zone',
  'now',
  'strict',
].map(field)

locale.value = navigator.language
let dialects = dialectsIn(locale.value)

interface Complaint {
  readonly heading: string
  readonly view: HTMLElement
}

/** The context that the controls describe, or what is wrong with them. */
function readControls(): E.Either<Complaint, Context & { readonly now: Date }> {
  const clock = { now: new Date(), zone: zone.value.trim() || 'UTC', strict: strict.checked }
  if (!findZone(clock.zone)) {
    const advice = element('strong', '', 'Pick a zone from the list, or type an offset such as +05:30.')
    return E.left({ heading: 'Zone', view: element('p', 'error', advice) })
  }
  if (now.value.trim() === '') return E.right(clock)
  return pipe(
    iso.evaluate({ ...clock, strict: false })(now.value),
    E.bimap(
      (error) => ({ heading: 'Now', view: errorView(now.value, error) }),
      (given) => ({ ...clock, now: toDate(given) }),
    ),
  )
}

function renderAnswer(): void {
  for (const id of ['readings', 'warnings', 'steps', 'dialects', 'tree']) fill(id, '')
  const controls = readControls()
  if (E.isLeft(controls)) return fill('result', controls.left.heading, controls.left.view)
  const context = controls.right

  const chosen = dialects[dialect.value]
  const expression = chosen.parse(text.value)
  const result = chosen.explain(context)(text.value)
  if (E.isRight(expression)) fill('tree', 'Expression', treeView(expression.right))
  fill('dialects', 'All dialects', ...comparisonView(compare(context, dialects)(text.value)))
  if (E.isLeft(result)) return fill('result', 'Error', errorView(text.value, result.left, setText))

  const { value, warnings, steps } = result.right
  const showResult = (reading: Value) => fill('result', 'Result', ...valueView(reading, context))
  showResult(value)
  const readings = readingsOf(value, warnings)
  if (readings.length > 1) {
    fill('readings', 'Which did you mean?', readingsView(readings, context, showResult))
  }
  fill('warnings', 'Warnings', ...warnings.map((warning) => warningView(text.value, warning)))
  if (steps.length > 0) fill('steps', 'Steps', stepsView(text.value, steps))
}

function renderProse(): void {
  const controls = readControls()
  const isReady = E.isRight(controls) && prose.value.trim() !== ''
  fill('found', 'Found', ...(isReady ? proseView(dialects[dialect.value], controls.right, prose.value) : []))
}

function renderAll(): void {
  dialects = dialectsIn(locale.value.trim() || navigator.language)
  field('locale-box').hidden = dialect.value !== 'localized'
  renderAnswer()
  renderProse()
}

function setText(value: string): void {
  text.value = value
  renderAnswer()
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

dialect.append(...optionsOf(Object.keys(dialects)))
field('locales').append(...optionsOf(LOCALES))
field('zones').append(...optionsOf(['UTC', ...Intl.supportedValuesOf('timeZone')]))
zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone
field('samples').append(
  ...SAMPLES.map((sample) =>
    button(sample.text, () => {
      dialect.value = sample.dialect
      locale.value = sample.locale ?? locale.value
      text.value = sample.text
      renderAll()
    }),
  ),
)

combobox(text, field('completions'), completionsOf, setText)
text.addEventListener('input', renderAnswer)
prose.addEventListener('input', renderProse)
field('controls').addEventListener('input', renderAll)
field('controls').addEventListener('submit', (event) => event.preventDefault())
renderAll()
