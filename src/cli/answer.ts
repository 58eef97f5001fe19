import {
  compare,
  cronspell,
  formatError,
  upcoming,
  type Context,
  type DateError,
  type DialectName,
} from '../index.js'
import type { Flags } from './arguments.js'
import {
  renderBriefComparison,
  renderComparison,
  renderInstant,
  renderJson,
  renderSteps,
  renderValue,
  type Style,
} from './render.js'
import { contextOf, countOf, dialectOf, type Command } from './settings.js'

/** What to write for one text. */
export interface Answer {
  /** A line each for a single text; in a stream they share one line. */
  readonly pieces: Iterable<string>
  /** Steps and warnings, which a stream sends to standard error to keep to one line a text. */
  readonly notes?: readonly string[]
  /** Set when the text was refused. */
  readonly complaint?: string | undefined
}

export type Answerer = (text: string) => Answer

interface Job {
  readonly context: Context
  readonly flags: Flags
  readonly style: Style
  readonly isStream: boolean
}

const refusal = (text: string, error: DateError, { json }: Flags): Answer => ({
  pieces: json ? [renderJson(error)] : [],
  complaint: formatError(text)(error),
})

function comparing({ context, flags, style, isStream }: Job): Answerer {
  const read = compare(context)
  return (text) => {
    const comparison = read(text)
    const complaint = comparison.answers.length === 0 ? 'No dialect reads this text.' : undefined
    if (flags.json) return { pieces: [renderJson(comparison)], complaint }
    return {
      pieces: isStream ? [renderBriefComparison(comparison, style)] : renderComparison(comparison, style),
      complaint,
    }
  }
}

function listingUpcoming({ context, flags, style }: Job, count: number): Answerer {
  return (text) => {
    const expression = cronspell.parse(text)
    const values = expression._tag === 'Left' ? expression : upcoming(context, { count })(expression.right)
    if (values._tag === 'Left') return refusal(text, values.left, flags)
    if (flags.json) return { pieces: [renderJson([...values.right])] }
    const pieces = function* () {
      for (const value of values.right) yield renderInstant(value, style)
    }
    return { pieces: pieces() }
  }
}

function reading({ context, flags, style }: Job, name: DialectName): Answerer {
  const dialect = dialectOf(name, flags)
  const evaluate = dialect.evaluate(context)
  const explain = dialect.explain(context)
  return (text) => {
    const result = flags.explain ? explain(text) : evaluate(text)
    if (result._tag === 'Left') return refusal(text, result.left, flags)
    const found = result.right
    if (flags.json) return { pieces: [renderJson(found)] }
    return 'steps' in found
      ? { pieces: renderValue(found.value, style), notes: renderSteps(text, found, style) }
      : { pieces: renderValue(found, style) }
  }
}

export function answererFor(command: Command, flags: Flags, isStream: boolean): Answerer {
  const maxOccurrences = countOf('occurrences', flags.occurrences) ?? 10
  const style = { epoch: flags.epoch ?? false, inclusiveEnd: command === 'twikiInterval', maxOccurrences }
  const job = { context: contextOf(command, flags), flags, style, isStream }
  const count = countOf('upcoming', flags.upcoming)
  const answer =
    command === 'compare'
      ? comparing(job)
      : count === undefined
        ? reading(job, command)
        : listingUpcoming(job, count)
  // A blank line in a file is a gap, though several dialects would read it as now.
  return (text) => (isStream && text.trim() === '' ? { pieces: flags.json ? ['null'] : [] } : answer(text))
}
