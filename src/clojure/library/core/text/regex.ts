import { asMatcher, Matcher } from '../../../data/matcher';
import { nilError, notNil } from '../../../data/nil';
import { asPattern, Pattern, type Match } from '../../../data/pattern';
import { asString } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { native, PURE } from '../../../runtime/native';
import { asText } from '../../../text/strings';

/** The pattern of a search in `text`. The JVM casts both before it finds that the pattern is nil. */
export function patternFor(
  re: Value,
  text: Value,
  method = 'matcher(java.lang.CharSequence)',
): Pattern {
  if (re !== null) return asPattern(re);
  if (text !== null) asText(text);
  throw nilError(`java.util.regex.Pattern.${method}`, 're');
}

export const searchedText = (text: Value): string =>
  asText(notNil(text, 'java.lang.CharSequence.length()', 'this.text'));

function groupsOf(match: Match | null): Value {
  if (match === null) return null;
  return match.groups.length === 1 ? match.groups[0] : vectorOf([...match.groups]);
}

function findNext(value: Value): Value {
  const matcher = asMatcher(notNil(value, 'java.util.regex.Matcher.find()', 'm'));
  matcher.find();
  return groupsOf(matcher.latest);
}

export const REGEX = [
  native(
    're-pattern',
    '[s]',
    "The regular expression that s spells, in Java's syntax.",
    (s) =>
      s instanceof Pattern
        ? s
        : new Pattern(asString(notNil(s, 'String.isEmpty()', 'this.pattern'))),
    PURE,
  ),
  native(
    're-matcher',
    '[re s]',
    'A matcher: a search for re in s, which each re-find moves on to the next match.',
    (re, s) => new Matcher(patternFor(re, s), searchedText(s)),
  ),
  native(
    're-groups',
    '[m]',
    "A matcher's latest match: a string, or a vector of it and its groups.",
    (matcher) =>
      groupsOf(
        asMatcher(notNil(matcher, 'java.util.regex.Matcher.groupCount()', 'm')).matchWith(0),
      ),
    PURE,
  ),
  native(
    're-find',
    '[m] [re s]',
    "The first match in s, or a matcher's next, with its groups in a vector if it has any.",
    { 1: findNext, 2: (re, s) => groupsOf(patternFor(re, s).match(searchedText(s))) },
  ),
  native('re-matches', '[re s]', 'Like re-find, but the match must be all of s.', (re, s) =>
    groupsOf(patternFor(re, s).match(searchedText(s), 0, 'whole')),
  ),
];
