/** Turns flags into a context and a dialect, or says what is wrong with them. */
import { quote } from '../combinators/errors.js'
import { suggest } from '../combinators/kit/suggest.js'
import { unknownZone } from '../combinators/vocabulary/zones.js'
import { findZone, gnu, iso, type Context, type Dialect } from '../index.js'
import { DIALECTS, type DateValue, type DialectName } from '../forms/registry.js'
import { fixedZone } from '../time/zone.js'
import type { Flags } from './arguments.js'
import { UsageError } from './usage.js'

export type Command = DialectName | 'compare'

const COMMANDS = [...Object.keys(DIALECTS), 'compare'] as Command[]

/** "twiki-interval" will do for "twikiInterval". */
export function commandOf(word: string | undefined): Command {
  if (word === undefined) throw new UsageError('Name a dialect, such as php.')
  const command = COMMANDS.find((name) => name.toLowerCase() === word.toLowerCase().replace('-', ''))
  if (command) return command
  const near = suggest(word, [COMMANDS])
  throw new UsageError(`There is no dialect ${quote(word)}.${near ? ` Did you mean ${quote(near)}?` : ''}`)
}

const OWNERS: Readonly<Record<string, readonly Command[]>> = {
  edition: ['php', 'gnu'],
  'date-order': ['postgres'],
  abbreviation: ['postgres'],
  upcoming: ['cronspell'],
  occurrences: ['isoInterval'],
  'round-up': ['datemath'],
  'week-start': ['datemath'],
  'fiscal-year-start': ['datemath'],
}

export function checkFlags(command: Command, flags: Flags): void {
  for (const [flag, owners] of Object.entries(OWNERS)) {
    if (flag in flags && !owners.includes(command)) {
      throw new UsageError(`--${flag} is for ${owners.join(' and ')} only.`)
    }
  }
  if (flags.json && flags.epoch) throw new UsageError('Choose one of --json and --epoch.')
  if (flags.explain && (command === 'compare' || flags.upcoming !== undefined)) {
    throw new UsageError(
      '--explain shows one dialect reaching one value, so it goes with neither compare nor --upcoming.',
    )
  }
}

export function countOf(flag: string, value: string | undefined): number | undefined {
  if (value !== undefined && !/^[1-9]\d{0,14}$/.test(value)) {
    throw new UsageError(`--${flag} must be a whole number, 1 or more.`)
  }
  return value === undefined ? undefined : Number(value)
}

/** A host whose TZ holds POSIX rules has no zone name to give, only its present offset. */
function hostZone(): string {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  return findZone(timeZone)?.name ?? fixedZone(0 - new Date().getTimezoneOffset() * 60).name
}

export function contextOf(
  command: Command,
  { now, zone = command === 'cronspell' ? 'UTC' : hostZone(), strict }: Flags,
): Context {
  if (!findZone(zone)) {
    throw new UsageError(`--zone: ${unknownZone(zone, { start: 0, end: zone.length }).message}`)
  }
  const clock = { now: new Date(), zone }
  if (now === undefined) return { ...clock, strict }
  const given = (now.startsWith('@') ? gnu : iso).evaluate(clock)(now)
  if (given._tag === 'Left') throw new UsageError(`--now: ${given.left.message}`)
  return { now: given.right, zone, strict }
}

const numberOrWord = (value: string | undefined): number | string | undefined =>
  value !== undefined && /^\d+$/.test(value) ? Number(value) : value?.toLowerCase()

function abbreviationsOf(pairs: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, zone = ''] = /^([a-z]{1,10})=(.+)$/i.exec(pair) ?? []
      if (name === undefined || !findZone(zone)) {
        throw new UsageError('--abbreviation must be like IST=+05:30 or IST=Asia/Kolkata.')
      }
      return [name, zone]
    }),
  )
}

export type Reader = Pick<Dialect<unknown, DateValue>, 'evaluate' | 'explain'>

export function dialectOf(name: DialectName, flags: Flags): Reader {
  const options = Object.entries({
    edition: flags.edition,
    dateOrder: flags['date-order']?.toUpperCase(),
    abbreviations: flags.abbreviation && abbreviationsOf(flags.abbreviation),
    roundUp: flags['round-up'],
    weekStart: numberOrWord(flags['week-start']),
    fiscalYearStart: numberOrWord(flags['fiscal-year-start']),
  }).filter(([, value]) => value !== undefined)
  // `with` checks the values at run time, and any text then shows what it found.
  const dialect = DIALECTS[name].with(Object.fromEntries(options) as never)
  const probe = dialect.parse('')
  if (probe._tag === 'Right' || probe.left._tag !== 'InvalidContext') return dialect
  const { field, message } = probe.left
  throw new UsageError(message.replace(`"${field}"`, `--${field.replace(/[A-Z]/g, '-$&').toLowerCase()}`))
}
