import { checkDrawnTexts } from './drawn.js'

describe('many drawn texts', function () {
  // Under coverage the slowest of these take minutes.
  this.timeout(900_000)
  checkDrawnTexts(1)
})
