// Keeps the fields in the address, after the "#", so that a link opens the same page and no server sees the text.
import { afterPause } from './pause.js'

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** A pasted column may have a million rows, which no address can hold. */
const MAX_KEPT_LENGTH = 5000

const isCheckbox = (field: Field): field is HTMLInputElement => field.type === 'checkbox'

const valueOf = (field: Field) => (isCheckbox(field) ? String(field.checked) : field.value)

function setValue(field: Field, value: string): void {
  if (isCheckbox(field)) field.checked = value === 'true'
  else field.value = value
}

/** The parameter that lists the fields that were too long. */
const LEFT_OUT = 'left-out'

/** Fills the note under a field, where the page has one for it. */
function note({ id }: Field, text: string): void {
  document.getElementById(`${id}-note`)?.replaceChildren(text)
}

/**
 * What the fields hold now is their default, which the address leaves out. The defaults of `personal` fields come
 * from the browser, so the address always holds those: a link must show the same answer to someone else.
 */
export function addressOf(fields: readonly Field[], personal: readonly Field[]) {
  const defaults = new Map(fields.map((field) => [field, valueOf(field)]))

  function write(): void {
    const kept = new URLSearchParams()
    for (const field of fields) {
      const isTooLong = field.value.length > MAX_KEPT_LENGTH
      note(field, isTooLong ? 'This is too long for the address, so a link to this page leaves it out.' : '')
      if (isTooLong) kept.append(LEFT_OUT, field.id)
      else if (personal.includes(field) || valueOf(field) !== defaults.get(field)) {
        kept.set(field.id, valueOf(field))
      }
    }
    const address = new URL(location.href)
    address.hash = String(kept)
    history.replaceState(null, '', address)
  }

  function restore(): void {
    const kept = new URLSearchParams(location.hash.slice(1))
    for (const [field, fallback] of defaults) {
      const isLeftOut = kept.getAll(LEFT_OUT).includes(field.id)
      note(field, isLeftOut ? 'What was here was too long for the link, and was left out.' : '')
      setValue(field, isLeftOut ? '' : (kept.get(field.id) ?? fallback))
      if (field instanceof HTMLSelectElement && field.selectedIndex === -1) field.value = fallback
    }
  }

  // Browsers refuse to change the address as often as keys can repeat.
  return { save: afterPause(write), restore }
}
