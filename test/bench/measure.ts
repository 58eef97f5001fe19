const WARM_UP_PASSES = 5
const ROUNDS = 15
const MIN_ROUND_NANOSECONDS = 30e6

/** Keeps results alive, so that the optimiser cannot drop the work. */
export const sink = { last: undefined }

function timePasses(run, inputs, passes) {
  const start = process.hrtime.bigint()
  for (let pass = 0; pass < passes; pass++) for (const input of inputs) sink.last = run(input)
  return Number(process.hrtime.bigint() - start)
}

export const fastestOf = (tries, run, input) =>
  Math.min(...Array.from({ length: tries }, () => timePasses(run, [input], 1))) / 1000

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1]

/** Microseconds an input for each entrant: the median of rounds in which they take turns, after a warm-up. */
export function race(inputs, entrants) {
  const runners = Object.entries(entrants).map(([name, run]) => {
    timePasses(run, inputs, WARM_UP_PASSES)
    return { name, run, passes: Math.ceil(MIN_ROUND_NANOSECONDS / timePasses(run, inputs, 1)), times: [] }
  })
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, passes, times } of runners) {
      times.push(timePasses(run, inputs, passes) / passes / inputs.length / 1000)
    }
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)]))
}

const withUnit = (microseconds) =>
  microseconds < 500 ? `${microseconds.toFixed(2)} µs` : `${(microseconds / 1000).toFixed(1)} ms`

/** Prints the first entrant's time, and each other's with how many times as long it takes. */
export function report(title, times) {
  const [[, ours], ...peers] = Object.entries(times)
  const others = peers.map(
    ([name, time]) => `${name} ${withUnit(time)} (${(time / ours).toFixed(time < 2 * ours ? 2 : 1)}x)`,
  )
  console.log(`${title.padEnd(36)}${withUnit(ours).padStart(10)}   ${others.join(', ')}`.trimEnd())
}
