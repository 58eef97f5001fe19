import { once } from 'node:events'
import { createReadStream, readFileSync } from 'node:fs'
import type { Readable, Writable } from 'node:stream'
import { escapeControls } from '../combinators/errors.js'
import { answererFor, type Answerer } from './answer.js'
import { readArguments } from './arguments.js'
import { linesOf } from './lines.js'
import { checkFlags, commandOf } from './settings.js'
import { HELP, UsageError } from './usage.js'

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean }
  readonly stdout: Writable
  readonly stderr: Writable
}

const SUCCESS = 0
const BAD_TEXT = 1
const BAD_USAGE = 2

/** Waits for a slow reader, so that output does not pile up in memory. */
async function write(stream: Writable, text: string): Promise<void> {
  if (text !== '' && !stream.write(text)) await once(stream, 'drain')
}

async function answerOne(answer: Answerer, text: string, { stdout, stderr }: Streams): Promise<number> {
  const { pieces, notes = [], complaint } = answer(text)
  for (const piece of pieces) await write(stdout, `${piece}\n`)
  for (const note of notes) await write(stdout, `${note}\n`)
  if (complaint === undefined) return SUCCESS
  await write(stderr, `${complaint}\n`)
  return BAD_TEXT
}

async function answerEach(answer: Answerer, input: Readable, { stdout, stderr }: Streams): Promise<number> {
  let status = SUCCESS
  let number = 0
  for await (const lines of linesOf(input)) {
    let [output, remarks] = ['', '']
    for (const line of lines) {
      const { pieces, notes = [], complaint } = answer(line)
      number++
      output += `${[...pieces].join(' ')}\n`
      for (const remark of complaint === undefined ? notes : [complaint]) {
        remarks += `line ${number}: ${remark}\n`
      }
      if (complaint !== undefined) status = BAD_TEXT
    }
    await write(stdout, output)
    await write(stderr, remarks)
  }
  return status
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

async function run(argv: readonly string[], streams: Streams): Promise<number> {
  const { flags, words } = readArguments(argv)
  if (flags.help ?? flags.version) {
    await write(streams.stdout, flags.help ? HELP : `${version()}\n`)
    return SUCCESS
  }
  const [name, ...text] = words
  const command = commandOf(name)
  const { file } = flags
  checkFlags(command, flags)
  if (text.length > 0 && file !== undefined) throw new UsageError('Give a text or --file, not both.')
  if (text.length === 0 && file === undefined && streams.stdin.isTTY) {
    throw new UsageError('Give a text, --file, or lines on standard input.')
  }
  const answer = answererFor(command, flags, text.length === 0)
  if (text.length > 0) return answerOne(answer, text.join(' '), streams)
  return answerEach(
    answer,
    file === undefined || file === '-' ? streams.stdin : createReadStream(file),
    streams,
  )
}

const isReadError = (error: unknown): error is Error =>
  error instanceof Error && 'syscall' in error && (error.syscall === 'open' || error.syscall === 'read')

/** Runs the command, and gives its exit status. */
export async function main(argv: readonly string[], streams: Streams): Promise<number> {
  try {
    return await run(argv, streams)
  } catch (error) {
    if (!(error instanceof UsageError || isReadError(error))) throw error
    await write(streams.stderr, `datelect: ${escapeControls(error.message)}\nTry "datelect --help".\n`)
    return BAD_USAGE
  }
}
