import { escapeControls, quote } from '../combinators/errors.js'
import type { Job } from './answer.js'
import { readArguments, type Arguments } from './arguments.js'
import { contextOf, homeZoneOf } from './context.js'
import { checkOwners } from './dialect-options.js'
import { dialectNamed, NAMES, type Name } from './dialects.js'
import { readTexts } from './read.js'
import { BAD_USAGE, SUCCESS, systemCodeOf, write, type Streams } from './streams.js'
import { styleOf } from './style.js'
import { didYouMean, UsageError } from './usage.js'

type Command = Name | 'compare' | 'find'

const COMMANDS: readonly Command[] = [...NAMES, 'compare', 'find']

const commandNamed = (word = ''): Command | undefined =>
  dialectNamed(word) ?? COMMANDS.find((command) => command === word.toLowerCase())

const noSuchCommand = (word: string | undefined): string =>
  word === undefined
    ? 'Name a dialect, such as english or gnu.'
    : `There is no dialect ${quote(word)}.${didYouMean(word, COMMANDS)}`

async function jobOf(args: Arguments, dialect?: Name): Promise<Job> {
  checkOwners(args.flags, dialect)
  const zone = homeZoneOf(args.flags, dialect)
  return { style: await styleOf(args, zone, dialect), context: await contextOf(args.flags, zone) }
}

/** The first word after "find" may name the dialect. The rest are files. */
async function runFind(args: Arguments, streams: Streams): Promise<number> {
  const [first = '', ...rest] = args.words
  const named = dialectNamed(first)
  const dialect = named ?? (args.flags.locale === undefined ? 'english' : 'localized')
  const { findDates } = await import('./find.js')
  return findDates(await jobOf(args, dialect), named ? { ...args, words: rest } : args, dialect, streams)
}

async function dispatch(argv: readonly string[], streams: Streams): Promise<number> {
  const {
    flags,
    formats,
    words: [first, ...words],
  } = readArguments(argv)
  const command = commandNamed(first)
  if (flags.help ?? flags.version) {
    const { helpPage, version } = await import('./help.js')
    await write(streams.stdout, flags.help ? helpPage(command) : `${version()}\n`)
    return SUCCESS
  }
  if (!command) throw new UsageError(noSuchCommand(first))
  const args = { flags, formats, words }
  if (command === 'find') return runFind(args, streams)
  const dialect = command === 'compare' ? undefined : command
  return readTexts(await jobOf(args, dialect), args, dialect, streams)
}

/** Runs the command, and gives its exit status. */
export async function main(argv: readonly string[], streams: Streams): Promise<number> {
  try {
    return await dispatch(argv, streams)
  } catch (error) {
    const code = systemCodeOf(error)
    // A reader that has seen enough, such as head, closes the pipe. That is no failure.
    if (code === 'EPIPE') return SUCCESS
    if (!(error instanceof UsageError) && code === undefined) throw error
    const { message } = error as Error
    await write(streams.stderr, `datelect: ${escapeControls(message)}\nTry "datelect --help".\n`)
    return BAD_USAGE
  }
}
