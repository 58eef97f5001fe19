#!/usr/bin/env node
import { main } from './main.js'

// A reader that has seen enough, such as head, closes the pipe. That is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
    process.exit(0)
  })
}

void main(process.argv.slice(2), process).then((status) => (process.exitCode = status))
