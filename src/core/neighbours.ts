/** Words and phrases with commas between them: "every, each, other than". Case and accents do not count. */
export type WordList = string

/**
 * What `find` must know of a language besides its grammar, to tell whether the words beside a date change its
 * meaning. The words of the grammar's own tables count already, as do likely typos of them.
 *
 * @category Writing a dialect
 */
export interface Neighbours {
  /** Whether the lists that `find` has for English count too. If absent, they do for a grammar that reads "tomorrow". */
  readonly english?: boolean
  /** Change a date that follows them: "every", "except", "late". */
  readonly before?: WordList
  /** Change a date that they follow: "daily", "excluded". */
  readonly after?: WordList
  /** Names of days that the dialect may not read: "christmas", "black friday". */
  readonly holidays?: WordList
  /** Make a zone of the name before them, as "time" does in "4pm Gotham time". */
  readonly zoneNouns?: WordList
  /** Little words that tie the parts of a date together, and are looked past: "on", "of", "the". */
  readonly joiners?: WordList
  /** Stand between the ends of a range: "to", "-". */
  readonly ranges?: WordList
  /** Stand between the dates of a list: "and", "or". */
  readonly conjunctions?: WordList
  /** Other little words of the grammar, which do not show that a number is a date: "later than", "onwards". */
  readonly fillers?: WordList
  /** Make a date likely after them: "on", "since". */
  readonly cues?: WordList
  /** The cues that make a date even of a number that may be a version or a count: "at 10.30", "on the third". By default, all. */
  readonly numberCues?: WordList
  /** Numbers in words, which need a cue as digits do: "two", "first". */
  readonly numbers?: WordList
  /** Are no noun, and so show that the number before them counts nothing: "we", "please". Joiners and cues count too. */
  readonly followers?: WordList
  /** Need a cue unless a clause ends with them, or one of `followers` comes next: "now" in "it now runs". */
  readonly midSentence?: WordList
  /** Belong to the sentence when they come first, as "to" does in "move it to Tuesday". */
  readonly leftOut?: WordList
  /** Words of the grammar, or near misses of them, with another use: "may", or "w#" for "w32". Alone they need a cue. */
  readonly ordinary?: WordList
  /** Words of the grammar that are also people's names: "april". */
  readonly firstNames?: WordList
  /** Make the number after them no date: "version", "room". */
  readonly labels?: WordList
  /** Make a count or a length of the number before them: "people", "heures". */
  readonly counted?: WordList
  /** Phrases that only look like dates: "good morning", "will last". */
  readonly idioms?: WordList
}
