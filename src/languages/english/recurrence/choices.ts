import type { Span, WarningTag } from '../../../core/index.js'
import type { LanguageOptions } from '../../../phrases/index.js'

/** Each way in which people read one recurrence differently. */
export type Doubt = 'interval' | 'weekStart' | 'half' | 'midnight' | 'underWay'

/** What one reading of a text goes by, and where it reports. */
export interface Choices {
  readonly options: LanguageOptions
  /** Notes a doubt, and says whether to take its less likely reading. */
  readonly doubts: (doubt: Doubt, span: Span) => boolean
  readonly warn: (tag: WarningTag, message: string, span: Span) => void
}
