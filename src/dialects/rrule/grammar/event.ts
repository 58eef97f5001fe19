/** The lines of an exported event that say nothing of its dates. */
import { quote } from '../../../combinators/errors.js'
import {
  before,
  chars,
  choice,
  filter,
  many,
  notBefore,
  pick,
  skip,
  type Parser,
  type Silent,
} from '../../../combinators/index.js'
import { suggest } from '../../../combinators/kit/suggest.js'
import { DATE_PROPERTIES } from '../names.js'
import { folds, keyword, lineStart, mark, NAME_CHARACTERS, runExcept, runOf } from './tokens.js'

/** The properties of RFC 5545 and RFC 7986 that may stand beside a rule, even with no BEGIN line. */
const OTHER_PROPERTIES =
  'ATTACH ATTENDEE CALSCALE CATEGORIES CLASS COLOR COMMENT COMPLETED CONFERENCE CONTACT CREATED DESCRIPTION ' +
  'DTSTAMP GEO IMAGE LAST-MODIFIED LOCATION METHOD NAME ORGANIZER PERCENT-COMPLETE PRIORITY PRODID ' +
  'REFRESH-INTERVAL RELATED-TO REQUEST-STATUS RESOURCES SEQUENCE SOURCE STATUS SUMMARY TRANSP UID URL VERSION'

/** These are passed over whole. A time zone, for one, has a DTSTART and an RRULE that are not the event's. */
const OTHER_COMPONENTS = ['VTIMEZONE', 'VALARM', 'VLOCATION', 'VRESOURCE', 'PARTICIPANT']

const anyOf = (names: string, expected = quote(names)): Silent =>
  skip(keyword(Object.fromEntries(names.split(' ').map((name) => [name, name])), expected))

function passedOver(component: string): Silent {
  const end = skip(anyOf('END', `END:${component}`), mark(':'), anyOf(component))
  const lineEnd = chars('\r\n', { max: Infinity, expected: 'a new line' })
  const inside = many(skip(notBefore(end), runExcept(''), lineEnd))
  return skip(anyOf('BEGIN'), mark(':'), anyOf(component), lineEnd, inside, end)
}

/** The lines that open and close an event, and the components that are passed over. */
export function componentLine(): Parser<unknown> {
  const edge = skip(
    anyOf('BEGIN END', 'a property'),
    mark(':'),
    anyOf('VCALENDAR VEVENT VTODO VJOURNAL', 'VEVENT'),
  )
  return skip(before(anyOf('BEGIN END', 'a property')), choice([edge, ...OTHER_COMPONENTS.map(passedOver)]))
}

/** A property takes the rest of its line, so it must start the line: in one-line text it would swallow the rule. */
function propertyLine(isIgnored: (name: string) => boolean): Silent {
  const name = pick(runOf(NAME_CHARACTERS, 'a property'), folds(), before(chars(';:')))
  return skip(
    lineStart(),
    filter(name, (found) => isIgnored(found.toUpperCase())),
    runExcept(''),
  )
}

/** A listed property, or one that a program has made up for itself, such as "X-WR-CALNAME". */
export function listedLine(): Silent {
  const listed = new Set(OTHER_PROPERTIES.split(' '))
  return propertyLine((name) => listed.has(name) || name.startsWith('X-'))
}

const RESERVED = /* @__PURE__ */ DATE_PROPERTIES.concat('BEGIN', 'END')

/** A property of any other name. "EXDAT" is not one: passing over a misspelled EXDATE would give wrong dates. */
export const unlistedLine = (): Silent =>
  propertyLine((name) => !RESERVED.includes(name) && suggest(name, [DATE_PROPERTIES]) === undefined)
