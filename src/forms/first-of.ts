import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { FAILED } from '../combinators/engine/cursor.js'
import { parserOf, ruleOf, type Parser } from '../combinators/engine/rule.js'
import type { UnexpectedInput } from '../combinators/errors.js'
import { longest } from '../combinators/kit/longest.js'
import type { Members } from '../core/carried.js'
import { notAnExpression, UNPRINTABLE } from '../core/define.js'
import type { Dialect } from '../core/dialect.js'
import { invalidContext, type ParseError } from '../core/errors.js'
import { traitsOf, withTraits, type Traits } from '../core/traits.js'
import { inSetting } from './checking.js'
import { setComposition, spanOf } from './composition.js'
import { explainParsed } from './explain-found.js'
import type { Chosen, FirstOf, SomeDialect } from './first-of-types.js'

type Member = Dialect<unknown, unknown, unknown, unknown>
type Choice = Chosen<number, unknown>

/** The entry for the member that parsed an expression. The caller may have handed in anything at all. */
export function entryFor<Entry>(entries: readonly Entry[], choice: unknown): Entry | undefined {
  const { _tag, index } = Object(choice) as Partial<Choice>
  return _tag === 'Chosen' && typeof index === 'number' ? entries[index] : undefined
}

/** The member that got further knows more about the text, and so does one that can suggest a word. */
const weightOf = ({ span, suggestion }: UnexpectedInput, member: Pick<Members, 'parse'>): number =>
  4 * span.start + 2 * Number(suggestion !== undefined) + Number(!isSpecialised(member))

const isSpecialised = (member: Pick<Members, 'parse'>): boolean => traitsOf(member).isSpecialised ?? false

type Parsed = E.Either<ParseError, unknown>

/** The first answer that is no `UnexpectedInput`, or else the most telling of those. */
function firstAnswer(
  parsers: readonly ((text: string) => Parsed | undefined)[],
  text: string,
): E.Either<ParseError, Choice> | undefined {
  let best: { error: UnexpectedInput; weight: number } | undefined
  for (const [index, parse] of parsers.entries()) {
    const result = parse(text)
    if (!result) continue
    if (E.isRight(result)) {
      return E.right({
        _tag: 'Chosen',
        index,
        expression: result.right,
        text,
        span: spanOf(result.right, text),
      })
    }
    if (result.left._tag !== 'UnexpectedInput') return result
    const weight = weightOf(result.left, { parse })
    if (!best || weight > best.weight) best = { error: result.left, weight }
  }
  return best && E.left(best.error)
}

function choosing(parser: Parser<unknown>, index: number): Parser<Choice> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, start) => {
    const end = scan(cursor, start)
    if (end === FAILED) return end
    const text = cursor.text.slice(start, end)
    cursor.value = { _tag: 'Chosen', index, expression: cursor.value, text, span: { start, end } }
    return end
  }, outline)
}

function traitsOfAll(members: readonly Member[]) {
  const traits = members.map((member) => traitsOf(member))
  const speakers = [...members]
    .sort((one, other) => Number(isSpecialised(one)) - Number(isSpecialised(other)))
    .map((member) => traitsOf(member))
  const settlers = traits.map(({ settles }) => settles)
  const quickParsers = members.map(({ parse }) => traitsOf({ parse }).tryParse ?? parse)
  return {
    tags: ['Chosen'],
    optionNames: [...new Set(traits.flatMap(({ optionNames = [] }) => optionNames))],
    prose: longest(members.map(({ parser }, index) => choosing(traitsOf({ parser }).prose ?? parser, index))),
    neighbours: () => traits.flatMap(({ neighbours }) => neighbours?.() ?? []),
    tryParse(text) {
      const answer = firstAnswer(quickParsers, text)
      return answer?._tag === 'Left' && answer.left._tag === 'UnexpectedInput' ? undefined : answer
    },
    // No member has read the text, so the first that has words of its own for the error says it.
    reword: (error, text) =>
      speakers.map(({ reword }) => reword?.(error, text) ?? error).find((each) => each !== error) ?? error,
    explainParsed: inSetting((context) => {
      const explainers = members.map((member) => explainParsed(member, context))
      return (choice: Choice) =>
        pipe(
          entryFor(explainers, choice)?.(choice.expression) ?? E.left(notAnExpression()),
          E.map((explanation) => ({ ...explanation, expression: choice })),
        )
    }),
    settles: settlers.every(Boolean)
      ? ({ index, expression }) => settlers[index]?.(expression) ?? []
      : undefined,
    sentences: (choice) =>
      entryFor(traits, choice)?.sentences?.(choice?.expression) ??
      traits.map(({ sentences }) => sentences?.()).find(Boolean),
  } satisfies Traits<Choice>
}

