export { DraftNotes } from './DraftNotes';
export { Notices } from './Notices';
export { WorkDialog } from './WorkDialog';
