const ROUNDS = 15
const MIN_ROUND_NANOSECONDS = 30e6

/** Keeps results alive, so that the optimiser cannot drop the work. */
export const sink = { last: undefined }

function timePasses(run, inputs, passes) {
  const start = process.hrtime.bigint()
  for (let pass = 0; pass < passes; pass++) for (const input of inputs) sink.last = run(input)
  return Number(process.hrtime.bigint() - start)
}

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1]

/** Microseconds an input for each entrant: the median of rounds in which they take turns, after a warm-up. */
export function race(inputs, entrants) {
  const runners = Object.entries(entrants).map(([name, run]) => {
    timePasses(run, inputs, 3)
    return { name, run, passes: Math.ceil(MIN_ROUND_NANOSECONDS / timePasses(run, inputs, 1)), times: [] }
  })
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, passes, times } of runners)
      times.push(timePasses(run, inputs, passes) / passes / inputs.length / 1000)
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)]))
}

/** Prints the first entrant's time, and each other's with how many times as long it takes. */
export function report(title, times) {
  const [[, ours], ...peers] = Object.entries(times)
  const others = peers.map(([name, time]) => `${name} ${time.toFixed(2)} µs (${(time / ours).toFixed(1)}x)`)
  console.log(`${title.padEnd(34)}${ours.toFixed(2).padStart(7)} µs   ${others.join(', ')}`.trimEnd())
}
