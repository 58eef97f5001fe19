import { parseArgs } from 'node:util'
import { UsageError } from './usage.js'

const OPTIONS = {
  now: { type: 'string' },
  zone: { type: 'string' },
  strict: { type: 'boolean' },
  explain: { type: 'boolean' },
  json: { type: 'boolean' },
  epoch: { type: 'boolean' },
  file: { type: 'string', short: 'f' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  edition: { type: 'string' },
  'date-order': { type: 'string' },
  abbreviation: { type: 'string', multiple: true },
  upcoming: { type: 'string' },
  occurrences: { type: 'string' },
  'round-up': { type: 'boolean' },
  'week-start': { type: 'string' },
  'fiscal-year-start': { type: 'string' },
} as const

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values']

const TAKES_VALUE = new Set([
  '-f',
  ...Object.entries(OPTIONS).flatMap(([name, { type }]) => (type === 'string' ? `--${name}` : [])),
])

const isFlag = (argument: string): boolean => /^(?:--[a-z]|-[fhv]$)/i.test(argument)

/**
 * Dates and offsets may start with a minus sign, which parseArgs would take for a flag. So words are
 * set apart first.
 */
export function readArguments(argv: readonly string[]): {
  readonly flags: Flags
  readonly words: readonly string[]
} {
  const args: string[] = []
  const words: string[] = []
  const rest = [...argv]
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const [value] = rest
    if (argument === '--') words.push(...rest.splice(0))
    else if (!isFlag(argument)) words.push(argument)
    else if (!TAKES_VALUE.has(argument) || value === undefined || isFlag(value)) args.push(argument)
    else args.push(`${argument === '-f' ? '--file' : argument}=${String(rest.shift())}`)
  }
  try {
    return { flags: parseArgs({ args, options: OPTIONS }).values, words }
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message.split('\n')[0] : String(error))
  }
}
