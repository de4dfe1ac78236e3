// The dialogs that come with Tk, whose widgets have no names. Each script only calls one and saves its answer.
import { toWindowsPath } from '../../../native-bridge/install';
import { contentsOf, put, putOrders } from '../rig/files';
import type { Hands } from '../rig/hands';
import type { Round } from '../rig/task';
import { inWine } from '../rig/wine';
import { namedBy } from '../rig/wine-programs';
import { onX11 } from '../rig/x11';
import { waitFor } from '../../support/wait';
import type { Rect } from '../../../native-bridge/geometry';

const WISH = namedBy('WISH_EXE', '', false);

/** Keeps a file of the captions that show and their places, for the person's eyes. */
const NOTE_PLACES = String.raw`
proc places {w} {
  set found {}
  if {[winfo viewable $w] && ![catch {$w cget -text} text]} {
    lappend found "$text\t[winfo rootx $w] [winfo rooty $w] [winfo width $w] [winfo height $w]"
  }
  if {[winfo viewable $w] && [winfo class $w] eq "Canvas"} {
    foreach item [$w find all] {
      if {[$w type $item] ne "text"} continue
      lassign [$w bbox $item] left top right bottom
      set corner "[expr {[winfo rootx $w] + $left}] [expr {[winfo rooty $w] + $top}]"
      lappend found "[$w itemcget $item -text]\t$corner [expr {$right - $left}] [expr {$bottom - $top}]"
    }
  }
  foreach child [winfo children $w] {lappend found {*}[places $child]}
  return $found
}
proc save {name text} {
  set file [open $::folder/draft w]
  puts -nonewline $file $text
  close $file
  file rename -force $::folder/draft $::folder/$name
}
proc watch {} {
  save places [join [places .] \n]
  after 150 watch
}
set folder [file dirname [info script]]
wm withdraw .
watch
`;

const scriptFor = (round: Round, call: string) =>
  put(round, 'ask.tcl', `${NOTE_PLACES}save answer [${call}]\nexit\n`);
const answer = (round: Round) => contentsOf(round, 'answer');

function placeOf(round: Round, caption: string): Promise<Rect> {
  return waitFor(`the caption ${caption}`, () => {
    const line = contentsOf(round, 'places')
      ?.split(/\r?\n/)
      .find((each) => each.startsWith(`${caption}\t`));
    const [x = 0, y = 0, width = 0, height = 0] = line?.split('\t')[1]?.split(' ').map(Number) ?? [];
    return line !== undefined && { x, y, width, height };
  });
}

async function clickOn(scene: Round & { hands: Hands }, ...captions: string[]) {
  for (const caption of captions) await scene.hands.click(await placeOf(scene, caption));
}

/** For the replay there is one more button, before the others. */
function question(round: Round) {
  const choices = `{${round.isReplay ? 'Hold ' : ''}Ship Refund Archive}`;
  const ask = `tk_dialog .ask Order {What is to happen to this order?} questhead -1 {*}${choices}`;
  return scriptFor(round, `lindex ${choices} [${ask}]`);
}

export const TK_TASKS = [
  onX11({
    name: 'tk-question',
    topics: ['pictures'],
    programs: ['wish'],
    start: (scene) => scene.start('wish', question(scene)),
    perform: (scene) => clickOn(scene, 'Refund'),
    state: answer,
    expected: () => 'Refund',
  }),
  onX11({
    name: 'tk-open-file',
    topics: ['pictures'],
    programs: ['wish'],
    start(scene) {
      putOrders(scene, 'orders');
      return scene.start('wish', scriptFor(scene, 'file tail [tk_getOpenFile -initialdir $folder/orders]'));
    },
    perform: (scene) => clickOn(scene, 'order-3.txt', 'Open'),
    state: answer,
    expected: () => 'order-3.txt',
  }),
  inWine({
    name: 'tk-question-windows',
    topics: ['pictures'],
    programs: [WISH],
    start: (scene) => scene.start(WISH, toWindowsPath(question(scene))),
    perform: (scene) => clickOn(scene, 'Refund'),
    state: answer,
    expected: () => 'Refund',
  }),
];
