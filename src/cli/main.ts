import { escapeControls, quote } from '../combinators/errors.js'
import type { Job } from './answer.js'
import { readArguments, type Arguments } from './arguments.js'
import { contextOf, homeZoneOf } from './context.js'
import { checkOwners, chooseDialect } from './dialect-options.js'
import { CATALOGUE, dialectNamed, NAMES, type Chosen, type Name } from './dialects.js'
import type { Flags } from './options.js'
import { readTexts } from './read.js'
import { BAD_USAGE, forgiving, SUCCESS, systemCodeOf, write, type Streams } from './streams.js'
import { styleOf } from './style.js'
import { didYouMean, UsageError } from './usage.js'

export type Command = Name | 'compare' | 'find' | 'infer' | 'column'

const COMMANDS: readonly Command[] = [...NAMES, 'compare', 'find', 'infer', 'column']

const commandNamed = (word = ''): Command | undefined =>
  dialectNamed(word) ?? COMMANDS.find((command) => command === word.toLowerCase())

const defaultDialect = ({ locale }: Flags): Name => (locale === undefined ? 'english' : 'localized')

/** In "datelect postgress today", the first word is a mistyped command, since no date starts with it. */
async function checkFirstWord({ flags, words }: Arguments): Promise<void> {
  const [first = ''] = words
  const hint = didYouMean(first, COMMANDS)
  if (hint === '') return
  const parsed = (
    await chooseDialect(defaultDialect(flags), flags.locale === undefined ? {} : { locale: flags.locale })
  ).reader.parse(words.join(' '))
  if (parsed._tag === 'Left' && 'span' in parsed.left && parsed.left.span.start === 0) {
    throw new UsageError(`There is no dialect ${quote(first)}.${hint}`)
  }
}

async function jobOf(args: Arguments, dialect: Chosen | undefined, streams: Streams): Promise<Job> {
  const { flags } = args
  const home = await homeZoneOf(flags, dialect?.name)
  if (home.doubt !== undefined) {
    if (flags.strict) throw new UsageError(home.doubt)
    await write(streams.stderr, `datelect: ${home.doubt} UTC is used in its place.\n`)
  }
  return { style: await styleOf(args, home, dialect), context: await contextOf(flags, home.name) }
}

/** The first word may name the dialect, and the next give its pattern. The arguments that are left come second. */
async function withDialect(args: Arguments): Promise<[Chosen, Arguments]> {
  const { flags } = args
  const named = dialectNamed(args.words[0] ?? '')
  const name = named ?? defaultDialect(flags)
  checkOwners(flags, name)
  const words = args.words.slice(named ? 1 : 0)
  const { takes } = CATALOGUE[name]
  if (takes && words.length === 0) throw new UsageError(`Give a ${takes} after "${name}".`)
  const pattern = takes && words.shift()
  return [await chooseDialect(name, flags, pattern), { ...args, words }]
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
  if (command === 'infer') return (await import('./infer.js')).inferPatternOf(rest, streams)
  if (command === 'column') {
    return (await import('./column.js')).convertColumn(
      rest,
      (dialect) => jobOf(rest, dialect, streams),
      streams,
    )
  }
  const columnOnly = ['null', 'day-numbers'].find((flag) => flag in flags)
  if (columnOnly) throw new UsageError(`--${columnOnly} goes with "datelect column".`)
  if (command === 'compare') {
    checkOwners(flags)
    return readTexts(await jobOf(rest, undefined, streams), rest, undefined, streams)
  }
  if (!command) await checkFirstWord(given)
  const [dialect, args] = await withDialect(command === 'find' ? rest : given)
  const run = command === 'find' ? (await import('./find.js')).findDates : readTexts
  return run(await jobOf(args, dialect, streams), args, dialect, streams)
}

/** Runs the command, and gives its exit status. */
export async function main(argv: readonly string[], given: Streams): Promise<number> {
  const streams = {
    // Opening standard input takes time, so it waits until it is needed.
    get stdin() {
      return given.stdin
    },
    stdout: given.stdout,
    stderr: forgiving(given.stderr),
  }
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
