import {
  defineLanguage,
  form,
  numericDate,
  type Language,
  type LanguageDialects,
} from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { rules } from './rules/index.js'
import { VOCABULARY } from './vocabulary.js'
import { WORDING } from './wording.js'

/** It has no `neighbours`, since `find` uses English's for any dialect that reads "tomorrow". */
export const ENGLISH: Language = {
  vocabulary: VOCABULARY,
  rules,
  fallback: ({ oneOrTwoDigits, small }) =>
    form`${oneOrTwoDigits} - ${small}`((first, second, span) => numericDate(first, second, null, span)),
  wording: WORDING,
  messages: MESSAGES,
}

export const dialects: LanguageDialects = /* @__PURE__ */ defineLanguage(ENGLISH)
