// Mocha signals a worker that takes over a second to exit. Writing its coverage takes longer, and without a handler
// the signal would end it halfway.
if (process.env.MOCHA_WORKER_ID) process.on('SIGTERM', () => process.exit())
