import type { PasswordPolicy } from './run';

/** Its symbols are on every common keyboard layout, and none is a quote or a dead key. */
export const DEFAULT_PASSWORD_POLICY: PasswordPolicy = {
  length: 20,
  upper: true,
  lower: true,
  digits: true,
  symbols: '!#$%*+-=?@_',
};

/** The kinds of character that a policy allows. No character is in two kinds, or twice in one. */
export function characterKinds(policy: PasswordPolicy): string[][] {
  const symbols = [...new Set(policy.symbols)].filter((symbol) => !/[A-Za-z0-9\s\p{C}]/u.test(symbol));
  return [
    policy.upper ? [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'] : [],
    policy.lower ? [...'abcdefghijklmnopqrstuvwxyz'] : [],
    policy.digits ? [...'0123456789'] : [],
    symbols,
  ].filter((kind) => kind.length > 0);
}

/** Why no password can be made under a policy, or null when one can. */
export function policyProblem(policy: PasswordPolicy): string | null {
  const kinds = characterKinds(policy);
  if (kinds.length === 0)
    return 'The password policy allows no characters. Allow letters, digits or symbols.';
  if (kinds.flat().length < 10) return 'The password policy allows fewer than 10 characters. Allow more.';
  if (policy.length < kinds.length) return 'The password policy is too short for its kinds of character.';
  return null;
}
