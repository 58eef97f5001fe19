import {
  compare,
  cronspell,
  datemath,
  findZone,
  gnu,
  iso,
  isoInterval,
  php,
  postgres,
  toDate,
  twiki,
  twikiInterval,
  type DialectName,
} from 'datelect'
import { button, element, fill } from './dom.js'
import { timeline } from './timeline.js'
import { comparisonView, errorView, show, stepsView, treeView, warningView } from './views.js'

const DIALECTS = { php, gnu, postgres, twiki, twikiInterval, cronspell, iso, isoInterval, datemath }

const SAMPLES: [DialectName, string][] = [
  ['php', 'last day of next month'],
  ['php', '14:00 yestreday'],
  ['gnu', '2018-12-10 00:00 - 5 hours'],
  ['postgres', '01/02/03'],
  ['twikiInterval', 'P3w/$today'],
  ['isoInterval', 'R5/2024-01-01/P1M'],
  ['datemath', 'now-7d/d'],
]

const field = (id: string) => document.getElementById(id) as HTMLInputElement
const [text, dialect, zone, now, strict] = ['text', 'dialect', 'zone', 'now', 'strict'].map(field)

function setText(value: string): void {
  text.value = value
  render()
}

function render(): void {
  for (const id of ['warnings', 'steps', 'dialects', 'tree']) fill(id, '')
  const clock = { now: new Date(), zone: zone.value.trim() || 'UTC', strict: strict.checked }
  if (!findZone(clock.zone)) {
    return fill(
      'result',
      'Zone',
      element(
        'p',
        'error',
        element('strong', '', 'Pick a zone from the list, or type an offset such as +05:30.'),
      ),
    )
  }
  const given = now.value.trim() ? iso.evaluate({ ...clock, strict: false })(now.value) : undefined
  if (given?._tag === 'Left') return fill('result', 'Now', errorView(now.value, given.left))
  const context = given ? { ...clock, now: toDate(given.right) } : clock

  const chosen = DIALECTS[dialect.value as DialectName]
  const expression = chosen.parse(text.value)
  const result = chosen.explain(context)(text.value)
  if (expression._tag === 'Right') fill('tree', 'Expression', treeView(expression.right))
  fill('dialects', 'All dialects', comparisonView(compare(context)(text.value)))
  if (result._tag === 'Left') return fill('result', 'Error', errorView(text.value, result.left, setText))

  const { value, warnings, steps } = result.right
  const isPoint = value._tag === 'Instant' || value._tag === 'Infinity'
  fill(
    'result',
    'Result',
    element('output', '', show(value)),
    isPoint ? '' : timeline(value, context.now.getTime() / 1000),
  )
  fill('warnings', 'Warnings', ...warnings.map((warning) => warningView(text.value, warning)))
  if (steps.length > 0) fill('steps', 'Steps', stepsView(text.value, steps))
}

dialect.append(...Object.keys(DIALECTS).map((name) => new Option(name)))
field('zones').append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map((name) => new Option(name)))
zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone
field('samples').append(
  ...SAMPLES.map(([name, sample]) =>
    button(sample, () => {
      dialect.value = name
      setText(sample)
    }),
  ),
)
field('controls').addEventListener('input', render)
field('controls').addEventListener('submit', (event) => event.preventDefault())
render()
