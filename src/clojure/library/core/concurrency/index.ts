import { declareClasses } from '../../../host/class-table';
import type { Library } from '../../../runtime/library-image';
import { AGENT_CLASSES, AGENT_INTERNALS, AGENTS } from './agents';
import { MEMO_INTERNALS } from './memo';
import { MONITOR_INTERNALS } from './monitors';
import { PENDING } from './pending';
import { REFERENCE_CLASSES, REFERENCE_INTERNALS, REFERENCES } from './references';
import { TRANSACTION_INTERNALS, TRANSACTIONS } from './transactions';

declareClasses({ ...AGENT_CLASSES, ...REFERENCE_CLASSES });

export default {
  natives: [...AGENTS, ...PENDING, ...REFERENCES, ...TRANSACTIONS],
  internals: [
    ...AGENT_INTERNALS,
    ...MEMO_INTERNALS,
    ...MONITOR_INTERNALS,
    ...REFERENCE_INTERNALS,
    ...TRANSACTION_INTERNALS,
  ],
  sources: ['references.clj', 'pending.clj', 'transactions.clj', 'agents.clj'],
} satisfies Library;
