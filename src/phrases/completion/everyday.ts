/** Completes a text with phrases from the language's phrasebook. Phrases that match more of the typed text come first. */
import { isDigit, isLetter, isSpace } from '../../combinators/engine/characters.js'
import { Cursor, type Scan } from '../../combinators/engine/cursor.js'
import { once, unicodePattern } from '../../combinators/engine/once.js'
import { splitsWord } from '../../combinators/kit/edges.js'
import { fullWordOf, offersFor } from '../../forms/complete/offers.js'
import type { Judge, Meaning } from '../../forms/complete/rank.js'
import type { Phrasebook, Typed } from './phrasebook.js'
import { afterTyped, loosely, MAX_COMPLETIONS, squeezed } from '../../forms/complete/typed.js'

/** With fewer completions than this, more are sought: other dates for one that ends in a date, or words to follow. */
const ENOUGH = 3

/** No phrase of a phrasebook is longer. */
const MAX_PHRASE_LENGTH = 40

/** Bounds on the work for one text: how many texts are tried, and how many of the grammar's words are continued. */
const MAX_TRIED = 100
const MAX_CONTINUED = 6

/** After a day, this many times leave room for the parts of the day. */
const MAX_TIMES = 5

/** The count that is tried in place of a number written in words. */
const SOME = 2

/** With this many letters typed, a phrase is offered even where it is unusual. */
const SURE_LETTERS = 2

/** Ends in a whole number above 1. Other counts have to agree with their unit: "un", "demi", "unos". */
const SEVERAL = /(?:^| )(?:[2-9]|\d\d+) $/

/** The spaces of "17 h 30", which people leave out. */
const AROUND_HOUR_MARK = /(?<=\d) (?=h\b)|(?<=\d h) (?=\d)/g

const ENDS_IN_LETTER = /* @__PURE__ */ unicodePattern('[\\p{L}\\p{M}]$')
const LAST_LINK = /* @__PURE__ */ unicodePattern('\\s*(?:[\\p{L}\\p{M}]+|\\S)$')

function lastNumberOf(text: string): Typed | undefined {
  const [, count, minutes] = /(\d+)(?:(?::|h(?=\d))(\d?\d?))?\D*$/.exec(text) ?? []
  if (count === undefined) return undefined
  return {
    count: Number(count),
    minutes: minutes === undefined ? undefined : minutes ? [Number(minutes.padEnd(2, '0'))] : [0, 30],
  }
}

const withoutFirstWord = (phrase: string): string => phrase.slice(phrase.indexOf(' ') + 1)

function* startingWith(begun: string, ...lists: readonly Iterable<string>[]): Generator<string> {
  for (const list of lists) for (const phrase of list) if (loosely(phrase).startsWith(begun)) yield phrase
}

/** Where a phrase may start. The "21" of "3/21" starts none. */
function wordStartsOf(text: string): number[] {
  if (text.trim() === '') return [text.length]
  const cursor = new Cursor(text)
  const starts = []
  for (let at = Math.max(0, text.length - MAX_PHRASE_LENGTH); at < text.length; at++) {
    const isInNumber = isDigit(cursor.codeAt(at)) && /\d[-:./]$/.test(text.slice(0, at))
    if (!isSpace(cursor.codeAt(at)) && !splitsWord(cursor, at) && !isInNumber) starts.push(at)
  }
  return starts
}

type Test = (reading: Meaning, phrase: string) => boolean

