import { DEFAULT_PASSWORD_POLICY, makePassword } from '../bookmarks/password';
import type { Bookmark, BookmarkField, PasswordPolicy, RunHostCalls } from '../contract/run';
import { ATTRIBUTE_INFO } from '../language/attributes';
import { ATTRIBUTES, type AttributeName, type Text } from '../language/syntax';
import { FatalStepError, StepError } from './errors';
import type { Secrets } from './secrets';

type StoredAttribute = Exclude<AttributeName, 'bmNewPassword'>;

const SECRET_ATTRIBUTES = ATTRIBUTES.filter(
  (name): name is StoredAttribute => name !== 'bmNewPassword' && ATTRIBUTE_INFO[name].secret,
);

export function holdsSecret(text: Text): boolean {
  return text.some((part) => part.kind === 'attribute' && ATTRIBUTE_INFO[part.name].secret);
}

/** Names ignore case, as on Windows. One that is not set stays as written, and so does a bookmark's own. */
function expandVariables(text: string): string {
  return text.replace(/%(?!BM_)([^%\s=]+)%/gi, (written, name: string) => {
    const key = Object.keys(process.env).find((known) => known.toUpperCase() === name.toUpperCase());
    return process.env[name] ?? process.env[key ?? name] ?? written;
  });
}

/** The bookmarks of one run: which is chosen, and what its attributes are worth now. */
export class Credentials {
  private bookmarks: Bookmark[] = [];
  private cannotSave: string | null = null;
  /** `refused`: a choice was tried and failed, so no bookmark may be taken in its place. */
  private chosen: number | 'refused' | null = null;
  /** Indexes of the bookmarks whose new password is not stored. */
  private readonly changed = new Set<number>();

  constructor(
    private readonly host: RunHostCalls,
    private readonly secrets: Secrets,
    private readonly policy: PasswordPolicy = DEFAULT_PASSWORD_POLICY,
  ) {}

  get hasUnsavedPassword(): boolean {
    return this.changed.size > 0;
  }

  async load(): Promise<void> {
    const { bookmarks, cannotSave } = await this.host.loadBookmarks();
    this.bookmarks = bookmarks.map((bookmark) => ({ ...bookmark }));
    this.cannotSave = cannotSave;
    for (const bookmark of bookmarks) {
      for (const name of SECRET_ATTRIBUTES) this.secrets.add(bookmark[ATTRIBUTE_INFO[name].field] ?? '');
    }
  }

  /** The indexes of the bookmarks that pass. The test is given the text as each bookmark would spell it. */
  matching(text: Text, test: (value: string) => boolean): number[] {
    return [...this.bookmarks.entries()].flatMap(([index, bookmark]) => {
      const values = text.map((part) => {
        if (part.kind === 'literal') return part.value;
        // An empty attribute would be contained in every caption.
        return (part.name !== 'bmNewPassword' && bookmark[ATTRIBUTE_INFO[part.name].field]) || null;
      });
      return !values.includes(null) && test(values.join('')) ? [index] : [];
    });
  }

  refuse(): void {
    this.chosen = 'refused';
  }

  /** One is taken; several are offered to the user. */
  async choose(indexes: number[] = [...this.bookmarks.keys()]): Promise<number> {
    this.refuse();
    if (indexes.length === 0) throw new StepError('There are no bookmarks to choose from.');
    const index = indexes.length > 1 ? await this.host.chooseBookmark(indexes) : indexes[0];
    if (index === null || index === undefined || !indexes.includes(index)) {
      throw new StepError(`No bookmark was chosen, and ${indexes.length} would fit.`);
    }
    return (this.chosen = index);
  }

  async resolve(text: Text): Promise<string> {
    let joined = '';
    for (const part of text) joined += part.kind === 'literal' ? part.value : await this.valueOf(part.name);
    return joined;
  }

  /** Whether there was anything to store. */
  async save(): Promise<boolean> {
    const indexes = [...this.changed];
    for (const index of indexes) {
      const { password, oldPassword } = this.bookmarks[index] ?? {};
      await this.host.saveBookmark(
        index,
        oldPassword === undefined ? { password } : { password, oldPassword },
      );
      this.changed.delete(index);
    }
    return indexes.length > 0;
  }

  private async valueOf(name: AttributeName): Promise<string> {
    if (this.chosen === 'refused') throw new StepError(`${name} has no value, as no bookmark was chosen.`);
    const index = this.chosen ?? (await this.choose());
    const bookmark = (this.bookmarks[index] ??= {});
    if (name === 'bmNewPassword') return this.renewPassword(index, bookmark);
    const field: BookmarkField = ATTRIBUTE_INFO[name].field;
    const value = (bookmark[field] ??= await this.askFor(name));
    return name === 'bmAppPath' || name === 'bmAppArgument' ? expandVariables(value) : value;
  }

  private async askFor(name: StoredAttribute): Promise<string> {
    const { field, variable, secret } = ATTRIBUTE_INFO[name];
    const value = await this.host.askForField(field);
    if (value === null) {
      throw new StepError(`${name} has no value. Give the bookmark a "${field}", or set ${variable}.`);
    }
    if (secret) this.secrets.add(value);
    return value;
  }

  private renewPassword(index: number, bookmark: Bookmark): string {
    if (this.cannotSave !== null) {
      throw new FatalStepError(`No new password was typed, as it could not be stored. ${this.cannotSave}`);
    }
    const password = makePassword(this.policy);
    this.secrets.add(password);
    bookmark.oldPassword = bookmark.password;
    bookmark.password = password;
    this.changed.add(index);
    return password;
  }
}
