import { randomInt } from 'node:crypto';
import type { PasswordPolicy } from '../contract/run';
import { characterKinds, policyProblem } from '../contract/password-policy';

/** A random password with at least one character of each kind allowed. Throws when the policy allows none. */
export function makePassword(policy: PasswordPolicy): string {
  const problem = policyProblem(policy);
  if (problem) throw new Error(problem);

  const kinds = characterKinds(policy);
  const alphabet = kinds.flat();
  // Drawing again, where planting one of each kind would not, leaves every valid password equally likely.
  for (;;) {
    const drawn = Array.from({ length: policy.length }, () => alphabet[randomInt(alphabet.length)]);
    if (kinds.every((kind) => kind.some((character) => drawn.includes(character)))) return drawn.join('');
  }
}