/** The options for one member: those that it has, and those that no member has, so that it reports them. */
function shareOf(options: unknown, member: Member, known: readonly string[]): unknown {
  if (typeof options !== 'object' || options === null) return options
  const { optionNames = [] } = traitsOf(member)
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => optionNames.includes(name) || !known.includes(name)),
  )
}

function combine(members: readonly Member[]): Dialect<Choice, unknown, unknown, unknown> {
  const traits = traitsOfAll(members)
  const parsers = members.map(({ parse }) => parse)

  /** Saying why a member refuses costs several times the refusal, so it is left until all have refused. */
  const parse = (text: string): E.Either<ParseError, Choice> =>
    traits.tryParse(text) ?? firstAnswer(parsers, text) ?? E.left(invalidContext('dialects', 'one or more'))

  const resolve = inSetting((context) => {
    const resolvers = members.map((member) => member.resolve(context))
    return (choice: Choice) => entryFor(resolvers, choice)?.(choice.expression) ?? E.left(notAnExpression())
  })

  function print(choice: Choice): string {
    const member = entryFor(members, choice)
    if (!member) return UNPRINTABLE
    const printed = member.print(choice.expression)
    // Whether the stored text still parses to this expression, which the caller may have changed.
    const standsForChoice = (text: string): boolean =>
      pipe(
        parse(text),
        E.exists(({ index, expression }) => index === choice.index && member.print(expression) === printed),
      )
    return [printed, choice.text].find(standsForChoice) ?? printed
  }

  const dialect = withTraits<Choice, Dialect<Choice, unknown, unknown, unknown>>(
    {
      // In a longer text no member sees where the date ends, so the one that reads the most has read it.
      parser: longest(members.map(({ parser }, index) => choosing(parser, index))),
      parse,
      resolve,
      evaluate: inSetting((context) => {
        const resolveHere = resolve(context)
        return (text): E.Either<unknown, unknown> => {
          const choice = parse(text)
          return E.isLeft(choice) ? choice : resolveHere(choice.right)
        }
      }),
      explain: inSetting((context) => {
        const explainers = members.map((member) => member.explain(context))
        return (text) =>
          pipe(
            parse(text),
            E.flatMap((expression) =>
              pipe(
                entryFor(explainers, expression)?.(text) ?? E.left(notAnExpression()),
                E.map((explanation) => ({ ...explanation, expression })),
              ),
            ),
          )
      }),
      print,
      with: (options) =>
        combine(members.map((member) => member.with(shareOf(options, member, traits.optionNames)))),
    },
    traits,
  )
  setComposition(dialect, { _tag: 'FirstOf', members })
  return dialect
}

/**
 * Tries each dialect in turn. It moves on after `UnexpectedInput` only, so "30 February" stays an error.
 *
 * @category Forms
 * @example
 * ```ts
 * import { datemath, english, firstOf } from 'datelect'
 *
 * const result = firstOf(datemath, english).parse('tomorrow')
 *
 * result._tag === 'Right' && result.right.index // => 1
 * ```
 */
export function firstOf<const Members extends readonly SomeDialect[]>(...members: Members): FirstOf<Members>
export function firstOf(...members: readonly Member[]): SomeDialect {
  return combine(members)
}
