/** Fuzzes every dialect for a while: `npm run fuzz -- SECONDS [SEED]`. */
import { NAMES } from '../support/cases.js'
import { fuzz } from './mutator.js'

const BATCH = 1000
const [seconds = 10, firstSeed = 1] = process.argv.slice(2).map(Number)
const deadline = Date.now() + seconds * 1000

let [seed, texts, accepted] = [firstSeed, 0, 0]
do {
  for (const name of NAMES) accepted += fuzz(name, BATCH, seed, 3)
  texts += BATCH * NAMES.length
  seed++
} while (Date.now() < deadline)

console.log(`${texts} texts (seeds ${firstSeed} to ${seed - 1}), ${accepted} accepted, no fault found`)
