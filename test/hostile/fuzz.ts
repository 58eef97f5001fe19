/** Fuzzes every dialect for a while, or those that are named: `npm run fuzz -- SECONDS [SEED [NAME...]]`. */
import { SUBJECTS } from '../support/subjects.js'
import { fuzz } from './mutator.js'

/** One batch for each of some sixty dialects takes a few minutes. */
const BATCH = 400
const [seconds = 10, firstSeed = 1] = process.argv.slice(2, 4).map(Number)
const names = process.argv.length > 4 ? process.argv.slice(4) : SUBJECTS
const deadline = Date.now() + seconds * 1000

let [seed, texts, accepted] = [firstSeed, 0, 0]
do {
  for (const name of names) accepted += fuzz(name, BATCH, seed, 3)
  texts += BATCH * names.length
  seed++
} while (Date.now() < deadline)

console.log(`${texts} texts (seeds ${firstSeed} to ${seed - 1}), ${accepted} accepted, no fault found`)
