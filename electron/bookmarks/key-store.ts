import type { SafeStorage } from 'electron';

export interface KeyStore {
  /** Why nothing can be encrypted safely, or null when it can. */
  missing(): string | null;
  encrypt(text: string): Buffer;
  decrypt(data: Buffer): string;
}

type Encryption = Pick<SafeStorage, 'isEncryptionAvailable' | 'encryptString' | 'decryptString'>;

export function systemKeyStore(storage: Encryption, platform: NodeJS.Platform): KeyStore {
  return {
    missing(): string | null {
      if (platform !== 'linux')
        return storage.isEncryptionAvailable() ? null : 'The system key store is not available.';
      // Without a keyring (the basic_text backend) Chromium uses a key that is the same everywhere, and marks
      // the result "v10". Older Electrons cannot name their backend, but all of them show this mark.
      const real =
        storage.isEncryptionAvailable() && storage.encryptString('?').toString('latin1', 0, 3) !== 'v10';
      return real ? null : 'This desktop has no unlocked key store, such as GNOME Keyring or KWallet.';
    },
    encrypt: (text) => storage.encryptString(text),
    decrypt: (data) => storage.decryptString(data),
  };
}