export function everyday(scan: Scan, judge: Judge, book: Phrasebook, typed: string): string[] {
  /** The completions so far, keyed by their printed form, so that each meaning is offered once. */
  const found = new Map<string, string>()
  const readings = new Map<string, Meaning | undefined>()
  const number = lastNumberOf(typed)

  const isFull = (): boolean => found.size >= MAX_COMPLETIONS

  function read(text: string): Meaning | undefined {
    if (!readings.has(text) && readings.size < MAX_TRIED) readings.set(text, judge.meaningOf(text))
    return readings.get(text)
  }

  /**
   * Offers each phrase after `head`. With a `head`, the whole text is checked, since the two may contradict each other.
   */
  function add(head: string, phrases: Iterable<string>, fits?: Test): void {
    function checked(text: string, phrase: string): string | undefined {
      const reading = read(text)
      const isNew = reading && !found.has(reading.printed) && (fits?.(reading, phrase) ?? true)
      return isNew && (head === '' || reading.isSound()) ? reading.printed : undefined
    }
    for (const phrase of isFull() ? [] : phrases) {
      const [text = head + phrase] = afterTyped(typed, head + phrase)
      const meaning = head === '' && !fits && book.wrote(phrase) ? phrase : checked(text, phrase)
      if (meaning !== undefined && !found.has(meaning)) found.set(meaning, text)
      if (isFull()) return
    }
  }

  /** Whether the phrase still shows in the printed text, and so was not read as part of another phrase. */
  const isPrinted: Test = ({ printed }, phrase) =>
    `${loosely(printed)} `.includes(loosely(phrase) + book.space)

  /** What follows a count in the phrases that have it: "days", "days ago". */
  const restsAfter = (count: number): string[] =>
    book.lengths({ count }).flatMap((phrase) => phrase.split(`${count} `)[1] ?? [])

  /**
   * Tests whether a date may follow `head`. None may follow a number in words. After a word that adds no meaning, such
   * as "on", only the name of a day or month may.
   */
  function suitsLastWord(head: string): Test {
    const isNumber = once(() => (read(head + (restsAfter(1)[0] ?? ''))?.printed ?? '').includes(' 1 '))
    const without = head.trimEnd().replace(LAST_LINK(), '')
    return ({ printed }, phrase) =>
      !isNumber() &&
      (book.names().includes(phrase) || read(`${without} ${phrase}`.trimStart())?.printed !== printed)
  }

  /** People leave out the article of "the last 7 days". */
  function addShortened(begun: string, ...lists: readonly Iterable<string>[]): void {
    for (const phrase of lists.flatMap((list) => [...list])) {
      const short = withoutFirstWord(phrase)
      add('', startingWith(begun, [short]), ({ printed }) => printed === read(phrase)?.printed)
    }
  }

  /** What follows a number in words: "two days ago". */
  function addCounted(head: string, begun: string): void {
    // The article of "in einer" fits only some units, so singular units are offered only once one has been started.
    const rests = (begun ? [SOME, 1] : [SOME]).flatMap(restsAfter)
    // Digits at the start of the text, or after a date, have already been completed.
    const lead = head.replace(/\s*\d+\s*$/, '')
    if (lead !== head && (lead === '' || read(lead))) return
    const isPlural: Test = ({ printed }, rest) => SEVERAL.test(printed.split(rest)[0] ?? '')
    add(
      head,
      startingWith(begun, rests),
      (reading, rest) => isPrinted(reading, rest) && (begun !== '' || isPlural(reading, rest)),
    )
  }

  /** Adds the phrases that start with the text from `at` on, and that may follow the text before `at`. */
  function finish(at: number): void {
    const [head, begun] = [typed.slice(0, at), loosely(typed.slice(at))]
    const own = /\d/.test(begun) ? number : undefined
    const asTyped = (time: string) => (/\dh/.test(begun) ? time.replace(AROUND_HOUR_MARK, '') : time)
    const times = () => startingWith(begun, [...book.timesOfDay(own), ...book.times(own)].map(asTyped))
    const dates = () => [...(own ? [book.lengths(own), book.monthDays(own)] : []), book.dates()]
    const before = head.trim() === '' ? undefined : read(head.trimEnd())?.fields
    if (before?.includes('time')) {
      if (!before.includes('day')) add(head, startingWith(begun, ...dates()))
    } else if (before) {
      add(head, times())
      add(head, startingWith(begun, book.partsOfDay()), isPrinted)
    } else {
      // Times are offered for the 5 of "9am-5", but not for the 15 of "July 13 to 15", which is already a day.
      const whole = own && at > 0 ? read(typed.trimEnd())?.fields : undefined
      if (own && (whole?.includes('time') ?? true)) add(head, times())
      const count = found.size
      if (at > 0) addCounted(head, begun)
      if (found.size > count) return
      const isSure = head.trim() === '' || own !== undefined || begun.length >= SURE_LETTERS
      if (!whole) add(head, startingWith(begun, ...dates()), isSure ? undefined : suitsLastWord(head))
      if (!own && !isFull()) add(head, times())
      if (at === 0 && !isFull()) addShortened(begun, ...dates())
    }
  }

  const spaced = (text: string): string =>
    ENDS_IN_LETTER().test(text) || /[\d,]$/.test(text) ? text + book.space : text

  /** Adds a time to a day, and a day to a time. */
  function complement(head: string, { fields, printed }: Meaning): void {
    if (fields.includes('time')) {
      if (!fields.includes('day') && book.space) add(head, book.days.slice(0, -1))
    } else {
      // In a script without spaces, a typed space replaces the word between a day and its time.
      const times = !book.space && head.endsWith(' ') ? book.times() : book.timesOfDay()
      const [morning = '', , evening = ''] = times
      // No time goes with "next month", and "tomorrow morning" needs none.
      if (!read(head + morning) || !read(head + evening)) return
      add(head, times.slice(0, MAX_TIMES))
      if (book.isOfDates && !/\d| .* /.test(printed) && (book.space || !head.endsWith(' '))) {
        add(head, book.partsOfDay(), isPrinted)
      }
    }
  }

  /** Ways to go on after a word such as "before" or "to", the likeliest first. A range ends as it starts. */
  function endingsOf(head: string): (() => void)[] {
    const start = head.trimEnd().replace(LAST_LINK(), '')
    const hasTime = read(start)?.fields.includes('time')
    const counted = () => {
      addCounted(head, '')
    }
    if (!hasTime && !ENDS_IN_LETTER().test(head.trimEnd())) return head.endsWith(' ') ? [counted] : []
    const later = number && /\d$/.test(start) ? [1, 2, 3].map((step) => String(number.count + step)) : []
    const addNew = (phrases: readonly string[]) => {
      add(
        head,
        phrases.filter((phrase) => !loosely(head).includes(loosely(phrase))),
        (reading, phrase) => isPrinted(reading, phrase) && suitsLastWord(head)(reading, phrase),
      )
    }
    return [
      () => {
        add(head, later, ({ printed }) => /\d\D+\d/.test(printed))
      },
      counted,
      () => {
        addNew(hasTime ? book.times() : book.days)
      },
      () => {
        addNew([...book.times().slice(0, MAX_TIMES), ...book.dates()])
      },
    ]
  }

  /** Tries each text's likeliest ending, then each one's next, and stops at the first that gives a completion. */
  function supply(texts: readonly string[]): void {
    const count = found.size
    const endings = texts.map((text) => endingsOf(spaced(text)))
    for (let place = 0; endings.some(({ length }) => place < length); place++) {
      for (const each of endings) if (found.size === count) each[place]?.()
    }
  }

  /** Completes rarer words from the grammar, such as names and zones. Returns the texts that still need more words. */
  function addRareWords(): string[] {
    const isNeeded = found.size === 0
    return offersFor(scan, typed, 0)
      .finishing.flat()
      .flatMap((offer) => {
        const { lead } = offer
        const word = fullWordOf(offer)
        const text = lead + word
        if (text.length < typed.length || (!isNeeded && lead !== '')) return []
        add(lead, [word], ({ printed }) => isNeeded || squeezed(printed) === squeezed(text))
        return found.size > 0 ? [] : text
      })
  }

  const hasDateFrom = (at: number): boolean =>
    found.size < ENOUGH &&
    [...found.values()].some((text) =>
      [...book.dates()].some((date) => loosely(date) === loosely(text.slice(at))),
    )

  for (const at of wordStartsOf(typed)) if (found.size === 0 || hasDateFrom(at)) finish(at)
  if (found.size === 0 && /\d:\d?$/.test(typed)) add(typed, ['00', '30', '0', '5'])
  // Japanese writes the half of the day before the number, so only what follows the number is left to add.
  if (found.size === 0 && number && !book.space && /\d$/.test(typed)) {
    add(
      typed,
      book.times(number).flatMap((time) => time.split(new RegExp(`\\D${number.count}(?=\\D)`))[1] ?? []),
    )
  }

  const isBegun = ENDS_IN_LETTER().test(typed)
  const isInWord =
    found.size === 0 ? isBegun : !isFull() && typed.split('').every((char) => isLetter(char.charCodeAt(0)))
  const unfinished = isInWord && !read(typed) ? addRareWords() : []
  const isWhole = [...found.values()].every((text) => loosely(text) === loosely(typed))
  if (found.size === 0 && unfinished.length > 0) {
    supply(unfinished.sort((one, other) => one.length - other.length).slice(0, MAX_CONTINUED))
  } else if (
    isWhole ||
    hasDateFrom(typed.length) ||
    (found.size < ENOUGH && typed.endsWith(' ') && read(typed.trimEnd()))
  ) {
    const reading = read(typed.trimEnd())
    if (reading) complement(spaced(typed), reading)
    else supply([typed])
  }
  return [...found.values()]
}
