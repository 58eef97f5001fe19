import type { Parser } from '../../../combinators/engine/rule.js'
import { inProse, type ProsePart, type Role } from '../../../combinators/vocabulary/prose.js'
import type { PhpExpression, PhpItem, PhpOptions } from '../expression.js'
import { embedded } from './index.js'

const ROLES: Partial<Record<PhpItem['_tag'], Role>> = {
  Time: 'time',
  Offset: 'offset',
  Abbreviation: 'zone',
  NamedZone: 'zone',
  Year: 'qualifier',
  Ago: 'qualifier',
  EdgeOfMonth: 'qualifier',
  WeekdayOfMonth: 'qualifier',
}

const partsOf = (item: PhpItem): readonly ProsePart[] =>
  item._tag === 'ZonedDateTime'
    ? [item.date, item.time, item.zone].flatMap(partsOf)
    : [{ role: ROLES[item._tag] ?? 'date', span: item.span }]

export const prose = (options: PhpOptions): Parser<PhpExpression> =>
  inProse(embedded(options), ({ items }) => items.flatMap(partsOf))
