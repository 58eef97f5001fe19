/** Every word of a locale in one table, with its senses. */
import type { Lexicon } from '../learn/index.js'
import { distinct, type Place } from '../learn/layouts.js'
import type { Entry } from '../learn/names.js'
import { hasLetter, isHan, unicode } from '../learn/samples.js'
import type { Kind, NamedDay, Senses, ValueByKind } from '../assemble/token.js'
import { merged, withVariants } from './spellings.js'

/** "3月" and "tháng 3" are a number and a word. */
const NUMBERED = /* @__PURE__ */ unicode('^(?:\\p{Nd}+[\\s.-]*(\\P{Nd}+)|(\\P{Nd}+)\\p{Nd}+)$')

/** Chinese writes the character that "下周" ends in and "周三" starts with only once: "下周三". */
const weeksWithDays = ({ phrases, names }: Lexicon): Entry<NamedDay>[] =>
  phrases.flatMap(([week, period]) =>
    period._tag === 'Period' && period.unit === 'week' && isHan(week)
      ? names.weekday
          .filter(([name]) => name.startsWith(week.slice(-1)))
          .map(([name, weekday]) => [week + name.slice(1), { ...period, weekday }] as const)
      : [],
  )

/** In running text a month alone or a short weekday, such as "may" or "so", is more often another word. */
function namedDays(lexicon: Lexicon, isProse: boolean): Entry<NamedDay>[] {
  const { phrases, names, longWeekdays } = lexicon
  const date = { _tag: 'Date', year: null, day: null, weekday: null, assumedCentury: false } as const
  return [
    ...phrases,
    ...weeksWithDays(lexicon),
    ...(isProse ? longWeekdays : names.weekday).map(
      ([name, weekday]) => [name, { _tag: 'Weekday', weekday }] as const,
    ),
    ...names.month
      .filter(([name]) => !isProse && !NUMBERED().test(name))
      .map(([name, month]) => [name, { ...date, month }] as const),
  ]
}

/** In the order in which the senses of a word are tried. */
function wordsByKind(
  lexicon: Lexicon,
  isProse: boolean,
): { [Each in Kind]?: readonly Entry<ValueByKind[Each]>[] } {
  const { names, narrowNames, fillers, offsetWords } = lexicon
  const months = [...names.month, ...narrowNames.month]
  const wordsAt = (place: Place, ...ends: Place[]): string[] =>
    fillers.flatMap(([word, { from, to }]) =>
      from === place && ends.includes(to) && hasLetter(word) ? word : [],
    )
  const plain = (words: string[]): Entry<null>[] => words.map((word) => [word, null])
  const numbered = (group: number): string[] =>
    months.flatMap(([name]) => NUMBERED().exec(name)?.[group] ?? [])
  const [afterMonths, afterMinutes] = [numbered(1), wordsAt('minute', 'end')]
  const afterHours = wordsAt('hour', 'minute', 'end')
  // Intl writes Chinese "9时" but never "9时30分", whose unit is the first character of the word for minutes.
  const hanUnits = (unit: 'minute' | 'second'): string[] =>
    afterHours.some(isHan)
      ? lexicon
          .unitWords(unit)
          .map((word) => word.charAt(0))
          .filter(isHan)
      : []
  const beforeDay = { from: 'month', to: 'day' } as const
  return {
    monthAfter: plain(afterMonths),
    hour: plain(afterHours),
    minute: plain([...wordsAt('minute', 'second'), ...hanUnits('minute')]),
    second: plain([
      ...wordsAt('second', 'end').filter((word) => !afterMinutes.includes(word)),
      ...hanUnits('second'),
    ]),
    filler: [
      ...fillers,
      ...fillers.map(([word, gap]) => [word.replace(/\.$/, ''), gap] as const),
      ...afterMonths.map((word) => [word, beforeDay] as const),
    ],
    monthBefore: plain(numbered(2)),
    weekday: [...names.weekday, ...narrowNames.weekday],
    month: months.filter(([name]) => !NUMBERED().test(name)),
    // "mañana 9:30" is tomorrow, more likely than some morning.
    day: namedDays(lexicon, isProse),
    period: names.dayPeriod,
    zone: plain(names.timeZoneName.flatMap(([name]) => (offsetWords.includes(name) ? [] : name))),
  }
}

export function vocabularyOf(lexicon: Lexicon, isProse: boolean): Entry<Senses>[] {
  const entries = Object.entries<readonly Entry<unknown>[]>(wordsByKind(lexicon, isProse)).flatMap(
    ([kind, words]) =>
      merged(withVariants(words, lexicon.digitSystems)).map(
        ([word, values]) => [word, [{ kind, values: distinct(values) }]] as const,
      ),
  )
  // To `complete`, spellings are one word if they have the very same value, and it offers the first words first.
  const known = new Map<string, Senses>()
  const isPhrase = ([, senses]: Entry<readonly { kind: string }[]>): number =>
    Number(senses[0]?.kind === 'day')
  // Where numbers are written in Chinese characters, "二" is a digit and not Tuesday.
  const digits = lexicon.digitSystems.flat()
  return merged(entries)
    .filter(([word]) => !digits.includes(word))
    .sort((one, other) => isPhrase(other) - isPhrase(one))
    .map(([word, all]) => {
      const key = JSON.stringify(all)
      // Each kind comes with values of its own type, and each word has a sense.
      const senses = known.get(key) ?? (all as unknown as Senses)
      known.set(key, senses)
      return [word, senses]
    })
}
