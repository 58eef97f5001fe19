/** The rows of a column that are not meant to be dates: null markers and headings. */

/** What databases, spreadsheets, pandas, R and people write for a missing value, in small letters. */
const NULL_MARKER =
  /^(?:[-–—.?]*|[#<([]?(?:n\/?a|n\.a\.|null|nat|nan|nil|none|blank|empty|undefined)[>)\]]?|\\n|0000-00-00(?:[ t]00:00:00)?|00[./]00[./]0000)$/

const keyOf = (text: string): string => text.trim().toLowerCase()

/** Tells blank rows and null markers, those of the caller included. */
export function nullTest(more: readonly string[] = []): (text: string) => boolean {
  const own = new Set(more.map(keyOf))
  return (text) => {
    const key = keyOf(text)
    return NULL_MARKER.test(key) || own.has(key)
  }
}

/** Words that headings of dates have, in the languages of common exports. */
const HEADING_WORD =
  /dat[aeou]|dátum|time|\bday\b|month|year|period|when|posted|created|epoch|\bts\b|_at\b|fecha|año|tag\b|zeit|jahr|monat|valuta|jour|année|дата|日|年|時間|时间|날짜/i

export const namesDates = (heading: string): boolean => HEADING_WORD.test(heading)

/** "9/9/9" for "30/04/2019". */
const outlineOf = (text: string): string =>
  text
    .trim()
    .replace(/\p{Nd}+/gu, '9')
    .replace(/\p{L}+/gu, 'a')

/**
 * How many of the rows above the first date are the heading and its titles. In "Report 2024", "Date", "soon" that is
 * two, and "soon" is a bad row. Null markers are given as empty rows.
 */
export function headingCount(above: readonly string[], firstDate: string): number {
  // "Date (UTC+1)" may be a heading. "Febuary 2024" above "March 2024" may not, nor may a word that fills several cells.
  const mayHead = (text: string): boolean =>
    /^\D*\p{L}\D*(?:\d+(?::00)?\D*)?$/u.test(text) && outlineOf(text) !== outlineOf(firstDate)
  const named = above.findLastIndex((text) => namesDates(text) && mayHead(text))
  if (named !== -1) return named + 1
  const startsBlock = (text: string, place: number): boolean =>
    !above[place - 1] && mayHead(text) && above.indexOf(text) === above.lastIndexOf(text)
  return above.findLastIndex(startsBlock) + 1
}

/** How many cells the commonest text without a digit fills, if it fills several, as "Pending" may. */
export function placeholderCount(places: readonly number[], textAt: (place: number) => string): number {
  const counts = new Map<string, number>()
  let most = 0
  for (const place of places) {
    const text = textAt(place)
    if (/\d/.test(text)) continue
    const count = (counts.get(keyOf(text)) ?? 0) + 1
    if (count > 1 || counts.size < MAX_WORDS) counts.set(keyOf(text), count)
    if (count > 1) most = Math.max(most, count)
  }
  return most
}

/** A placeholder turns up early, and a column of a million names should not be held twice. */
const MAX_WORDS = 1000
