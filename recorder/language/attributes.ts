import type { AttributeName } from './syntax';

export interface AttributeInfo {
  /** Its key in a bookmarks file. */
  field: string;
  /** The environment variable that gives it to the command line and to exported scripts. */
  variable: string;
  /** Masked wherever it would be shown. */
  secret: boolean;
  /** For prompts and forms. */
  label: string;
}

// prettier-ignore
export const ATTRIBUTE_INFO = {
  bmUsername: { field: 'username', variable: 'BM_USERNAME', secret: false, label: 'User name' },
  bmPassword: { field: 'password', variable: 'BM_PASSWORD', secret: true, label: 'Password' },
  bmTitle: { field: 'title', variable: 'BM_TITLE', secret: false, label: 'Title' },
  bmNotes: { field: 'notes', variable: 'BM_NOTES', secret: false, label: 'Notes' },
  bmEnc1: { field: 'enc1', variable: 'BM_ENC1', secret: true, label: 'Secret field 1' },
  bmEnc2: { field: 'enc2', variable: 'BM_ENC2', secret: true, label: 'Secret field 2' },
  bmAppPath: { field: 'appPath', variable: 'BM_APP_PATH', secret: false, label: 'Program path' },
  bmAppArgument: { field: 'appArgument', variable: 'BM_APP_ARGUMENT', secret: false, label: 'Program arguments' },
  bmTemplateName: { field: 'templateName', variable: 'BM_TEMPLATE_NAME', secret: false, label: 'Template name' },
  bmTemplateDescription: { field: 'templateDescription', variable: 'BM_TEMPLATE_DESCRIPTION', secret: false, label: 'Template description' },
  bmOldPassword: { field: 'oldPassword', variable: 'BM_OLD_PASSWORD', secret: true, label: 'Old password' },
  bmNewPassword: { field: 'newPassword', variable: 'BM_NEW_PASSWORD', secret: true, label: 'New password' },
} as const satisfies Record<AttributeName, AttributeInfo>;
