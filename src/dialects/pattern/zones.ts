/** Offsets and zones: how each form is read and written. */
import { DIGITS, LETTERS } from '../../combinators/engine/characters.js'
import { once } from '../../combinators/engine/once.js'
import type { Parser } from '../../combinators/engine/rule.js'
import { left, right } from '../../combinators/errors.js'
import { label, refine, within } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import { digits } from '../../combinators/kit/digits.js'
import { of } from '../../combinators/kit/pipeable.js'
import { pick, sequence, skip } from '../../combinators/kit/sequence.js'
import { anyChars, chars, literal, textOf } from '../../combinators/kit/text.js'
import { sign, withSign } from '../../combinators/vocabulary/numbers.js'
import { offsetTable, sixtieths, unknownZone, zoneName } from '../../combinators/vocabulary/zones.js'
import { formatOffset } from '../../time/format.js'
import { secondsOf } from '../../time/wall.js'
import { namedZone } from '../../time/zone.js'
import type { PatternExpression } from './expression.js'
import type { OffsetPart } from './parts.js'

export type WrittenZone = Pick<PatternExpression, 'offset' | 'zone' | 'abbreviation'>

/** The abbreviations that `date`, Java and mail programs commonly write. */
export const abbreviations = /* @__PURE__ */ once(() =>
  offsetTable({
    '-10': 'HST',
    '-9': 'AKST',
    '-8': 'PST AKDT',
    '-7': 'MST PDT',
    '-6': 'CST MDT',
    '-5': 'EST CDT',
    '-4': 'AST EDT',
    '-3:30': 'NST',
    '-3': 'ADT BRT',
    '-2:30': 'NDT',
    '0': 'UTC GMT UT Z WET',
    '1': 'CET BST WEST WAT',
    '2': 'CEST EET SAST CAT',
    '3': 'EEST MSK EAT IDT',
    '5': 'PKT',
    '5:30': 'IST',
    '7': 'WIB',
    '8': 'HKT SGT AWST',
    '9': 'JST KST',
    '9:30': 'ACST',
    '10': 'AEST',
    '10:30': 'ACDT',
    '11': 'AEDT',
    '12': 'NZST',
    '13': 'NZDT',
  }),
)

/** Where else an abbreviation is in daily use. */
export const OTHER_USERS: Readonly<Record<string, string>> = {
  CST: 'China',
  IST: 'Ireland and Israel',
  AST: 'Arabia',
}

/** The minutes and seconds of an offset, in seconds. */
function afterHours(form: OffsetPart['form']): Parser<number> {
  const parted = (mark: string, hasSeconds: boolean) =>
    sequence(
      [
        mark,
        sixtieths("offset's minute"),
        hasSeconds ? optional(pick(mark, sixtieths("offset's second")), 0) : of(0),
      ],
      (minutes, seconds) => secondsOf(0, minutes, seconds),
    )
  if (typeof form !== 'number') return choice([parted(':', true), parted('', true), of(0)])
  return form === 1 ? optional(parted('', false), 0) : parted(form % 2 === 1 ? ':' : '', form > 3)
}

function signed(form: OffsetPart['form'], needsSign = true): Parser<number> {
  const hours = within(digits(typeof form === 'number' ? 2 : 1, 2), "offset's hour", 0, 23)
  return sequence([needsSign ? sign : optional(sign, 1), hours, afterHours(form)], (direction, hour, rest) =>
    withSign(direction, secondsOf(hour, 0, rest)),
  )
}

const greenwich = () => choice([literal('GMT'), literal('UTC')])

export function printOffset({ form, allowsZ }: Omit<OffsetPart, '_tag' | 'field'>, seconds: number): string {
  if (seconds === 0 && allowsZ) return 'Z'
  const full = formatOffset(seconds)
  if (form === 'afterGMT') return `GMT${full}`
  if (form === 1) return full.replace(/:(?:00)?/, '')
  return form === 2 || form === 4 ? full.replaceAll(':', '') : full
}

/** Seconds east of UTC. */
export function offset(part: OffsetPart, needsSign: boolean): Parser<number> {
  const { form, allowsZ } = part
  const numeric = form === 'afterGMT' ? pick(greenwich(), optional(signed(form), 0)) : signed(form, needsSign)
  const parser = allowsZ ? choice([numeric, pick('Z', of(0))]) : numeric
  return label(parser, `an offset such as ${printOffset(part, 3600)}`)
}

export const ianaZone = (): Parser<WrittenZone> =>
  sequence([zoneName()], ({ name }) => ({ offset: null, zone: name, abbreviation: null }))

/** An abbreviation, an IANA name or an offset. With `%Z%z`, it must leave the "+0100" of "GMT+0100" to the offset. */
export function anyZone(isBeforeOffset: boolean): Parser<WrittenZone> {
  const numeric = sequence(
    [isBeforeOffset ? signed('any') : pick(skip(optional(greenwich())), signed('any'))],
    (seconds) => ({
      offset: seconds,
      zone: null,
      abbreviation: null,
    }),
  )
  const path = skip('/', anyChars(isBeforeOffset ? `${LETTERS}/_` : `${LETTERS}${DIGITS}/_+-`))
  const name = textOf(skip(chars(LETTERS, { max: Infinity }), optional(path)))
  const named = refine<string, WrittenZone>(name, (text, span) => {
    const abbreviation = text.toUpperCase()
    const seconds = abbreviations().get(abbreviation)
    if (seconds !== undefined) return right({ offset: seconds, zone: null, abbreviation })
    const zone = namedZone(text)
    return zone ? right({ offset: null, zone: zone.name, abbreviation: null }) : left(unknownZone(text, span))
  })
  return label(choice([numeric, named]), 'a zone such as UTC or Europe/Paris')
}
