export const PNG_URL = 'data:image/png;base64,';

export function urlOf({ png }: { png: string }): string {
  return PNG_URL + png;
}
