// The command line loads this at start-up, so it brings none of the report.
export { draftOf, isDraft, mayReplace, removeAbandonedDrafts, writeWhole } from './node/drafts.js';
export { makeFolder, writeOutputs, type OutputFile, type Replacing } from './node/output-folder.js';
export { ownFolder, type OwnFolder } from './node/own-folder.js';
export { describeSystemError } from './node/system-errors.js';
