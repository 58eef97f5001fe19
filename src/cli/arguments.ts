/**
 * argument = "--" { word }
 *          | "--" name [ "=" value ]
 *          | "-" { letter } [ value ]
 *          | "+" format
 *          | word
 *
 * A word may start with a minus sign, as "-7 weekdays" does, which is why Node's parseArgs is not used.
 */
import { dialectNamed } from './dialects.js'
import { OPTIONS, type Flags, type OptionName } from './options.js'
import { didYouMean, UsageError } from './usage.js'

export interface Arguments {
  readonly flags: Flags
  /** Each +FORMAT, less its plus sign. */
  readonly formats: readonly string[]
  readonly words: readonly string[]
}

const NAMES = Object.keys(OPTIONS) as OptionName[]

/** Other dashes count too, since word processors put them in place of an option's hyphens. */
const DASH_AND_LETTER = /^[-\u2010-\u2015\u2212]+[a-z?]/i

/** PostgreSQL's "-infinity" and ISO 8601's negative durations. */
const NEGATIVE_VALUE = /^.(?:infinity\b|PT?[-+.\d])/i

const looksLikeOption = (argument: string): boolean =>
  DASH_AND_LETTER.test(argument) && !NEGATIVE_VALUE.test(argument)

/** The directive sets "+%F" apart from "+1 day". */
const looksLikeFormat = (argument: string): boolean => /^\+.*%[-_+^#:\d]*[a-z%]/is.test(argument)

interface Mention {
  readonly name: OptionName
  readonly spelling: string
  /** The value, if it is part of the same argument. */
  readonly joined?: string | undefined
}

function longMention(argument: string): Mention {
  const [spelling = '', joined] = argument.split(/=(.*)/s)
  const word = spelling.slice(2)
  const name = NAMES.find((each) => each === word || OPTIONS[each].aliases?.includes(word))
  if (name) return { name, spelling, joined }
  if (dialectNamed(word)) throw new UsageError(`A dialect is named with no dashes, as in "datelect ${word}".`)
  const longOptions = NAMES.map((each) => `--${each}`)
  throw new UsageError(`Unknown option '${spelling}'.${didYouMean(spelling, longOptions)}`)
}

/** "-uR" is two options. In "-uIs", what follows an option that takes a value is that value. */
function shortMentions(argument: string, index = 1): Mention[] {
  const letter = argument.charAt(index)
  if (letter === '') return []
  const name = NAMES.find((each) => OPTIONS[each].short === letter)
  if (!name || !argument.startsWith('-')) {
    throw new UsageError(`Unknown option '${argument}'. If it is a text, put -- before it.`)
  }
  const spelling = `-${letter}`
  return OPTIONS[name].value
    ? [{ name, spelling, joined: argument.slice(index + 1) || undefined }]
    : [{ name, spelling }, ...shortMentions(argument, index + 1)]
}

/**
 * Catches "--version 17", which would print datelect's version, and "-I seconds", which would read "seconds" as the
 * text.
 */
function checkStrayValue({ name, spelling, joined }: Mention, next = ''): void {
  if (name === 'version' && /^\d\d?(?:\.\d+)?$/.test(joined ?? next)) {
    throw new UsageError(`${spelling} shows datelect's own version. Did you mean --engine-version?`)
  }
  if (name === 'iso-8601' && joined === undefined && /^(?:date|hours|minutes|seconds|ns)$/.test(next)) {
    throw new UsageError(`Join the precision to its option, as in -I${next}.`)
  }
}

/** Takes the value off the front of `rest`, if that is where it stands. */
function takeValue(mention: Mention, rest: string[]): string | true {
  const { name, spelling, joined } = mention
  const [next] = rest
  checkStrayValue(mention, next)
  const { value } = OPTIONS[name]
  if (!value && joined !== undefined) throw new UsageError(`Option '${spelling}' does not take an argument.`)
  if (!value) return true
  if (joined !== undefined || value === 'optional') return joined ?? ''
  if (next === undefined || looksLikeOption(next)) {
    throw new UsageError(`Option '${spelling} <value>' argument missing.`)
  }
  rest.shift()
  return next
}

export function readArguments(argv: readonly string[]): Arguments {
  const flags: Partial<Record<OptionName, unknown>> = {}
  const plain: string[] = []
  const rest = [...argv]
  let argument = rest.shift()
  for (; argument !== undefined && argument !== '--'; argument = rest.shift()) {
    if (!looksLikeOption(argument)) {
      plain.push(argument)
      continue
    }
    for (const mention of argument.startsWith('--') ? [longMention(argument)] : shortMentions(argument)) {
      const { name } = mention
      const value = takeValue(mention, rest)
      flags[name] = OPTIONS[name].value === 'repeated' ? [flags[name] ?? [], value].flat() : value
    }
  }
  // Once an option has given the text, no word can be one, so any plus sign starts a format.
  const isTextGiven = 'date' in flags || 'file' in flags
  const isFormat = (word: string): boolean =>
    isTextGiven ? /^\+(?!\s*\d)/.test(word) || looksLikeFormat(word) : looksLikeFormat(word)
  return {
    flags: flags as Flags,
    formats: plain.filter(isFormat).map((word) => word.slice(1)),
    words: [...plain.filter((word) => !isFormat(word)), ...rest],
  }
}
