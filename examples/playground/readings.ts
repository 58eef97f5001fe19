import type { Context, Warning } from 'datelect'
import type { Value } from './dialects.js'
import { element } from './dom.js'
import { show, showInWords } from './show.js'

/** The answer and then each other reading that a warning knows of, once each. */
export function readingsOf(value: Value, warnings: readonly Warning[]): Value[] {
  const all = [value, ...warnings.flatMap(({ alternatives = [] }) => alternatives)]
  return [...new Map(all.map((reading) => [show(reading), reading])).values()]
}

/** Radio buttons, with the first reading chosen. */
export function readingsView(
  readings: readonly Value[],
  context: Context,
  onChoose: (reading: Value) => void,
): HTMLElement {
  const choices = readings.map((reading, index) => {
    const radio = Object.assign(document.createElement('input'), {
      type: 'radio',
      name: 'reading',
      checked: index === 0,
    })
    radio.addEventListener('change', () => onChoose(reading))
    return element('label', 'choice', radio, showInWords(reading, context))
  })
  return Object.assign(element('div', '', ...choices), {
    role: 'radiogroup',
    ariaLabel: 'Which did you mean?',
  })
}
