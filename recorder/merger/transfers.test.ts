import { expect, test } from 'vitest';
import { control, holding, Stage } from './testing/stage';

const [name, pin] = [control(1, 'edit'), control(2, 'password')];

function stageWith(isCopied: boolean, focus = name): Stage {
  const stage = new Stage([name, pin], focus);
  stage.merger.transfers.isCopied = isCopied;
  return stage;
}

const paste = (stage: Stage) => stage.press('v', undefined, ['CTRL']);

test('a paste from outside the recording is the text that it made', () => {
  const stage = stageWith(false);
  stage.burst([paste(stage)], [[name, holding('Ann')]]);
  expect(stage.lines().slice(1)).toEqual(['SendText "Ann"']);
});

test("a paste of the recording's own copy stays one, whatever is typed around it", () => {
  const stage = stageWith(true);
  stage.burst([stage.type('Dr ')], [[name, holding('Dr ')]]);
  stage.burst([paste(stage)], [[name, holding('Dr Ann')]]);
  stage.burst([stage.type('!')], [[name, holding('Dr Ann!')]]);
  expect(stage.lines().slice(1)).toEqual(['SendText "Dr "', 'SendKeys CTRL+v "!"']);
});

test('typing after a paste by a command does not write the pasted text', () => {
  const stage = stageWith(true);
  stage.burst([stage.press('F2')], [[name, holding('Ann')]]);
  stage.burst([stage.type('!')], [[name, holding('Ann!')]]);
  expect(stage.lines().slice(1)).toEqual(['SendKeys F2 "!"']);
});

test('a cut keeps the keys that selected its text', () => {
  const stage = new Stage([name], name, [[name, holding('Ann')]]);
  stage.burst([stage.press('a', name, ['CTRL'])]);
  stage.burst([stage.press('x', name, ['CTRL'])], [[name, holding('')]]);
  expect(stage.lines().slice(1)).toEqual(['SendKeys CTRL+a CTRL+x']);
});

test('what is typed beside a paste in a password box stays secret', () => {
  const stage = stageWith(true, pin);
  stage.burst([paste(stage), stage.type('4711')]);
  expect(stage.script()).not.toContain('47');
});
