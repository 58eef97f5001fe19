import type { Parser } from '../../../combinators/engine/rule.js'
import { inProse, type ProsePart, type Role } from '../../../combinators/vocabulary/prose.js'
import type { GnuExpression, GnuItem, GnuOptions, TzSetting } from '../expression.js'
import { embedded } from './index.js'

const ROLES: Partial<Record<(GnuItem | TzSetting)['_tag'], Role>> = {
  Time: 'time',
  Offset: 'offset',
  ZoneWord: 'zone',
  Year: 'qualifier',
  TzSetting: 'qualifier',
}

/** A unit with no amount is an ordinary word: "a long day", "wait a second". */
const partOf = (item: GnuItem | TzSetting): ProsePart => ({
  role: item._tag === 'Shift' && item.isBare ? 'ordinary' : (ROLES[item._tag] ?? 'date'),
  span: item.span,
})

export const prose = (options: GnuOptions): Parser<GnuExpression> =>
  inProse(embedded(options), ({ tz, items }) => (tz ? [tz, ...items] : items).map(partOf))
