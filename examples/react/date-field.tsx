// A form field for a date in words. It completes what is typed, shows what it read, and asks when in doubt.
import { complete, english, readingsOf, toDate } from 'datelect'
import { useId, useState, type KeyboardEvent } from 'react'

const completionsOf = complete(english)
const inWords = new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'short' })

/** Every date that the text may mean, likeliest first, or why there is none. */
function read(text: string): { readings: Date[]; error?: string } {
  if (text.trim() === '') return { readings: [] }
  const result = english.explain({ now: new Date(), zone: inWords.resolvedOptions().timeZone })(text)
  return result._tag === 'Right'
    ? { readings: readingsOf(result.right).map(toDate) }
    : { readings: [], error: result.left.message }
}

/** The form gets the date in ISO 8601 under `name`, and cannot be sent while the text is no date. */
export function DateField({ label, name }: { label: string; name: string }) {
  const id = useId()
  const [{ text, readings, error }, setEntry] = useState({ text: '', ...read('') })
  const [chosen, setChosen] = useState(0)
  const [completions, setCompletions] = useState<string[]>([])
  const [active, setActive] = useState(-1)
  const date = readings[chosen]
  const isOpen = completions.length > 0
  // A word that is still being typed is no mistake yet.
  const complaint = isOpen ? undefined : error

  function offer(texts: string[]) {
    setCompletions(texts)
    setActive(-1)
  }

  function enter(typed: string, offers: string[] = []) {
    setEntry({ text: typed, ...read(typed) })
    setChosen(0)
    offer(offers.filter((each) => each !== typed))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!isOpen || event.nativeEvent.isComposing) return
    const completion = completions[active]
    if (event.key === 'ArrowDown') setActive((active + 1) % completions.length)
    else if (event.key === 'ArrowUp') setActive((active > 0 ? active : completions.length) - 1)
    else if (event.key === 'Enter' && completion) enter(completion)
    else if (event.key === 'Escape') offer([])
    else return
    event.preventDefault()
  }

  return (
    <div className="date-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        ref={(input) => input?.setCustomValidity(error ?? '')}
        value={text}
        onChange={({ target }) => enter(target.value, completionsOf(target.value))}
        onKeyDown={onKeyDown}
        onBlur={() => offer([])}
        autoComplete="off"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={`${id}-list`}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        aria-describedby={`${id}-status`}
        aria-invalid={complaint !== undefined}
      />
      <input type="hidden" name={name} value={date?.toISOString() ?? ''} />
      <p id={`${id}-status`} role="status">
        {date ? inWords.format(date) : complaint}
      </p>
      {readings.length > 1 && (
        <fieldset>
          <legend>Which did you mean?</legend>
          {readings.map((reading, index) => (
            <label key={index}>
              {/* With no form, the buttons are a group and add nothing to what is sent. */}
              <input
                type="radio"
                form=""
                name={id}
                checked={index === chosen}
                onChange={() => setChosen(index)}
              />
              {inWords.format(reading)}
            </label>
          ))}
        </fieldset>
      )}
      {/* A press would take the focus from the input, and so close the list before the click. */}
      <ul
        id={`${id}-list`}
        role="listbox"
        aria-label="Completions"
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        {completions.map((completion, index) => (
          <li
            key={completion}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => enter(completion)}
          >
            {completion}
          </li>
        ))}
      </ul>
    </div>
  )
}
