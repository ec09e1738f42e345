/** All that needs MongoDB's driver. It is slow to load, so a command does that only when it uses MongoDB. */
export { startWorkspaceMongod } from '../mongod/index.ts';
export { MongoNotes } from '../notes/storage/mongo-notes.ts';
export { inScratchDatabase } from '../selftest/scratch-database.ts';
export { connectMongo } from '../stores/mongo/mongo-store.ts';
