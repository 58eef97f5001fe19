import {
  defineLanguage,
  form,
  numericDate,
  type Language,
  type LanguageDialects,
} from '../../phrases/index.js'
import { EVERYDAY } from './completion.js'
import { MESSAGES } from './messages.js'
import { rules } from './rules/index.js'
import { VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

export const ENGLISH: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: ({ oneOrTwoDigits, small }) =>
    form`${oneOrTwoDigits} - ${small}`((first, second, span) => numericDate(first, second, null, span)),
  neighbours: { english: true },
  wording: WORDING,
  messages: MESSAGES,
  everyday: EVERYDAY,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(ENGLISH)
