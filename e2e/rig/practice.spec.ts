import { expect, test } from '../support';

test('the practice program asks for what is missing, then shows what it was given', async ({
  programs,
  user,
  desktop,
}) => {
  const practice = await programs.start('practice');
  await user.click(await practice.control('&Sign in'));
  await practice.control('Enter a user name.');
  expect(practice.reports('signed-in')).toEqual([]);

  await user.type('R&D\tsecret\t');
  await user.press('Down', 'Tab', 'space', 'Return');
  await practice.reported('signed-in', {
    user: 'R&D',
    password: 'secret',
    department: 'Sales',
    remember: true,
  });

  const welcome = await practice.window('Welcome - Casement Practice');
  await desktop.control(welcome, 'Signed in as R&D');
  await desktop.control(welcome, 'Department: Sales\nPassword length: 6\nRemember me: yes');
  await user.click(await desktop.control(welcome, 'OK'));
  await practice.reported('confirmed');
  expect((await practice.finished).code).toBe(0);
});
