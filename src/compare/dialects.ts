import type { Members } from '../core/carried.js'
import type { Duration, PlainDate, PlainDateTime, PlainTime, Recurrence } from '../core/index.js'
import { cronspell } from '../dialects/cronspell/index.js'
import { datemath } from '../dialects/datemath/index.js'
import { gnu } from '../dialects/gnu/index.js'
import { iso, isoDuration, isoInterval } from '../dialects/iso/index.js'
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
import { localized } from '../languages/localized/index.js'
import type { Task } from '../phrases/index.js'
import type { DateValue } from './compare.js'
import * as languages from './language-exports.js'
import { LANGUAGE_DIALECTS } from './languages.js'

/** The dialects that are not a listed language's, and are not made from a pattern. */
const OTHER_DIALECTS = {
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

export type OtherDialectName = keyof typeof OTHER_DIALECTS

/** Every dialect of the package by its name, but those that a pattern makes. It grows, so it is not exported to users. */
export const ALL_DIALECTS: Readonly<Record<string, Members>> = {
  ...Object.fromEntries(LANGUAGE_DIALECTS.map(({ name }) => [name, Reflect.get(languages, name) as Members])),
  ...OTHER_DIALECTS,
}

export type AnyValue = DateValue | Duration | PlainDate | PlainTime | PlainDateTime | Recurrence | Task
