import type {
  Duration,
  Infinite,
  Instant,
  PlainDate,
  PlainDateTime,
  PlainTime,
  Recurrence,
} from '../core/index.js'
import { cronspell } from '../dialects/cronspell/index.js'
import { datemath } from '../dialects/datemath/index.js'
import { english, englishDuration, englishInterval, englishRecurrence } from '../languages/english/index.js'
import { gnu } from '../dialects/gnu/index.js'
import { iso, isoDuration, isoInterval, type IsoIntervalValue } from '../dialects/iso/index.js'
import { german, germanInterval } from '../languages/german/index.js'
import { french, frenchInterval } from '../languages/french/index.js'
import { spanish, spanishInterval } from '../languages/spanish/index.js'
import { japanese, japaneseInterval } from '../languages/japanese/index.js'
import { localized } from '../languages/localized/index.js'
import { php } from '../dialects/php/index.js'
import {
  postgres,
  postgresDate,
  postgresDuration,
  postgresTime,
  postgresTimestamp,
} from '../dialects/postgres/index.js'
import { rrule } from '../dialects/rrule/index.js'
import { twiki, twikiInterval } from '../dialects/twiki/index.js'

/** What `compare` asks unless it is given others. Programs match on these names and values, so none is added. */
export const DIALECTS = { php, gnu, postgres, twiki, twikiInterval, cronspell, iso, isoInterval, datemath }

/**
 * The dialects that `compare` runs when it is given none: php, gnu, postgres, twiki, twikiInterval, cronspell, iso,
 * isoInterval and datemath.
 */
export type DialectName = keyof typeof DIALECTS

/** What the dialects in `DialectName` can give. */
export type DateValue = Instant | Infinite | IsoIntervalValue

/** Every dialect of the package but those that a pattern makes. It may grow, so the package does not export it. */
export const ALL_DIALECTS = {
  english,
  englishInterval,
  englishDuration,
  englishRecurrence,
  german,
  germanInterval,
  french,
  frenchInterval,
  spanish,
  spanishInterval,
  japanese,
  japaneseInterval,
  localized,
  php,
  gnu,
  postgres,
  postgresTimestamp,
  postgresDate,
  postgresTime,
  postgresDuration,
  twiki,
  twikiInterval,
  cronspell,
  iso,
  isoInterval,
  isoDuration,
  datemath,
  rrule,
}

export type AnyDialectName = keyof typeof ALL_DIALECTS

export type AnyValue = DateValue | Duration | PlainDate | PlainTime | PlainDateTime | Recurrence
