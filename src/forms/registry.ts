import type { Infinite, Instant } from '../core/index.js'
import { cronspell } from '../dialects/cronspell/index.js'
import { datemath } from '../dialects/datemath/index.js'
import { gnu } from '../dialects/gnu/index.js'
import { iso, isoInterval, type IsoIntervalValue } from '../dialects/iso/index.js'
import { php } from '../dialects/php/index.js'
import { postgres } from '../dialects/postgres/index.js'
import { twiki, twikiInterval } from '../dialects/twiki/index.js'

export const DIALECTS = { php, gnu, postgres, twiki, twikiInterval, cronspell, iso, isoInterval, datemath }

export type DialectName = keyof typeof DIALECTS

/** What any of the dialects can give. */
export type DateValue = Instant | Infinite | IsoIntervalValue
