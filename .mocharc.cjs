const { availableParallelism } = require('node:os')

/** Each process loads the whole source, so more of them gain little. */
const MAX_JOBS = 4

module.exports = {
  require: ['./test/support/loader.js', './test/support/finish-coverage.js'],
  reporter: 'dot',
  timeout: 120_000,
  parallel: true,
  // Mocha would leave one core idle, and so run no two files at once on two cores.
  jobs: Math.min(availableParallelism(), MAX_JOBS),
}
