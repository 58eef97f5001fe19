/**
 * tag   = '[' '!'? key '=' value ('-' value)* ']'
 * key   = [a-z_] [a-z0-9_-]*
 * value = [A-Za-z0-9]+
 *
 * RFC 9557, section 4.1. No tag changes the instant, so tags are checked and then dropped.
 */
import { conflict, quote, unexpectedInput, type Span, type TextError } from '../errors.js'
import { DIGITS, LETTERS } from '../engine/characters.js'
import type { Silent } from '../engine/rule.js'
import { check } from '../kit/checks.js'
import { before, many, many1, pick, sequence, skip } from '../kit/sequence.js'
import { chars, textOf } from '../kit/text.js'

interface Tag {
  /** Marked with "!": a reader must act on the tag, or refuse the text. */
  readonly isCritical: boolean
  readonly key: string
  readonly value: string
  readonly span: Span
}

const isUnderstood = ({ key, value }: Tag): boolean =>
  key === 'u-ca' && (value === 'iso8601' || value === 'gregory')

/** Section 3.3: a critical tag must be understood, and no other tag may give its key another value. */
function checkCritical(tags: readonly Tag[]): TextError | undefined {
  const unknown = tags.find((tag) => tag.isCritical && !isUnderstood(tag))
  if (unknown) {
    return unexpectedInput(`[!${unknown.key}=${unknown.value}]`, ['a tag that is not critical'], unknown.span)
  }
  const critical = tags.find(({ isCritical }) => isCritical)
  const rival = critical && tags.find(({ key, value }) => key === critical.key && value !== critical.value)
  if (!critical || !rival) return undefined
  const [first, second] = critical.span.start < rival.span.start ? [critical, rival] : [rival, critical]
  const message = `The critical tag ${quote(critical.key)} has two values.`
  return conflict('tag', first.span, second.span, message)
}

/** One or more tags such as "[u-ca=iso8601]". */
export function suffixTags(): Silent {
  const key = check(
    pick(
      textOf(chars(`${LETTERS}${DIGITS}_-`, { max: Infinity, expected: 'a tag such as u-ca=iso8601' })),
      before('='),
    ),
    (name, span) =>
      /^[a-z_][^A-Z]*$/.test(name)
        ? undefined
        : unexpectedInput(name, ['a key in lower case, such as u-ca'], span),
  )
  const word = chars(LETTERS + DIGITS, { max: Infinity, expected: 'a letter or a digit' })
  const tag = sequence(
    ['[', textOf(chars('!', { min: 0 })), key, '=', textOf(skip(word, many(skip('-', word)))), ']'],
    (mark, name, value, span): Tag => ({ isCritical: mark === '!', key: name, value, span }),
  )
  return skip(check(many1(tag), checkCritical))
}
