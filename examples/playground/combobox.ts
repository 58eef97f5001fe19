// A combobox with list completion.
// Focus stays in the input, and aria-activedescendant names the option that the arrow keys are on.
import { element } from './dom.js'

export interface Completion {
  readonly text: string
  /** What the text would give. It is shown while the arrow keys are on it. */
  readonly hint: string
}

export function combobox(
  input: HTMLInputElement,
  list: HTMLElement,
  completionsOf: (text: string) => readonly Completion[],
  onChoose: (text: string) => void,
): void {
  let shown: readonly Completion[] = []
  /** Null while the arrow keys are on the typed text. */
  let active: number | null = null

  function activate(index: number | null): void {
    active = index
    const options = [...list.children]
    options.forEach((option, place) => option.setAttribute('aria-selected', String(place === index)))
    const option = index === null ? undefined : options[index]
    if (option) input.setAttribute('aria-activedescendant', option.id)
    else input.removeAttribute('aria-activedescendant')
    option?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }

  function optionOf({ text, hint }: Completion, index: number): HTMLElement {
    const option = element('li', '', element('bdi', '', text), element('span', 'hint', hint))
    option.id = `${list.id}-${index}`
    option.role = 'option'
    option.addEventListener('click', () => choose(text))
    return option
  }

  function show(completions: readonly Completion[]): void {
    shown = completions
    list.replaceChildren(...completions.map(optionOf))
    list.hidden = completions.length === 0
    input.setAttribute('aria-expanded', String(!list.hidden))
    activate(null)
  }

  const open = () => show(completionsOf(input.value))
  const close = () => show([])

  function choose(text: string): void {
    close()
    onChoose(text)
  }

  function move(step: 1 | -1): void {
    if (list.hidden) open()
    const next = active === null ? (step > 0 ? 0 : shown.length - 1) : active + step
    activate(next in shown ? next : null)
  }

  function accept(): void {
    const completion = active === null ? undefined : shown[active]
    if (completion) choose(completion.text)
    else close()
  }

  const keys = new Map([
    ['ArrowDown', () => move(1)],
    ['ArrowUp', () => move(-1)],
    ['Enter', accept],
    ['Escape', close],
  ])

  // While an input method composes a word, the text is not yet what was meant, and the keys are its own.
  input.addEventListener('input', (event) => ((event as InputEvent).isComposing ? close() : open()))
  input.addEventListener('compositionend', open)
  input.addEventListener('blur', close)
  input.addEventListener('keydown', (event) => {
    const action = event.isComposing ? undefined : keys.get(event.key)
    if (!action) return
    event.preventDefault()
    action()
  })
  // The input would lose focus, and so close the list, before the click arrives.
  list.addEventListener('mousedown', (event) => event.preventDefault())
}
