/** Cuts a row into atoms: its numbers, names and zones, each with the text before it. */
import { isDigit, isLetter, plainText } from '../../../combinators/engine/characters.js'
import { Cursor, FAILED } from '../../../combinators/engine/cursor.js'
import { ruleOf } from '../../../combinators/engine/rule.js'
import { namedZone } from '../../../time/zone.js'
import { nameParser } from '../cells.js'
import type { LocaleNames } from '../names.js'
import type { NamedField } from '../parts.js'
import { abbreviations } from '../zones.js'

export interface Atom {
  readonly kind: 'number' | 'month' | 'weekday' | 'half' | 'offset' | 'zone' | 'label'
  /** For a number, a 0 for each digit and an "o" for an ordinal's ending. For the others, their letters. */
  readonly form: string
  /** The text since the atom before. */
  readonly gap: string
}

/** A row without its values: "5/6/2024" and "7/8/2023" have the same shape. */
export interface RowShape {
  readonly atoms: readonly Atom[]
  readonly tail: string
}

/** An atom that could stand at some place, with its length. Text that belongs to the next gap has no kind. */
type Guess = readonly [length: number, kind?: Atom['kind'], form?: string]

const SIGNED = /^[+-](?:\d\d?:\d\d|\d{4}|\d\d?)(?![\d:/-]|\.\d)/
const AFTER_GMT = /^(?:GMT|UTC)[+-]\d[\d:]*/
const ZONE_WORD = /^[A-Za-z]+(?:\/[A-Za-z][\w/+-]*)?/
/** The name after an offset, in JavaScript's "GMT+0200 (Central European Time)" and in OFX's "[-5:EST]". */
const LABELS: Readonly<Record<string, RegExp>> = { '(': /^[^()]+(?=\)$)/, ':': /^[A-Za-z]+(?=\]$)/ }

/** OFX writes an offset in brackets, and may leave out its plus sign. */
const OFX_OFFSET = /^(?:[+-]?\d\d?(?=:[A-Za-z]+\]$)|[+-]\d\d?(?=\]$))/

const offsetLetters = (text: string): string =>
  /^.\d(?!\d)/.test(text) ? 'Z' : text.includes(':') ? 'XXX' : text.length > 3 ? 'XX' : 'X'

function zoneAt(rest: string): Guess | undefined {
  const [numeric] = AFTER_GMT.exec(rest) ?? []
  if (numeric) return [numeric.length, 'offset', 'O']
  const [word = ''] = ZONE_WORD.exec(rest) ?? []
  if (word === 'Z') return [1, 'offset', 'XXX']
  if (abbreviations().has(word)) return [word.length, 'zone', 'z']
  return word.includes('/') && namedZone(word) ? [word.length, 'zone', 'VV'] : undefined
}

/** A row with more ways to be cut than this is no date. */
const MAX_SHAPES = 8

/** Gives the ways in which a row can be cut: "-05" may be an offset, and in Spanish "mar" is a month or a day. */
export function shaper(names: LocaleNames): (row: string) => RowShape[] {
  const scanOf = (field: NamedField, readsLong: boolean) =>
    ruleOf(
      nameParser({ _tag: 'Name', field, length: 'short', readsLong }, names, { _tag: 'Text', text: ' ' }),
    ).scan
  const readers = (
    [
      ['weekday', 'weekday', 'EEE'],
      ['month', 'month', 'MMM'],
      ['half', 'AM or PM', 'a'],
    ] as const
  ).map(([kind, field, letters]) => ({
    kind,
    letters,
    short: scanOf(field, false),
    any: scanOf(field, true),
  }))

  const namesAt = (cursor: Cursor, at: number): Guess[] =>
    readers.flatMap(({ kind, letters, short, any }): Guess[] => {
      const end = any(cursor, at)
      if (end === FAILED) return []
      // The full stop in "5.Jan.2024" is a separator like the first.
      const isSeparator =
        cursor.text[end - 1] === '.' && (isDigit(cursor.codeAt(end)) || end === cursor.length)
      const length = end - at - Number(isSeparator && kind !== 'half')
      return [[length, kind, short(cursor, at) === end ? letters : letters + letters.charAt(0)]]
    })

  function guessesAt(cursor: Cursor, at: number, last: Atom | undefined, gap: string): Guess[] {
    const rest = cursor.text.slice(at)
    const [hours] = (last && gap.endsWith('[') && OFX_OFFSET.exec(rest)) || []
    if (hours) return [[hours.length, 'offset', 'Z']]
    const [number, digits = ''] = /^(\d+)(?:(?:st|nd|rd|th|er|º)(?![a-z]))?/i.exec(rest) ?? []
    if (number) return [[number.length, 'number', '0'.repeat(digits.length) + (number === digits ? '' : 'o')]]
    const isAfterZone = last?.kind === 'offset' || last?.kind === 'zone'
    const [label] = (isAfterZone && LABELS[gap.slice(-1)]?.exec(rest)) || []
    if (label) return [[label.length, 'label', 'zzzz']]
    const [signed] = (last && SIGNED.exec(rest)) ?? []
    if (signed) {
      return [
        [signed.length, isAfterZone ? 'zone' : 'offset', isAfterZone ? 'z' : offsetLetters(signed)],
        [1],
      ]
    }
    // The 月 of "6月" is a unit, though it is also Monday.
    if (last?.kind === 'number' && gap === '' && !isLetter(cursor.codeAt(at))) return [[1]]
    const named = namesAt(cursor, at)
    const zone = named.length === 0 && zoneAt(rest)
    if (zone || named.length > 0) return zone ? [zone] : named
    let end = at + 1
    while (cursor.isInsideWord(end)) end++
    return [[end - at]]
  }

  return (row) => {
    const cursor = new Cursor(plainText(row).trim().replace(/\s+/g, ' '))
    const shapes: RowShape[] = []
    function cutFrom(at: number, atoms: readonly Atom[], gap: string): void {
      if (at === cursor.length) shapes.push({ atoms, tail: gap })
      if (at === cursor.length || shapes.length >= MAX_SHAPES) return
      for (const [length, kind, form = ''] of guessesAt(cursor, at, atoms.at(-1), gap)) {
        if (kind) cutFrom(at + length, [...atoms, { kind, form, gap }], '')
        else cutFrom(at + length, atoms, gap + cursor.text.slice(at, at + length))
      }
    }
    cutFrom(0, [], '')
    return shapes
  }
}
