import { ALL_DIALECTS, type OtherDialectName } from '../compare/dialects.js'
import type { Members } from '../core/carried.js'

export type { AnyValue } from '../compare/dialects.js'

export type AnyDialectName =
  | OtherDialectName
  | `${'english' | 'german' | 'french' | 'spanish' | 'japanese'}${'' | 'Interval'}`
  | 'englishDuration'
  | 'englishRecurrence'

const BY_NAME = ALL_DIALECTS as Record<AnyDialectName, Members>

export { BY_NAME as ALL_DIALECTS }
