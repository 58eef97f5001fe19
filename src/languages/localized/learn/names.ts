/** A locale's names for months, weekdays, parts of the day and UTC. */
import { dateFormat, hasLetter, ifSupported, isNumber, literalAt, momentAt, separatorsOf } from './samples.js'
import { unicode, type FormattedPart, type Samples } from './samples.js'

/** A spelling with one of its meanings. */
export type Entry<Meaning> = readonly [spelling: string, meaning: Meaning]

type NamedField = 'month' | 'weekday' | 'dayPeriod' | 'timeZoneName'

/** A month or a weekday means its number, and a part of the day means each hour that it covers. */
type NamesByField = Record<NamedField, Entry<number>[]>

export interface Names {
  /** In every width and grammatical form, and with the letters that a format joins on to them. */
  readonly names: NamesByField
  /** What may stand before an offset such as "+1". */
  readonly offsetWords: readonly string[]
  /** As they stand alone, in full. */
  readonly longWeekdays: readonly Entry<number>[]
  /** The names of a letter or so. There are none where two are alike, as "J" is for three months. */
  readonly narrowNames: Pick<NamesByField, 'month' | 'weekday'>
}

const FIRST_LETTERS = /* @__PURE__ */ unicode('^[\\p{L}\\p{M}]*\\u0f0b?')
const LAST_LETTERS = /* @__PURE__ */ unicode('[\\p{L}\\p{M}]*$')

function meaningOf(field: NamedField, moment: Date): number {
  if (field === 'month') return moment.getUTCMonth() + 1
  if (field === 'weekday') return moment.getUTCDay() || 7
  return field === 'dayPeriod' ? moment.getUTCHours() : 0
}

/** How to get the spellings of a name from its value, in the format that wrote `parts`. */
function spellerOf(
  parts: readonly FormattedPart[],
  place: number,
  isNumeric: boolean,
): (value: string) => string[] {
  const [before, after] = [literalAt(parts, place - 1), literalAt(parts, place + 1)]
  // In "3月" the number and the word after it are the month's name.
  if (isNumeric) {
    if (separatorsOf(parts) !== undefined) return () => []
    return (value) => [hasLetter(after) ? value + after : before + value]
  }
  const [head = '', tail = ''] = [LAST_LETTERS().exec(before)?.[0], FIRST_LETTERS().exec(after)?.[0]]
  return (value) => (head || tail ? [value, head + value + tail] : [value])
}

export function learnNames(tag: string, samples: readonly Samples[]): Names {
  const alone = (field: 'month' | 'weekday', width: 'long' | 'short' | 'narrow'): Entry<number>[] => {
    const format = ifSupported(() => dateFormat(tag, { [field]: width }))
    if (!format) return []
    return Array.from({ length: field === 'month' ? 12 : 7 }, (_, place) => {
      const moment = momentAt(place)
      return [format.format(moment), meaningOf(field, moment)] as const
    }).filter(([name]) => !isNumber(name))
  }
  const longWeekdays = alone('weekday', 'long')
  const names: NamesByField = {
    month: [...alone('month', 'long'), ...alone('month', 'short')],
    weekday: [...longWeekdays, ...alone('weekday', 'short')],
    dayPeriod: [],
    timeZoneName: [],
  }
  const isNamed = (type: string): type is NamedField => type in names
  const seen = new Set<string>()
  for (const format of samples) {
    format[0].parts.forEach(({ type, value }, place) => {
      if (!isNamed(type)) return
      const spell = spellerOf(format[0].parts, place, isNumber(value))
      for (const { moment, parts } of format) {
        const meaning = meaningOf(type, moment)
        for (const name of spell(parts[place]?.value ?? value)) {
          const key = type + name + String(meaning)
          if (!seen.has(key)) names[type].push([name, meaning])
          seen.add(key)
        }
      }
    })
  }
  const narrow = (field: 'month' | 'weekday'): Entry<number>[] => {
    const all = alone(field, 'narrow')
    return new Map(all).size === all.length ? all : []
  }
  const gmt = ifSupported(() =>
    dateFormat(tag, { timeZoneName: 'shortOffset', timeZone: 'Etc/GMT-1' }).formatToParts(0),
  )
  const ownWord = gmt?.find(({ type }) => type === 'timeZoneName')?.value.replace(/\+.*/, '') ?? 'GMT'
  return {
    names,
    longWeekdays,
    narrowNames: { month: narrow('month'), weekday: narrow('weekday') },
    offsetWords: ['UTC', 'GMT', ownWord],
  }
}
