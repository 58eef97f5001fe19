/** How each part of a pattern is read, given its neighbours. */
import { isLetter, plainText, WHITESPACE } from '../../combinators/engine/characters.js'
import type { Parser } from '../../combinators/engine/rule.js'
import { label, within } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import { digits, fractionDigits } from '../../combinators/kit/digits.js'
import { of } from '../../combinators/kit/pipeable.js'
import { pick } from '../../combinators/kit/sequence.js'
import type { Cell, NumberCell } from '../../combinators/kit/slots.js'
import { chars, charsExcept, literal } from '../../combinators/kit/text.js'
import { numbered, words } from '../../combinators/kit/words.js'
import { tablesOf, type LocaleNames } from './names.js'
import {
  digitsAfter,
  endsInDigit,
  leadingDigitsOf,
  SLOT,
  UNITS,
  type FractionPart,
  type NamePart,
  type NumberPart,
  type PatternPart,
  type TextPart,
} from './parts.js'
import { anyZone, ianaZone, offset } from './zones.js'

/** What a part's reading depends on. */
interface Place {
  readonly previous: PatternPart | undefined
  readonly next: PatternPart | undefined
  /** The widths of the numbers that follow with nothing between. */
  readonly following: readonly (number | null)[]
  /** Whether it shares a run of digits with another part. */
  readonly isPacked: boolean
  /** The pattern is like `yy-MMM`, in which a spreadsheet writes January 2003 as "3-Jan". */
  readonly isYearThenName: boolean
  readonly names: LocaleNames
}

/** A space reads one or more, since many programs pad with them. It reads no line break, so `find` stays on one line. */
const textCells = ({ text, isOptional }: TextPart): Cell[] =>
  (plainText(text).match(/\s+|\S+/g) ?? []).map((run) => {
    if (/^\S/.test(run)) return { parser: literal(run) }
    const spaces = chars(run.includes('\n') ? WHITESPACE : ` \t${run}`, {
      max: Infinity,
      expected: 'a space',
    })
    return { parser: isOptional ? optional(spaces) : spaces }
  })

const startsWithLetter = (part: PatternPart | undefined): boolean =>
  part?._tag === 'Text'
    ? isLetter(part.text.charCodeAt(0))
    : leadingDigitsOf(part) === 0 && part !== undefined

/** A number of no fixed width takes the digits that those after it do not need. */
function leavesOf(isFixed: boolean, { following }: Place): number | null {
  if (isFixed) return following.length === 0 ? 0 : null
  return following.reduce((sum: number, width) => sum + (width ?? 0), 0)
}

const inDigits = (count: number): string => `${count} digit${count === 1 ? '' : 's'}`

function numberCell(part: NumberPart, place: Place): NumberCell {
  const { field, width, unit } = part
  const [, , min, max] = UNITS[unit]
  const isFixed =
    (field === 'year' && !place.isYearThenName) || (place.isPacked && leadingDigitsOf(part) !== null)
  const size = isFixed
    ? ` in ${inDigits(width)}`
    : field === 'epoch time'
      ? ` in up to ${inDigits(width)}`
      : ''
  return {
    slot: SLOT[field],
    minDigits: isFixed ? width : 1,
    maxDigits: width,
    leaves: leavesOf(isFixed, place),
    expected: `the ${field}${size}`,
    field,
    min,
    max,
  }
}

/** Intl does not write ordinals, so outside English any of the common endings will do, or none. */
function ordinalEnding({ names, next }: Place): Parser<unknown> {
  const endings = names.isEnglish ? 'st nd rd th' : '. º .º ° ª er re e ème de ste :e :a -го -е'
  const usable = endings.split(' ').filter((ending) => next?._tag !== 'Text' || !next.text.startsWith(ending))
  const ending = words(numbered(usable), {
    expected: 'an ending such as "th"',
    prefix: startsWithLetter(next),
  })
  return names.isEnglish ? ending : optional(ending)
}

