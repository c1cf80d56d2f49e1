// Loaded into each `next` process. It ends with its parent, however the parent ends.
process.on('disconnect', () => process.exit(1));

// The channel must not keep a finished build alive. Its workers load this too, and need theirs.
if (process.env.STARTED_BY === String(process.ppid)) process.channel?.unref();
