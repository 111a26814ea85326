/** The parts of the playground that no other page pays for. */
export { ProgramValue } from './PagedValue';
export { ProgramButtons } from './ProgramButtons';
export { PromptPanel } from './PromptPanel';
