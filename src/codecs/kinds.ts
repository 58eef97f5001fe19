import { rootTags } from '../core/define.js'
import { DIALECTS } from '../forms/registry.js'
import * as engines from './engine-expressions.js'
import * as notations from './notation-expressions.js'
import { infinite, instant, interval, openInterval, repeatingInterval } from './values.js'

interface Guard {
  readonly is: (input: unknown) => boolean
}

/** How to recognise what a dialect gives. */
export interface Kind {
  readonly expression: Guard
  readonly values: readonly Guard[]
}

const KINDS = new Map(
  (
    [
      [DIALECTS.php, engines.phpExpression, [instant]],
      [DIALECTS.gnu, engines.gnuExpression, [instant]],
      [DIALECTS.postgres, engines.postgresExpression, [instant, infinite]],
      [DIALECTS.twiki, notations.twikiExpression, [instant]],
      [DIALECTS.twikiInterval, notations.twikiIntervalExpression, [interval]],
      [DIALECTS.cronspell, notations.cronspellExpression, [instant]],
      [DIALECTS.iso, notations.isoExpression, [instant]],
      [DIALECTS.isoInterval, notations.isoIntervalExpression, [interval, openInterval, repeatingInterval]],
      [DIALECTS.datemath, notations.datemathExpression, [instant]],
    ] as const
  ).map(([dialect, expression, values]) => [rootTags.get(dialect), { expression, values }]),
)

/** Undefined for a dialect of the caller's own. */
export const kindOf = (dialect: object): Kind | undefined => KINDS.get(rootTags.get(dialect))
