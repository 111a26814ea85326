import type { Library } from '../../../runtime/library-image';
import { AGENT_INTERNALS, AGENTS } from './agents';
import { MONITOR_INTERNALS } from './monitors';
import { PENDING } from './pending';
import { REFERENCES } from './references';
import { TRANSACTION_INTERNALS, TRANSACTIONS } from './transactions';

export default {
  natives: [...AGENTS, ...PENDING, ...REFERENCES, ...TRANSACTIONS],
  internals: [...AGENT_INTERNALS, ...MONITOR_INTERNALS, ...TRANSACTION_INTERNALS],
  sources: ['references.clj', 'pending.clj', 'transactions.clj', 'agents.clj'],
} satisfies Library;
