/** The words that tell a line's dates from its title. */
import type { WordList } from '../../core/neighbours.js'
import type { Language } from '../language.js'

/**
 * What a language adds for tasks, besides its `vocabulary` and its `neighbours`. Each list has commas between its
 * words or phrases. Case and accents do not count.
 *
 * @category Writing a language
 */
export interface TaskWords {
  /** Stand before a deadline: "by, due". The first is printed. */
  readonly deadlines?: WordList
  /** Stand after a deadline: "at the latest, までに". */
  readonly afterDeadlines?: WordList
  /** Stand before a length: "for". The first is printed. */
  readonly lengths?: WordList
  /** Stand after a length: "lang" in "2 Stunden lang". */
  readonly afterLengths?: WordList
  /** Make a time of a bare number after them, and a delay of a length: "alarm for". */
  readonly settings?: WordList
  /** Start a line, and are no part of its title: "remind me to". */
  readonly openers?: WordList
  /** Little words before a date that leave the title with it, besides the vocabulary's `leads`. */
  readonly leads?: WordList
  /** Show that a noun is coming, which a date before it only describes: "the 3pm meeting". */
  readonly determiners?: WordList
  /** The endings of "friday's meeting". A language that has them also lets a date describe a noun without one. */
  readonly possessives?: WordList
  /** Prepositions and other words that are no nouns, besides the `followers` of `neighbours`. */
  readonly followers?: WordList
  /** Short names of days that are also other words: "sat, sun". */
  readonly shortDays?: WordList
  /** Words of the grammar that are no date by themselves, and may end a title: "night" in "movie night friday". */
  readonly nouns?: WordList
  /** Words for how often that may only describe the noun before them: "mensuel" in "rapport mensuel". */
  readonly adjectives?: WordList
  /** Make a name of the next word, whatever it is: "Mr, Saint". */
  readonly honorifics?: WordList
  /** Make a person of a next word that is among the `firstNames`: "call april". */
  readonly beforePeople?: WordList
  /** Words of the grammar that are also names, besides the `firstNames` of `neighbours`: "tom". */
  readonly firstNames?: WordList
  /** Make an address of a number up to two words before them: "5 main street". */
  readonly streets?: WordList
  /** Make the number after them no date, besides the `labels` of `neighbours`: "episode". */
  readonly labels?: WordList
  /** Make a count of the number before them, besides the `counted` of `neighbours`: "lb". */
  readonly counted?: WordList
  /** Phrases of which no word is part of a date: "stop by". */
  readonly idioms?: WordList
  /** Words to look for typos of, besides the vocabulary's: "tonight". */
  readonly misspelled?: WordList
  /** The warning for words, `{0}`, that may be a date or a part of the title. */
  readonly doubt: string
}

/** Every list that the rules ask for, gathered from all of a language's tables. */
function gathered({ vocabulary, neighbours = {} }: Language, words: TaskWords) {
  const { leads = {}, links = {} } = vocabulary
  const cues = [leads.at, leads.on, leads.in, links.from, links.between, links.after, links.before, links.to]
  return {
    deadline: [words.deadlines],
    afterDeadline: [words.afterDeadlines],
    /** A deadline before "next week" is its start, and one by "next week" is its end. */
    excluding: [links.before, links.beforehand],
    range: [links.to, neighbours.ranges],
    length: [words.lengths],
    shift: [links.before, links.after],
    from: [links.from],
    afterLength: [words.afterLengths],
    setting: [words.settings],
    at: [leads.at],
    of: [leads.of],
    and: [links.and],
    conjunction: [neighbours.conjunctions],
    opener: [words.openers],
    lead: [leads.at, leads.on, words.leads],
    particle: [leads.particle],
    /** Shows that what follows is a date. */
    cue: [...cues, words.deadlines],
    /** Only ties a date to the noun before it: "flights for June". */
    tie: [leads.of, leads.other, leads.about, links.since],
    /** Makes a time or a day even of a bare number. */
    numberCue: [...cues, links.by, links.and, leads.about, leads.article, words.deadlines],
    article: [leads.article],
    determiner: [words.determiners],
    possessive: [words.possessives],
    noNoun: [
      ...Object.values(leads),
      ...Object.values(links),
      ...[words.deadlines, words.afterDeadlines, words.lengths, words.determiners, words.followers],
      ...[neighbours.followers, neighbours.joiners, neighbours.conjunctions, vocabulary.repeats],
    ],
    follower: [words.followers, neighbours.followers],
    shortDay: [words.shortDays],
    noun: [words.nouns],
    adjective: [words.adjectives],
    honorific: [words.honorifics],
    beforePerson: [words.beforePeople],
    firstName: [words.firstNames, neighbours.firstNames],
    street: [words.streets],
    label: [words.labels, neighbours.labels],
    counted: [words.counted, neighbours.counted],
    number: [neighbours.numbers],
    idiom: [words.idioms],
    lookalike: [neighbours.idioms],
    leftOut: [neighbours.leftOut],
    holiday: [neighbours.holidays],
    changesDate: [neighbours.before],
    ordinary: [neighbours.ordinary],
  }
}

export type Lists = ReturnType<typeof gathered>

export const listsOf = (language: Language, words: TaskWords): Lists => gathered(language, words)

export type ListName = keyof Lists

/** The words of lists in either notation: that of `Spellings`, or that with commas. */
export const wordsIn = (lists: readonly (string | undefined)[]): string[] =>
  lists.flatMap((list) => list?.split(/[|;,]/).map((word) => word.trim()) ?? []).filter(Boolean)
