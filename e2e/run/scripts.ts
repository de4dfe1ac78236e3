// Scripts for the practice program.

export const PASSWORD = 'Tr0ub4dor<&>zq';

/** Line 5 selects the user name's box, and line 9 the button. */
export function signIn({ password = 'bmPassword', button = 'ControlButton 0x1', welcomed = '' } = {}) {
  return `// @in-order
WaitProcess "casement-practice.exe"
WhenWindow "Sign in"
{
    SelectControl ControlEdit 0x3E9
    SendText bmUsername
    SelectControl ControlEdit 0x3EA
    SendKeys ${password}
    SelectControl ${button}
    LeftClick HorizontalMiddle VerticalMiddle
}
WhenWindow "Welcome"
{
    ${welcomed}
}
`;
}

export const CHANGE_PASSWORD = signIn({ password: 'bmNewPassword', welcomed: 'SaveChanges' });
