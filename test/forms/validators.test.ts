import { expect } from 'chai'
import { flip, pipe } from 'fp-ts/lib/function.js'
import * as RE from 'fp-ts/lib/ReaderEither.js'
import * as t from 'io-ts'
import * as v from 'valibot'
import { z } from 'zod'
import { dateErrorOf, dateFromString } from '../../src/codecs/index.js'
import {
  bounded,
  durationOf,
  english,
  firstOf,
  iso,
  requiring,
  standardSchema,
  toDate,
  toPlainDate,
} from '../../src/index.js'
import { at } from '../support/answers.js'

const CONTEXT = { ...at('2024-06-05T10:20:30Z', 'Europe/Berlin'), strict: true }

const dueDate = pipe(
  firstOf(english, iso),
  requiring('day'),
  bounded({ min: toPlainDate, max: durationOf({ days: 90 }) }),
)
const { validate } = standardSchema(dueDate, CONTEXT)['~standard']

function transform(text, addIssue, never) {
  const { value, issues } = validate(text)
  issues?.forEach(({ message }) => addIssue({ code: 'custom', message }))
  return issues ? never : toDate(value)
}

const ioTs = t.type({ due: dateFromString(dueDate, CONTEXT) })
const zod = z.object({
  due: z.string().transform((text, { addIssue }) => transform(text, addIssue, z.NEVER)),
})
const valibot = v.object({
  due: v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => transform(dataset.value, addIssue, NEVER)),
  ),
})

/** Each gives the date, or the path and the message of its one issue. */
const VALIDATORS = {
  'io-ts'(due) {
    const { left, right } = ioTs.decode({ due })
    return (
      right?.due ?? left.map((error) => `${error.context.at(-1).key}: ${dateErrorOf(error).message}`).join()
    )
  },
  Zod(due) {
    const { data, error } = zod.safeParse({ due })
    return data?.due ?? error.issues.map(({ path, message }) => `${path}: ${message}`).join()
  },
  Valibot(due) {
    const { output, issues } = v.safeParse(valibot, { due })
    return issues?.map((issue) => `${v.getDotPath(issue)}: ${issue.message}`).join() ?? output.due
  },
  'a ReaderEither': (due) =>
    pipe(
      flip(dueDate.evaluate)(due),
      RE.matchW(({ message }) => `due: ${message}`, toDate),
    )(CONTEXT),
}

describe('one date field', () => {
  for (const [name, check] of Object.entries(VALIDATORS)) {
    it(`answers the same in ${name}`, () => {
      expect(['friday at 3pm', '2024-W30-1', 'July', 'yesterday', 'in 4 months'].map(check)).to.deep.equal([
        new Date('2024-06-07T13:00Z'),
        new Date('2024-07-21T22:00Z'),
        'due: The date must include a day.',
        'due: The date must be on or after 5 June 2024.',
        'due: The date must be on or before 3 September 2024 at 12:20:30pm.',
      ])
      expect(check('yestreday')).to.match(/^due: .*Did you mean "yesterday"\?$/)
    })
  }
})
