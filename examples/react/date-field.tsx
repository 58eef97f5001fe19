// A form field for a date in words. It completes what is typed, shows what it read, and asks when in doubt.
import { complete, english, readingsOf, toDate } from 'datelect'
import { useId, useState, type CompositionEvent, type KeyboardEvent } from 'react'

const completionsOf = complete(english)
const inWords = new Intl.DateTimeFormat('en', { dateStyle: 'full', timeStyle: 'short' })

interface Entry {
  readonly text: string
  /** Every date that the text may mean, likeliest first. */
  readonly readings: readonly Date[]
  /** Doubts that no choice of reading settles, such as a Monday that is a Tuesday. */
  readonly cautions: readonly string[]
  readonly error?: string
}

function read(text: string): Entry {
  const nothing = { text, readings: [], cautions: [] }
  if (text.trim() === '') return nothing
  const result = english.explain({ now: new Date(), zone: inWords.resolvedOptions().timeZone })(text)
  if (result._tag === 'Left') return { ...nothing, error: result.left.message }
  const { value, warnings } = result.right
  const unsettled = warnings.filter((warning) => readingsOf({ value, warnings: [warning] }).length === 1)
  return {
    text,
    readings: readingsOf(result.right).map(toDate),
    cautions: unsettled.map(({ message }) => message),
  }
}

interface Props {
  readonly label: string
  /** The form gets the date in ISO 8601 under this name. */
  readonly name: string
  /** Lets the form be sent while the field is blank. It then sends nothing under `name`. */
  readonly optional?: boolean
}

/** The form cannot be sent while the text is no date, or has a caution that was not accepted. */
export function DateField({ label, name, optional = false }: Props) {
  const id = useId()
  const [{ text, readings, cautions, error }, setEntry] = useState(() => read(''))
  const [chosen, setChosen] = useState(0)
  const [isAccepted, setAccepted] = useState(false)
  const [completions, setCompletions] = useState<string[]>([])
  const [active, setActive] = useState(-1)
  const [isComposing, setComposing] = useState(false)
  const date = readings[chosen]
  const isOpen = completions.length > 0
  // A word that is still being typed is no mistake yet.
  const complaint = isOpen || isComposing ? undefined : error
  const unaccepted = cautions.length > 0 && !isAccepted ? 'Correct the date, or tick the box to keep it.' : ''
  const missing = date || optional ? '' : 'Enter a date.'

  function offer(texts: string[]) {
    setCompletions(texts)
    setActive(-1)
  }

  function enter(typed: string, offers: string[] = []) {
    setEntry(read(typed))
    setChosen(0)
    setAccepted(false)
    offer(offers.filter((each) => each !== typed))
  }

  // While an input method composes a word, the text is not yet what was meant, and the keys are its own.
  function onCompositionStart() {
    setComposing(true)
    offer([])
  }

  function onCompositionEnd({ currentTarget }: CompositionEvent<HTMLInputElement>) {
    setComposing(false)
    enter(currentTarget.value, completionsOf(currentTarget.value))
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
        ref={(input) => input?.setCustomValidity(error ?? (missing || unaccepted))}
        value={text}
        onChange={({ target }) => enter(target.value, isComposing ? [] : completionsOf(target.value))}
        onCompositionStart={onCompositionStart}
        onCompositionEnd={onCompositionEnd}
        onKeyDown={onKeyDown}
        onBlur={() => offer([])}
        autoComplete="off"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={`${id}-list`}
        aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
        aria-describedby={`${id}-status`}
        aria-required={!optional}
        aria-invalid={complaint !== undefined}
      />
      <div className="completions">
        {/* A press would take the focus from the input, and so close the list before the click. */}
        <ul
          id={`${id}-list`}
          role="listbox"
          aria-label="Completions"
          hidden={!isOpen}
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {completions.map((completion, index) => (
            <li
              key={completion}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              ref={(option) => {
                if (index === active) option?.scrollIntoView({ block: 'nearest' })
              }}
              onClick={() => enter(completion)}
            >
              {completion}
            </li>
          ))}
        </ul>
      </div>
      {date && <input type="hidden" name={name} value={date.toISOString()} />}
      <p id={`${id}-status`} role="status">
        {date ? inWords.format(date) : complaint}
        {cautions.map((caution) => (
          <strong key={caution}>{caution}</strong>
        ))}
      </p>
      {cautions.length > 0 && (
        <label>
          <input
            type="checkbox"
            checked={isAccepted}
            onChange={({ target }) => setAccepted(target.checked)}
          />
          Keep this date
        </label>
      )}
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
    </div>
  )
}
