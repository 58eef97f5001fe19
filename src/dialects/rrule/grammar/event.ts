/** The lines of an exported event that say nothing of when it recurs. */
import { quote } from '../../../combinators/errors.js'
import {
  before,
  chars,
  choice,
  many,
  notBefore,
  skip,
  type Parser,
  type Silent,
} from '../../../combinators/index.js'
import { extensionName, folds, keyword, lineStart, mark, runExcept } from './tokens.js'

/**
 * The properties of RFC 5545 and RFC 7986. They are listed so that a misspelled EXDATE is an error. RECURRENCE-ID is
 * left out, since it moves an occurrence.
 */
const OTHER_PROPERTIES =
  'ATTACH ATTENDEE CALSCALE CATEGORIES CLASS COLOR COMMENT COMPLETED CONFERENCE CONTACT CREATED DESCRIPTION DTEND ' +
  'DTSTAMP DUE DURATION GEO IMAGE LAST-MODIFIED LOCATION METHOD NAME ORGANIZER PERCENT-COMPLETE PRIORITY PRODID ' +
  'REFRESH-INTERVAL RELATED-TO REQUEST-STATUS RESOURCES SEQUENCE SOURCE STATUS SUMMARY TRANSP UID URL VERSION'

const anyOf = (names: string, expected = quote(names)): Silent =>
  skip(keyword(Object.fromEntries(names.split(' ').map((name) => [name, name])), expected))

/** A time zone has a DTSTART and an RRULE of its own, which are not the event's. */
function passedOver(component: string): Silent {
  const end = skip(anyOf('END', `END:${component}`), mark(':'), anyOf(component))
  const lineEnd = chars('\r\n', { max: Infinity, expected: 'a new line' })
  const inside = many(skip(notBefore(end), runExcept(''), lineEnd))
  return skip(anyOf('BEGIN'), mark(':'), anyOf(component), lineEnd, inside, end)
}

export function otherLines(): Parser<unknown> {
  const name = choice([anyOf(OTHER_PROPERTIES, 'a property'), extensionName()])
  const ofEvent = skip(
    anyOf('BEGIN END', 'a property'),
    mark(':'),
    anyOf('VCALENDAR VEVENT VTODO VJOURNAL', 'VEVENT'),
  )
  // It takes the rest of its line, which in indented or one-line text would hold the rule.
  const other = skip(lineStart(), name, folds(), before(chars(';:')), runExcept(''))
  return choice([ofEvent, passedOver('VTIMEZONE'), passedOver('VALARM'), other])
}
