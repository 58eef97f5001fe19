import { FAILED } from '../engine/cursor.js'
import { EMPTY } from '../engine/outline.js'
import { silentOf, type Silent } from '../engine/rule.js'

/** Reads nothing, and fails between two letters. */
export const wordBreak = (): Silent =>
  silentOf((cursor, at) => {
    cursor.value = null
    return cursor.isInsideWord(at) ? FAILED : at
  }, EMPTY)
