import { localized, toISOString } from '../../../src/index.js'
import { leftOf, rightOf } from '../../support/answers.js'

/** A Wednesday. */
export const now = new Date('2024-06-05T10:20:00Z')

export const short = (instant) => toISOString(instant).replace(/(T00:00)?:00\+00:00$/, '')

export const explain = (locale, text, { prefer, zone } = {} as { prefer?; zone? }) =>
  localized.with({ locale, prefer }).explain({ now, zone })(text)

/** The value, then each warning's tag with its alternatives. */
export function answerOf(locale, text, options?) {
  const { value, warnings } = rightOf(explain(locale, text, options))
  return [
    short(value),
    ...warnings.flatMap(({ _tag, alternatives = [] }) => [_tag, ...alternatives.map(short)]),
  ].join(' ')
}

export const errorOf = (locale, text) => leftOf(explain(locale, text))