function numberCells(part: NumberPart, place: Place): Cell[] {
  const number = numberCell(part, place)
  // An error names the number, and not the space or the sign that may stand before it.
  const padding = { parser: label(optional(literal(' ')), number.expected) }
  const sign = { slot: SLOT.sign, parser: label(optional(pick('-', of(-1)), 1), number.expected) }
  return [
    ...(part.padding === ' ' ? [padding] : []),
    ...(part.field === 'epoch time' ? [sign] : []),
    number,
    ...(part.isOrdinal ? [{ parser: ordinalEnding(place) }] : []),
  ]
}

/** The number of a name, from 1. */
export function nameParser(
  part: NamePart,
  names: LocaleNames,
  next: PatternPart | undefined,
): Parser<number> {
  const { field, length, readsLong = false } = part
  const stop = !next ? 'own' : next._tag === 'Text' && next.text.startsWith('.') ? 'left' : 'allowed'
  const { usual, tolerated } = tablesOf(names, field, readsLong, stop)
  const name = words(usual, {
    expected: field === 'AM or PM' ? field : `a ${field} such as ${String(names[field][length][0]?.[0])}`,
    tolerates: tolerated,
    prefix: startsWithLetter(next),
    ignoreAccents: !names.isEnglish,
  })
  return part.orNumber ? choice([name, within(digits(1), field, 1, 7)]) : name
}

/** One of a fixed width is read as a whole number, and any other as billionths. */
function fractionCell({ digits: width, optionalMark }: FractionPart, place: Place): Cell {
  const slot = SLOT.fraction
  if (optionalMark !== undefined) return { slot, parser: optional(pick(chars('.,'), fractionDigits()), 0) }
  if (width === null) return { slot, parser: label(fractionDigits(), 'the fraction of a second') }
  return {
    slot,
    minDigits: width,
    maxDigits: width,
    leaves: leavesOf(true, place),
    expected: `the fraction of a second in ${inDigits(width)}`,
    field: 'fraction',
    min: 0,
    max: Infinity,
  }
}

/** Longer than any that Intl writes. */
const MAX_ZONE_LABEL = 80

const endsInBracket = (part: PatternPart | undefined): boolean =>
  part?._tag === 'Text' && part.text.endsWith('[')

function cellsOfPart(part: PatternPart, place: Place): Cell[] {
  switch (part._tag) {
    case 'Text':
      return textCells(part)
    case 'Number':
      return numberCells(part, place)
    case 'Name':
      return [{ slot: SLOT[part.field], parser: nameParser(part, place.names, place.next) }]
    case 'Fraction':
      return [fractionCell(part, place)]
    case 'Offset':
      // OFX writes "[0:GMT]".
      return [
        { slot: SLOT.offset, parser: offset(part, part.form !== 'any' || !endsInBracket(place.previous)) },
      ]
    case 'Zone':
      return [
        { slot: SLOT.zone, parser: part.isOnlyIana ? ianaZone() : anyZone(place.next?._tag === 'Offset') },
      ]
    case 'ZoneLabel':
      return [{ parser: label(charsExcept('()[]\n', MAX_ZONE_LABEL), "the zone's long name") }]
  }
}

/** A dialect trims its text, so the spaces at a pattern's ends would never be found. */
function trimmedAt(parts: readonly PatternPart[], part: PatternPart, place: number): PatternPart {
  if (part._tag !== 'Text') return part
  const text = place === 0 ? part.text.trimStart() : part.text
  return { ...part, text: place === parts.length - 1 ? text.trimEnd() : text }
}

export function cellsOf(parts: readonly PatternPart[], names: LocaleNames): Cell[] {
  const [first, second, third] = parts.filter(({ field }) => field)
  const isYearThenName =
    first?._tag === 'Number' &&
    first.unit === 'shortYear' &&
    second?._tag === 'Name' &&
    second.field === 'month' &&
    !third
  return parts.flatMap((part, index) => {
    const [previous, next] = [parts[index - 1], parts[index + 1]]
    const following = digitsAfter(parts, index)
    const isPacked = following.length > 0 || endsInDigit(previous)
    return cellsOfPart(trimmedAt(parts, part, index), {
      previous,
      next,
      following,
      isPacked,
      isYearThenName,
      names,
    })
  })
}
