/** Put in `dwExtraInfo` of the input that Casement sends, so that its hooks can tell it from the user's. */
export const OWN_INPUT_STAMP = 0x43534d54;
