import { code, listed, say, strong, type Sentence } from '../sentence';
import type { Candidate, DispatchEvent, MethodRuling } from './events';

const keysOf = ({ methods }: MethodRuling, fate: Candidate['fate']): Sentence =>
  listed(methods.filter((method) => method.fate === fate).map(({ key }) => code(key)));

export function narrateDispatch(event: DispatchEvent): Sentence {
  const [fn, value] = [code(event.fn), strong(event.value)];
  if (event.kind === 'dispatch')
    return say`The dispatch function of ${fn} gives ${value}. ${methodReason(event.ruling)}`;
  const type = /\$reify__\d+$/.test(event.value) ? say`one that ${code('reify')} made` : value;
  return say`${fn} goes by the class of its first argument, ${type}. ${protocolReason(event)}`;
}

function methodReason(ruling: MethodRuling): Sentence {
  const [chosen, beaten] = [keysOf(ruling, 'chosen'), keysOf(ruling, 'beaten')];
  const equal = ruling.methods.some(({ fate, match }) => fate === 'chosen' && match === 'equal');
  switch (ruling.outcome) {
    case 'only-match':
      return equal
        ? say`There is a method for exactly that value, so it runs.`
        : say`No method has that value, but it ${code('isa?')} ${chosen}, so that method runs.`;
    case 'most-specific':
      return say`The method for ${chosen} runs: it is more specific than ${beaten}, which would match too.`;
    case 'preferred':
      return say`Several methods match, and ${code('prefer-method')} decides: ${chosen} wins over ${beaten}.`;
    case 'default':
      return say`No method matches, so the one for ${chosen} runs.`;
    case 'ambiguous':
      return say`Both ${keysOf(ruling, 'rival')} match, and neither is more specific or preferred, so the call throws.`;
    case 'no-match':
      return say`No method matches and there is no default, so the call throws.`;
  }
}

function protocolReason(event: Extract<DispatchEvent, { kind: 'protocol-dispatch' }>): Sentence {
  const { ruling, inline, viaMetadata } = event;
  const protocol = code(event.protocol);
  if (inline)
    return say`That type implements ${protocol} in its own definition, so its method runs.`;
  const unless = viaMetadata ? ", unless the value's metadata has an implementation" : '';
  const chosen = ruling.methods.find(({ fate }) => fate === 'chosen');
  if (chosen === undefined)
    return say`${protocol} has not been extended to it, so the call throws${unless}.`;
  return chosen.match === 'equal'
    ? say`${protocol} was extended to it, so that code runs${unless}.`
    : say`The nearest type above it that ${protocol} was extended to is ${code(chosen.key)}, so that code runs${unless}.`;
}
