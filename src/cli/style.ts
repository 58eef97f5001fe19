/** Turns flags into a way of writing values, or says what is wrong with them. */
import { listOf } from '../combinators/errors.js'
import { printTimestamp } from '../core/describe.js'
import { toISOString, type Zone } from '../core/index.js'
import type { toCron, toRRule } from '../dialects/rrule/index.js'
import type { describeRecurrence } from '../languages/english/index.js'
import type { Arguments } from './arguments.js'
import { zoneGiven } from './context.js'
import { positiveCount } from './dialect-options.js'
import type { Chosen } from './dialects.js'
import { wholeNumberText } from './digits.js'
import type { ValuePart } from './format/directives.js'
import type { Formattable } from './format/index.js'
import type { HostZone } from './host-zone.js'
import type { Flags, OptionName } from './options.js'
import { UsageError } from './usage.js'

export interface Style {
  readonly json: boolean
  readonly write: (value: Formattable) => string
  /** Where the output needs an instant, a plain date is placed in this zone. */
  readonly placesIn: Zone | undefined
  /** Where absent, an instant stays in the zone that it was read in. */
  readonly zone: Zone | undefined
  /** The name of the host's zone, if no other program would know it. */
  readonly privateZone: string | undefined
  /** TWiki shows an interval's last second, not the first one after it. */
  readonly inclusiveEnd: boolean
  readonly maxOccurrences: number
  /** How many values to list from now on, in place of the value itself. */
  readonly upcoming: number | undefined
  readonly cron: boolean
  /** Loaded only under --describe. */
  readonly describe: typeof describeRecurrence | undefined
  /** Loaded only for a dialect that gives recurrences. */
  readonly recurrences: { readonly toRRule: typeof toRRule; readonly toCron: typeof toCron } | undefined
}

const ISO_8601 = {
  date: '%Y-%m-%d',
  hours: '%Y-%m-%dT%H%:z',
  minutes: '%Y-%m-%dT%H:%M%:z',
  seconds: '%Y-%m-%dT%H:%M:%S%:z',
  ns: '%Y-%m-%dT%H:%M:%S,%N%:z',
}
const RFC_3339 = { date: '%Y-%m-%d', seconds: '%Y-%m-%d %H:%M:%S%:z', ns: '%Y-%m-%d %H:%M:%S.%N%:z' }
const RFC_EMAIL = '%a, %d %b %Y %H:%M:%S %z'

const OUTPUT_OPTIONS = ['json', 'epoch', 'iso-8601', 'rfc-email', 'rfc-3339'] as const

/** Any start of a precision's name will do, and none at all means the first. */
function withPrecision(flag: OptionName, precision: string, formats: Record<string, string>): string {
  const [, format] = Object.entries(formats).find(([name]) => name.startsWith(precision)) ?? []
  if (format === undefined) throw new UsageError(`--${flag} must be ${listOf(Object.keys(formats))}.`)
  return format
}

function formatOf({ flags, formats }: Arguments): string | undefined {
  if (flags['iso-8601'] !== undefined) return withPrecision('iso-8601', flags['iso-8601'], ISO_8601)
  if (flags['rfc-3339'] !== undefined) return withPrecision('rfc-3339', flags['rfc-3339'], RFC_3339)
  return flags['rfc-email'] ? RFC_EMAIL : formats[0]
}

function checkOutput({ flags, formats }: Arguments, parts: readonly ValuePart[]): void {
  const chosen = [
    ...OUTPUT_OPTIONS.filter((flag) => flag in flags).map((flag) => `--${flag}`),
    ...formats.map((format) => `+${format}`),
  ]
  if (chosen.length > 1) throw new UsageError(`Choose one of ${chosen.join(' and ')}.`)
  if (parts.length === 0 && chosen.length > 0 && !flags.json) {
    throw new UsageError('A duration is written in ISO 8601, or with --json.')
  }
  const needsZone = ['epoch', 'to-zone'].find((flag) => flag in flags)
  if (needsZone && !parts.includes('zone')) {
    throw new UsageError(`--${needsZone} needs an instant, which this dialect does not give.`)
  }
}

function checkRecurrenceOutput({ flags, formats }: Arguments): void {
  const chosen = ['upcoming', 'cron', 'describe'].filter((flag) => flag in flags).map((flag) => `--${flag}`)
  if (chosen.length > 1) throw new UsageError(`Choose one of ${chosen.join(' and ')}.`)
  if (flags.upcoming !== undefined) return
  const flag = [...OUTPUT_OPTIONS, 'to-zone'].find((each) => each !== 'json' && each in flags)
  if (flag !== undefined || formats.length > 0) {
    throw new UsageError(
      `${flag ? `--${flag}` : 'A format'} is for a recurrence's dates. List them with --upcoming N.`,
    )
  }
}

/** date's own options write in the zone that the text is read in, as date does. */
function targetZoneOf({ 'to-zone': target, utc }: Flags, home: string, hasFormat: boolean): Zone | undefined {
  if (target === undefined) return utc || hasFormat ? zoneGiven('zone', home) : undefined
  const zone = zoneGiven('to-zone', target)
  if (utc && zone.name !== 'UTC') {
    throw new UsageError('-u reads and writes in UTC. To write in another zone, use --zone UTC in its place.')
  }
  return zone
}

function writeEpoch(value: Formattable): string {
  if (value._tag !== 'Instant') return toISOString(value)
  return value.nanosecond === 0 ? wholeNumberText(value.epochSeconds) : printTimestamp(value).slice(1)
}

export async function styleOf(args: Arguments, home: HostZone, dialect?: Chosen): Promise<Style> {
  const { flags } = args
  const parts = dialect?.parts ?? ['date', 'time', 'zone']
  checkOutput(args, parts)
  const recurs = dialect?.options?.cron
  if (recurs) checkRecurrenceOutput(args)
  const format = formatOf(args)
  const formatter =
    format === undefined ? undefined : (await import('./format/index.js')).formatterOf(format, parts)
  const needsInstant = flags.epoch ?? (flags['to-zone'] !== undefined || formatter?.needs.includes('zone'))
  return {
    json: flags.json ?? false,
    write: formatter?.write ?? (flags.epoch ? writeEpoch : toISOString),
    placesIn: needsInstant ? zoneGiven('zone', home.name) : undefined,
    zone: targetZoneOf(flags, home.name, format !== undefined),
    privateZone: home.isPrivate && home.name,
    inclusiveEnd: dialect?.name === 'twikiInterval',
    maxOccurrences: positiveCount('occurrences', flags.occurrences) ?? 10,
    upcoming: positiveCount('upcoming', flags.upcoming),
    cron: flags.cron ?? false,
    describe: flags.describe && (await import('../languages/english/index.js')).describeRecurrence,
    recurrences:
      recurs || dialect?.name.endsWith('Task') ? await import('../dialects/rrule/index.js') : undefined,
  }
}
