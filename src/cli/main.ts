import { escapeControls, quote } from '../combinators/errors.js'
import type { Job } from './answer.js'
import { readArguments, type Arguments } from './arguments.js'
import { contextOf, homeZoneOf } from './context.js'
import { checkOwners, readerOf } from './dialect-options.js'
import { dialectNamed, NAMES, type Name } from './dialects.js'
import type { Flags } from './options.js'
import { readTexts } from './read.js'
import { BAD_USAGE, SUCCESS, systemCodeOf, write, type Streams } from './streams.js'
import { styleOf } from './style.js'
import { didYouMean, UsageError } from './usage.js'

type Command = Name | 'compare' | 'find'

const COMMANDS: readonly Command[] = [...NAMES, 'compare', 'find']

const commandNamed = (word = ''): Command | undefined =>
  dialectNamed(word) ?? COMMANDS.find((command) => command === word.toLowerCase())

const defaultDialect = ({ locale }: Flags): Name => (locale === undefined ? 'english' : 'localized')

/** A first word that is close to a command's name, and does not start a date, is a slip and no text. */
async function checkFirstWord({ flags, words }: Arguments): Promise<void> {
  const [first = ''] = words
  const hint = didYouMean(first, COMMANDS)
  if (hint === '') return
  const parsed = (await readerOf(defaultDialect(flags), flags)).parse(words.join(' '))
  if (parsed._tag === 'Left' && 'span' in parsed.left && parsed.left.span.start === 0) {
    throw new UsageError(`There is no dialect ${quote(first)}.${hint}`)
  }
}

async function jobOf(args: Arguments, dialect: Name | undefined, streams: Streams): Promise<Job> {
  const { flags } = args
  checkOwners(flags, dialect)
  const home = await homeZoneOf(flags, dialect)
  if (home.doubt !== undefined) {
    if (flags.strict) throw new UsageError(home.doubt)
    await write(streams.stderr, `datelect: ${home.doubt} UTC is used in its place.\n`)
  }
  return { style: await styleOf(args, home, dialect), context: await contextOf(flags, home.name) }
}

/** The first word may name the dialect. Gives the dialect, and the arguments that are left. */
function withDialect(args: Arguments): [Name, Arguments] {
  const [first = '', ...words] = args.words
  const named = dialectNamed(first)
  return named ? [named, { ...args, words }] : [defaultDialect(args.flags), args]
}

async function dispatch(argv: readonly string[], streams: Streams): Promise<number> {
  const given = readArguments(argv)
  const { flags, words } = given
  const command = commandNamed(words[0])
  if (flags.help ?? flags.version) {
    const { helpPage, version } = await import('./help.js')
    await write(streams.stdout, flags.help ? helpPage(command) : `${version()}\n`)
    return SUCCESS
  }
  const rest = { ...given, words: words.slice(1) }
  if (command === 'compare') return readTexts(await jobOf(rest, undefined, streams), rest, undefined, streams)
  if (!command) await checkFirstWord(given)
  const [dialect, args] = withDialect(command === 'find' ? rest : given)
  const run = command === 'find' ? (await import('./find.js')).findDates : readTexts
  return run(await jobOf(args, dialect, streams), args, dialect, streams)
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
