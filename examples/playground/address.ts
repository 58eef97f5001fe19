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

/** What the fields hold now is their default, which the address leaves out. */
export function addressOf(fields: readonly Field[]) {
  const defaults = new Map(fields.map((field) => [field, valueOf(field)]))

  function write(): void {
    const kept = fields
      .filter((field) => valueOf(field) !== defaults.get(field) && field.value.length <= MAX_KEPT_LENGTH)
      .map((field) => [field.id, valueOf(field)])
    const address = new URL(location.href)
    address.hash = String(new URLSearchParams(kept))
    history.replaceState(null, '', address)
  }

  function restore(): void {
    const kept = new URLSearchParams(location.hash.slice(1))
    for (const [field, fallback] of defaults) {
      setValue(field, kept.get(field.id) ?? fallback)
      if (field instanceof HTMLSelectElement && field.selectedIndex === -1) field.value = fallback
    }
  }

  // Browsers refuse to change the address as often as keys can repeat.
  return { save: afterPause(write), restore }
}
