import { asMatcher, Matcher } from '../../../data/matcher';
import { asPattern, Pattern, type Match } from '../../../data/pattern';
import { asString } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { native, PURE } from '../../../runtime/native';
import { asText } from '../../../text/strings';

function groupsOf(match: Match | null): Value {
  if (match === null) return null;
  return match.groups.length === 1 ? match.groups[0] : vectorOf([...match.groups]);
}

function findNext(value: Value): Value {
  const matcher = asMatcher(value);
  matcher.find();
  return groupsOf(matcher.latest);
}

export const REGEX = [
  native(
    're-pattern',
    '[s]',
    "The regular expression that s spells, in Java's syntax.",
    (s) => (s instanceof Pattern ? s : new Pattern(asString(s))),
    PURE,
  ),
  native(
    're-matcher',
    '[re s]',
    'A matcher: a search for re in s, which each re-find moves on to the next match.',
    (re, s) => new Matcher(asPattern(re), asText(s)),
  ),
  native(
    're-groups',
    '[m]',
    "A matcher's latest match: a string, or a vector of it and its groups.",
    (matcher) => groupsOf(asMatcher(matcher).matchWith(0)),
    PURE,
  ),
  native(
    're-find',
    '[m] [re s]',
    "The first match in s, or a matcher's next, with its groups in a vector if it has any.",
    { 1: findNext, 2: (re, s) => groupsOf(asPattern(re).match(asText(s))) },
  ),
  native('re-matches', '[re s]', 'Like re-find, but the match must be all of s.', (re, s) =>
    groupsOf(asPattern(re).match(asText(s), 0, 'whole')),
  ),
];
