// Expressions that engines read differently, and texts that show it.

// prettier-ignore
export const PATTERNS = [
  '^ab$', '\\Aab\\Z', '^\\d+$', '^\\w+$', '\\bb', 'a\\B', '^[\\W]+$', '^[^\\D]$', '^[\\d-]+$', '\\u00e9', '\\x41\\ b',
  '(?<x>a)(b)\\k<x>\\2', '(?<=a{1})b', 'a{,2}', '[]a]', '[[:alpha:]]', '[a&&b]', 'a\\nb', '🍒', '(?i)É|\\$\\.',
];

// prettier-ignore
export const SUBJECTS = [
  'ab', 'AB', 'ab\n', 'a\nb', 'a b', 'abab', 'abba', '12', '1-2', '7', '٣', 'é', 'éb', 'aé', '`{', 'a{,2}', ']', ':]', '&', '🍒', '$.',
];
